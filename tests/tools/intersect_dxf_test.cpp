#include <boost/test/unit_test.hpp>
#include <string>

#include "tests/formats/dxf/dxf_text.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {

namespace {

std::string plate() {
  return dxf_file(
      "0 CIRCLE 8 cut 10 0 20 0 40 5 0 LINE 8 cut 10 -9 20 5 11 9 21 5 "
      "0 LINE 8 marks 10 3 20 0 11 3 21 9 0 TEXT 8 marks");
}

bool has(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(intersect_dxf)

BOOST_AUTO_TEST_CASE(dxf_is_known_by_its_content) {
  const CommandResult all = run_command({"intersect", "-"}, plate());
  BOOST_TEST(has(all.out, "CIRCLE:6  LINE:16  touch"), all.out);
  BOOST_TEST(has(all.out, "2 crossings, 1 touch"), all.out);
  BOOST_TEST(has(all.err, "warning: standard input: TEXT is not read (line 40)"), all.err);
  const CommandResult binary = run_command({"intersect", "-"}, "AutoCAD Binary DXF\r\n");
  BOOST_TEST(binary.status == 2);
  BOOST_TEST(has(binary.err, "binary DXF: the file ends inside a group"), binary.err);
}

BOOST_AUTO_TEST_CASE(layers_are_chosen) {
  const CommandResult cut = run_command({"intersect", "--layer", "cut", "-"}, plate());
  BOOST_TEST(has(cut.out, "2 shapes"), cut.out);
  BOOST_TEST(cut.err.empty());
  const CommandResult both =
      run_command({"intersect", "-", "--layer", "cut", "--layer", "marks"}, plate());
  BOOST_TEST(has(both.out, "3 shapes"), both.out);
  BOOST_TEST(run_command({"intersect", "-", "--layer", "cut"}, "<svg/>").status == 2);
}

BOOST_AUTO_TEST_CASE(an_svg_overlays_at_true_size) {
  const ScratchDirectory scratch;
  const std::string svg = scratch.write(
      "b.svg", R"(<svg width="1cm" height="1cm" viewBox="0 0 1 1"><path d="M-1 .5h2"/></svg>)");
  const CommandResult result = run_command({"intersect", "-", svg}, plate());
  BOOST_TEST(has(result.out, "touch  2     0  -5"), result.out);
}

BOOST_AUTO_TEST_CASE(the_plot_is_upright) {
  const ScratchDirectory scratch;
  run_command({"intersect", "-", "--plot", scratch.path("plot.svg")},
              dxf_file("0 LINE 10 0 20 0 11 0 21 1"));
  BOOST_TEST(has(scratch.read("plot.svg"), "M400.00 664.00C"), scratch.read("plot.svg"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
