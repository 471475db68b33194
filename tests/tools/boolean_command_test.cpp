#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "tests/formats/dxf/dxf_text.hpp"
#include "tests/formats/json/query_text.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {

namespace {

std::string svg(const std::string& shapes, const std::string& page = R"(viewBox="0 0 9 9")") {
  return "<svg " + page + '>' + shapes + "</svg>";
}

std::string square_at(int x) {
  return svg(R"(<rect width="4" height="4" x=")" + std::to_string(x) + R"("/>)");
}

std::string in_unit(int code) {
  return dxf_section("HEADER", "9 $INSUNITS 70 " + std::to_string(code));
}

struct Files {
  /// Simplifies standard input into `output`.
  [[nodiscard]] CommandResult simplify(const std::string& input, const std::string& output,
                                       std::vector<std::string> options = {}) const {
    options.insert(options.begin(), {"simplify", "-", "-o", scratch.path(output)});
    return run_command(options, input);
  }

  void check_refused(const std::vector<std::string>& arguments, const std::string& cause) const {
    const auto entries = scratch.entry_count();
    const CommandResult result = run_command(arguments);
    BOOST_TEST(result.status == 2);
    CHECK_CONTAINS(result.err, cause);
    BOOST_TEST(scratch.read("out.svg") == "as it was");
    BOOST_TEST(scratch.entry_count() == entries);
  }

  ScratchDirectory scratch;
  std::string a = scratch.write("a.svg", square_at(0));
  std::string b = scratch.write("b.svg", square_at(1));
  std::string c = scratch.write("c.svg", square_at(3));
  std::string out = scratch.write("out.svg", "as it was");
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(boolean_command, Files)

BOOST_AUTO_TEST_CASE(each_operation_takes_many_files) {
  const auto report = [&](const char* operation) {
    return run_command({"boolean", operation, a, b, c, "-o", out}).out;
  };
  BOOST_TEST(report("union") == out + ": 1 face, 0 holes, area 28\n");
  CHECK_CONTAINS(report("intersection"), "1 face, 0 holes, area 4\n");
  CHECK_CONTAINS(report("xor"), "3 faces, 0 holes, area 16\n");
  CHECK_CONTAINS(report("difference"), "1 face, 0 holes, area 4\n");
  BOOST_TEST(scratch.read("out.svg") ==
             "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 9 9\">\n"
             "<path d=\"M0 0L1 0L1 4L0 4Z\"/>\n</svg>\n");
}

BOOST_AUTO_TEST_CASE(standard_output_holds_only_the_drawing) {
  const CommandResult same = run_command({"simplify", a, "-o", "-"});
  BOOST_TEST((same.out.starts_with("<svg") && same.out.ends_with("</svg>\n") && same.err.empty()));
  BOOST_TEST(run_command({"simplify", a, "-o", "-", "--format", "dxf"}).out.ends_with("EOF\n"));
}

BOOST_AUTO_TEST_CASE(a_file_may_be_replaced_by_its_own_result) {
  BOOST_TEST(run_command({"boolean", "union", a, b, "-o", a}).status == 0);
  CHECK_CONTAINS(run_command({"simplify", a, "-o", a}).out, "area 20\n");
}

BOOST_AUTO_TEST_CASE(an_empty_result_reads_back) {
  for (const std::string& empty : {out, scratch.path("out.DXF")}) {
    CHECK_CONTAINS(run_command({"boolean", "xor", a, a, "-o", empty}).out, "0 faces");
    CHECK_CONTAINS(run_command({"simplify", empty, "-o", out}).out, "0 faces, 0 holes, area 0\n");
  }
}

BOOST_AUTO_TEST_CASE(the_first_page_is_kept) {
  const std::string page =
      R"(width="9cm" height="100%" viewBox="0 0 3 3" preserveAspectRatio="xMinYMin slice")";
  const CommandResult result = simplify(svg(R"(<rect width="4" height="1"/>)", page), "out.svg");
  CHECK_CONTAINS(scratch.read("out.svg"), page);
  CHECK_CONTAINS(result.err, "the result reaches outside the viewBox");
  const std::string no_page = scratch.write("none.svg", svg("", R"(width="0")"));
  BOOST_TEST(run_command({"boolean", "union", no_page, a, "-o", out}).status == 0);
  CHECK_CONTAINS(run_command({"simplify", out, "-o", out}).out, "area 16\n");
}

BOOST_AUTO_TEST_CASE(lengths_keep_their_true_size_across_formats) {
  const std::string feet = scratch.write(
      "feet.dxf", dxf_file("0 LWPOLYLINE 90 3 70 1 10 1 20 1 10 3 20 1 10 1 20 2", in_unit(2)));
  CHECK_CONTAINS(run_command({"simplify", feet, "-o", out}).out, "area 1\n");
  CHECK_CONTAINS(scratch.read("out.svg"),
                 R"(width="615.696mm" height="310.896mm" viewBox="0.99 -2.01 2.02 1.02")");
  CHECK_CONTAINS(scratch.read("out.svg"), "M1 -1L1 -2L3 -1Z");
  CHECK_CONTAINS(run_command({"boolean", "xor", feet, out, "-o", "-"}).out,
                 "ENTITIES\n  0\nENDSEC");

  const std::string inches =
      svg(R"(<circle cx="4" cy="2" r="1"/>)", R"(width="2in" height="2in" viewBox="0 0 8 8")");
  CHECK_CONTAINS(simplify(inches, "disc.dxf").err, "become in by matrix(1/4 0 0 -1/4 0 0)");
  CHECK_CONTAINS(scratch.read("disc.dxf"), "$INSUNITS\n 70\n1\n");
  CHECK_CONTAINS(scratch.read("disc.dxf"), " 10\n1\n 20\n-0.5\n 30\n0\n 40\n0.25\n");
}

BOOST_AUTO_TEST_CASE(fill_chooses_the_shapes) {
  const std::string frame = R"(<rect id="frame" width="4" height="4" style="fill: none"/>)";
  const std::string inner = R"(<rect x="1" y="1" width="1" height="1"/>)";
  const CommandResult painted = simplify(svg(frame + inner), "out.svg");
  CHECK_CONTAINS(painted.out, "area 1\n");
  CHECK_CONTAINS(painted.err, "left out 1 shape with no fill, first #frame");
  CHECK_CONTAINS(simplify(svg(frame + inner), "out.svg", {"--fill", "all"}).out, "area 16\n");
  const std::string strokes = svg(R"(<g fill="none">)" + frame + inner + "</g>");
  CHECK_CONTAINS(simplify(strokes, "out.svg").out, "1 hole, area 15\n");
  CHECK_CONTAINS(simplify(strokes, "out.svg", {"--fill", "painted"}).err,
                 "every outline is filled");
  CHECK_CONTAINS(simplify(strokes, "out.svg", {"--fill", "evenodd"}).out, "1 hole, area 15\n");
}

BOOST_AUTO_TEST_CASE(loose_entities_are_joined_or_refused) {
  const std::string gap = scratch.write(
      "gap.dxf", dxf_file("0 LINE 8 cut 10 0 20 0 11 4 21 0 0 LINE 8 cut 10 4 20 0 11 0 21 3 "
                          "0 LINE 8 cut 10 0 20 3 11 0 21 0.1 0 LINE 8 notes 10 7 20 7 11 9 21 9"));
  check_refused({"simplify", gap, "-o", out, "--layer", "cut"}, "the outline is open at (0, 0)");
  CHECK_CONTAINS(run_command({"simplify", gap, "-o", out, "--join-tolerance", "0.2"}).err,
                 "1 line bounds nothing");
  const CommandResult joined =
      run_command({"simplify", gap, "-o", out, "--layer", "cut", "--join-tolerance", "0.2"});
  CHECK_CONTAINS(joined.err, "moved 1 end");
  CHECK_CONTAINS(joined.out, "area 6\n");
}

BOOST_AUTO_TEST_CASE(approximation_is_stated) {
  const std::string spline = dxf_file(
      "0 SPLINE 70 12 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1 41 1 41 2 41 3 41 1 "
      "10 0 20 0 10 1 20 3 10 3 20 3 10 4 20 0 0 LINE 10 0 20 0 11 4 21 0");
  CHECK_CONTAINS(simplify(spline, "out.svg", {"--tolerance", "0.001"}).err,
                 "SVG cannot hold 1 curve of the result; what stands for it is within 0.001");
  BOOST_TEST(simplify(spline, "out.dxf").err.empty());
}

BOOST_AUTO_TEST_CASE(a_plot_names_its_files_as_text) {
  const std::string near = scratch.write(
      "<near>&.svg",
      svg(R"(<path d="M0 0H2V2H0Z"/><svg width="1" height="1" viewBox="0 0 3 3" overflow="visible">)"
          R"(<path d="M9 0V6L6.00000000000000000000001 3Z"/></svg>)"));
  const CommandResult result =
      run_command({"simplify", near, "-o", out, "--plot", scratch.path("plot.svg")});
  BOOST_TEST(result.status == 0);
  CHECK_CONTAINS(scratch.read("out.svg"), "M0 0L2 0L2 1L2 2L0 2Z");
  CHECK_CONTAINS(scratch.read("plot.svg"), "&#60;near&#62;&#38;.svg</text>");
}

BOOST_AUTO_TEST_CASE(a_grid_is_in_the_units_of_the_output) {
  const std::string inches =
      svg(R"(<path d="M0 0H1V1Z"/>)", R"(width="1in" height="1in" viewBox="0 0 3 3")");
  const CommandResult result = simplify(inches, "out.dxf", {"--grid", "0.01"});
  CHECK_CONTAINS(scratch.read("out.dxf"), " 10\n0.33\n 20\n-0.33\n");
  CHECK_CONTAINS(result.err, "out.dxf: it is within 0.0048 of the exact result\n");
  BOOST_TEST(simplify(inches, "out.svg", {"--grid", "0.01"}).err.empty());
}

BOOST_AUTO_TEST_CASE(tiny_features_are_told_of_until_they_are_cleaned) {
  const std::string cracked =
      svg(R"(<path d="M0 0H1V1H0ZM1.000000000001 0H2V1H1.000000000001Z"/>)");
  const CommandResult exact = simplify(cracked, "out.svg");
  CHECK_CONTAINS(exact.out, "2 faces");
  CHECK_CONTAINS(exact.err, "under a billionth of its size; --clean");
  const CommandResult gridded = simplify(cracked, "out.svg", {"--grid", "1"});
  CHECK_CONTAINS(gridded.out, "2 faces");
  CHECK_CONTAINS(gridded.err, "after rounding, the file has 1 face");
  const CommandResult cleaned = simplify(cracked, "out.svg", {"--clean", "1e-6"});
  CHECK_CONTAINS(cleaned.out, "1 face, 0 holes, area 2\n");
  CHECK_CONTAINS(cleaned.err, "it is within ");
  BOOST_TEST(cleaned.err.find("--clean") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(the_direction_can_be_chosen) {
  BOOST_TEST(
      run_command({"boolean", "difference", a, b, "-o", out, "--direction", "clockwise"}).status ==
      0);
  CHECK_CONTAINS(scratch.read("out.svg"), "M0 0L0 4L1 4L1 0Z");
}

BOOST_AUTO_TEST_CASE(bad_input_writes_nothing) {
  const std::string bad = scratch.write("bad.svg", svg(R"(<path d="M0 0L"/>)"));
  const std::string huge = scratch.write("huge.svg", svg(R"(<path d="M0 0H1e999V1Z"/>)"));
  check_refused({"boolean", "sum", a, b, "-o", out}, "expected union|intersection|difference|xor");
  check_refused({"boolean", "union", a, "-o", out}, "FILES");
  check_refused({"boolean", "union", a, b}, "--output");
  check_refused({"boolean", "union", "-", "-", "-o", out}, "only one drawing");
  check_refused({"boolean", "union", a, bad, "-o", out}, "bad.svg: line 1");
  check_refused({"simplify", scratch.write("0.dxf", ""), "-o", out}, "0.dxf: the file is empty");
  check_refused({"simplify", huge, "-o", out}, "beyond the range of doubles");
  check_refused({"simplify", a, "-o", scratch.path("out.png")}, "does not end in .svg or .dxf");
  check_refused({"simplify", a, "-o", scratch.path("no/out.svg")}, "no/out.svg");
  check_refused({"simplify", a, "-o", out, "--plot", out}, "the same file as --output");
  check_refused({"simplify", a, "-o", out, "--plot", a}, "it would overwrite");
  check_refused({"simplify", a, "-o", out, "--layer", "cut"}, "only DXF files have layers");
  check_refused({"simplify", a, "-o", out, "--tolerance", "0"}, "--tolerance: must be positive");
  check_refused({"simplify", a, "-o", out, "--grid", "0"}, "--grid: must be positive");
  check_refused({"simplify", a, "-o", out, "--grid", "1e-20"}, "the grid is finer than doubles");
  check_refused({"simplify", a, "-o", out, "--clean", "-1"}, "--clean: must be positive");
  check_refused({"simplify", a, "-o", out, "--direction", "left"}, "--direction: expected");
  check_refused({"simplify", a, "-o", out, "--join-tolerance", "1mm"}, "--join-tolerance");
}

BOOST_AUTO_TEST_CASE(a_timeout_leaves_the_output_as_it_was) {
  const auto entries = scratch.entry_count();
  const CommandResult stopped =
      run_command({"boolean", "xor", a, b, "-o", out, "--timeout", "1e-9"});
  BOOST_TEST(stopped.status == 3);
  CHECK_CONTAINS(stopped.err, "--timeout");
  BOOST_TEST(scratch.read("out.svg") == "as it was");
  BOOST_TEST(scratch.entry_count() == entries);
  BOOST_TEST(run_command({"intersect", a, b, "--timeout", "1e-9"}).status == 3);
  for (const char* bad : {"0", "-1", "nan", "soon", "1s"})
    check_refused({"simplify", a, "-o", out, "--timeout", bad}, "positive number of seconds");
  check_refused({"simplify", a, "-o", out, "--max-vertices", "0"}, "--max-vertices");
  BOOST_TEST(run_command({"boolean", "xor", a, b, "-o", out, "--timeout", "1000"}).status == 0);
}

BOOST_AUTO_TEST_CASE(the_limit_on_vertices_can_be_set) {
  check_refused({"boolean", "xor", a, b, "-o", out, "--max-vertices", "5"}, "--max-vertices");
  BOOST_TEST(run_command({"boolean", "xor", a, b, "-o", out, "--max-vertices", "99"}).status == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
