#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "tests/formats/dxf/dxf_text.hpp"
#include "tests/formats/json/query_text.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {

namespace {

std::string page_of(const std::string& shapes) {
  return R"(<svg viewBox="0 0 8 8" width="8mm" height="8mm">)" + shapes + "</svg>";
}

struct ClipFiles {
  /// Clips standard input to the square.
  [[nodiscard]] CommandResult clip(const std::string& input, const std::string& output,
                                   std::vector<std::string> options = {}) const {
    options.insert(options.begin(), {"clip", "-", square, "-o", scratch.path(output)});
    return run_command(options, input);
  }

  void check_refused(const std::vector<std::string>& options, const std::string& cause,
                     int status = 2) const {
    const auto entries = scratch.entry_count();
    const CommandResult result = clip(line, "out.svg", options);
    BOOST_TEST(result.status == status);
    CHECK_CONTAINS(result.err, cause);
    BOOST_TEST(scratch.read("out.svg") == "as it was");
    BOOST_TEST(scratch.entry_count() == entries);
  }

  ScratchDirectory scratch;
  std::string square = scratch.write("square.svg", page_of(R"(<path d="M2 2H6V6H2Z"/>)"));
  std::string out = scratch.write("out.svg", "as it was");
  std::string line = page_of(R"(<line y1="3" x2="8" y2="3"/>)");
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(clip_command, ClipFiles)

BOOST_AUTO_TEST_CASE(parts_are_written_as_thin_strokes) {
  BOOST_TEST(clip(line, "out.svg").out == out + ": 1 part\n");
  CHECK_CONTAINS(scratch.read("out.svg"),
                 R"(<path d="M2 3L6 3" fill="none" stroke="black" stroke-width="0.008"/>)");
  CHECK_CONTAINS(clip(line, "out.svg", {"--keep", "outside"}).out, "2 parts");
  CHECK_CONTAINS(scratch.read("out.svg"), R"("M0 3L2 3M6 3L8 3")");
}

BOOST_AUTO_TEST_CASE(an_empty_result_reads_back) {
  for (const char* name : {"none.svg", "none.dxf"}) {
    CHECK_CONTAINS(clip(page_of(R"(<line x2="1"/>)"), name).out, "0 parts");
    CHECK_CONTAINS(clip(scratch.read(name), "out.svg").out, "0 parts");
  }
}

BOOST_AUTO_TEST_CASE(every_kind_of_piece_survives_dxf) {
  const std::string drawing =
      page_of(R"(<path d="M0 3H8M0 3H8M1 4H4V5A1 1 0 0 1 3 4M3 3C4 2 4 4 5 3M3 5A1 .5 0 0 0 5 5"/>)"
              R"(<circle cx="4" cy="4" r="1"/><path d="M3 3H4V4Z"/>)");
  CHECK_CONTAINS(clip(drawing, "parts.dxf").out, "7 parts");
  const std::string dxf = scratch.read("parts.dxf");
  for (const char* entity :
       {"\nLINE\n", "\nLWPOLYLINE\n", "\nSPLINE\n", "\nELLIPSE\n", "\nCIRCLE\n"})
    CHECK_CONTAINS(dxf, entity);
  CHECK_CONTAINS(clip(dxf, "out.svg").out, "7 parts");
  const std::string svg = scratch.read("out.svg");
  std::size_t place = 0;
  for (const std::string data :
       {"M2 3L6 3", "M2 3L6 3", "M2 4L4 4L4 5A1 1 0 0 1 3 4", "M3 3C4 2 4 4 5 3"}) {
    place = svg.find('"' + data + '"', place + 1);
    BOOST_TEST_REQUIRE(place != std::string::npos, data << " is not next in " << svg);
  }
  CHECK_CONTAINS(svg, R"(M3 3L4 3L4 4Z")");
}

BOOST_AUTO_TEST_CASE(both_formats_go_on_a_grid) {
  const std::string drawing = page_of(R"(<path d="M0 2L3 3M3 5.01A1 .5 0 0 0 5 5.01"/>)");
  CHECK_CONTAINS(clip(drawing, "out.svg", {"--grid", "0.1"}).err, "out.svg: it is within 0.0");
  CHECK_CONTAINS(scratch.read("out.svg"), "M2 2.7L3 3M3 5A");
  CHECK_CONTAINS(clip(drawing, "out.dxf", {"--grid", "0.1"}).err, "out.dxf: it is within 0.0");
  CHECK_CONTAINS(scratch.read("out.dxf"), " 10\n2\n 20\n-2.7\n");
  CHECK_CONTAINS(scratch.read("out.dxf"), " 10\n5\n 20\n-5\n");
}

BOOST_AUTO_TEST_CASE(one_file_may_hold_both_on_its_layers) {
  const std::string file = scratch.write(
      "part.dxf", dxf_file("0 CIRCLE 8 edge 10 0 20 0 40 5 0 LINE 8 hatch 10 -9 20 3 11 9 21 3"));
  const CommandResult result =
      run_command({"clip", file, file, "--layer", "hatch", "--region-layer", "edge", "-o", "-"});
  CHECK_CONTAINS(result.out, " 10\n-4\n 20\n3\n 30\n0\n 11\n4\n 21\n3\n");
  BOOST_TEST((result.out.ends_with("EOF\n") && result.err.empty()));
}

BOOST_AUTO_TEST_CASE(the_plot_strokes_the_result) {
  BOOST_TEST(clip(line, "out.svg", {"--plot", scratch.path("plot.svg")}).status == 0);
  CHECK_CONTAINS(scratch.read("plot.svg"), R"(<g id="result" fill="none")");
  CHECK_CONTAINS(scratch.read("plot.svg"), "result: 1 part</text>");
}

BOOST_AUTO_TEST_CASE(bad_input_writes_nothing) {
  check_refused({"--keep", "both"}, "--keep: expected inside|outside");
  check_refused({"--layer", "a"}, "--layer: only DXF files have layers");
  check_refused({"--region-layer", "a"}, "--region-layer: only DXF files have layers");
  check_refused({"--grid", "1e-20"}, "the grid is finer than doubles");
  check_refused({"--plot", square}, "it would overwrite");
  check_refused({"--timeout", "1e-9"}, "--timeout", 3);
  CHECK_CONTAINS(run_command({"clip", square, "-o", out}).err, "REGION is required");
  CHECK_CONTAINS(run_command({"clip", "-", "-", "-o", out}).err, "only one drawing");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
