#include <numbers>

#include "tests/tools/drawing_files.hpp"

namespace truecurve::testing {

namespace {

struct OffsetFiles : DrawingFiles {
  /// Of all paths together.
  static std::string path_data_in(const std::string& svg) {
    std::string data;
    for (std::size_t at = svg.find(" d=\""); at != std::string::npos; at = svg.find(" d=\"", at)) {
      at += 4;
      data += svg.substr(at, svg.find('"', at) - at);
    }
    return data;
  }

  std::string square = drawing_of(R"(<rect x="5" y="5" width="10" height="10"/>)");
  std::string arch = drawing_of(R"(<path d="M2 10C4 0 16 3 18 10"/>)");
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(offset_command, OffsetFiles)

BOOST_AUTO_TEST_CASE(each_join_has_its_area, *boost::unit_test::tolerance(1e-6)) {
  const auto area = [&](Arguments options) {
    options.insert(options.begin(), {"offset", "--distance"});
    return area_in(run(square, options));
  };
  BOOST_TEST(area({"1"}) == 140 + std::numbers::pi);
  BOOST_TEST(area({"1", "--join", "miter"}) == 144.0);
  BOOST_TEST(area({"1", "--join", "miter", "--miter-limit", "1.4"}) == 142.0);
  BOOST_TEST(area({"1", "--join", "bevel"}) == 142.0);
  BOOST_TEST(area({"-1"}) == 64.0);
  BOOST_TEST(area({"-.5"}) == 81.0);
  BOOST_TEST(area({"0"}) == 100.0);
}

BOOST_AUTO_TEST_CASE(rings_can_be_told_apart) {
  const Arguments rings{"offset", "--distance", "-1,-2.5", "--distance", "-7"};
  const CommandResult result = run(square, rings);
  CHECK_CONTAINS(result.out, "3 rings\n  offset_-1: 1 face, 0 holes, area 64\n");
  CHECK_CONTAINS(result.err, "1 ring is empty: the region is too thin to shrink by 7");
  const std::string text = scratch.read("out.svg");
  CHECK_CONTAINS(text, R"(<path id="offset_-2.5" d=)");
  BOOST_TEST(occurrences(text, R"(fill="none" stroke="#)") == 2U);

  const std::string millimetres = R"(width="20mm" viewBox="0 0 20 20")";
  const std::string dxf =
      written(drawing_of(R"(<rect width="10" height="10"/>)", millimetres), rings, "rings.dxf");
  BOOST_TEST(area_in(run(dxf, {"simplify", "--layer", "offset_-2.5"})) == 25);
}

BOOST_AUTO_TEST_CASE(an_empty_result_says_why) {
  CHECK_CONTAINS(run(square, {"offset", "--distance", "-6"}).err, "too thin to shrink by 6");
  CHECK_CONTAINS(run(drawing_of(R"(<line x2="1"/>)"), {"offset", "--distance", "1"}).err,
                 "the drawing fills no area");
}

BOOST_AUTO_TEST_CASE(a_note_tells_of_slivers_that_will_widen) {
  const std::string sliver = drawing_of(R"(<path d="M0 0H9V9ZM0 5h1v1e-12Z"/>)");
  CHECK_CONTAINS(run(sliver, {"offset", "--distance", "1"}).err, "simplify --clean D");
  BOOST_TEST(occurrences(run(square, {"offset", "--distance", "1"}).err, "--clean") == 0U);
}

BOOST_AUTO_TEST_CASE(the_page_grows_at_the_same_scale) {
  const auto root = [&](const std::string& page, const std::string& choice = "grow") {
    const std::string text = written(drawing_of(R"(<rect width="10" height="10"/>)", page),
                                     {"offset", "--distance", "1", "--page", choice});
    return text.substr(0, text.find('>'));
  };
  CHECK_CONTAINS(root(R"(width="20mm" height="40mm" viewBox="0 0 10 20")"),
                 R"(width="24.4mm" height="42.2mm" viewBox="-1.1 -1.1 12.2 21.1")");
  CHECK_CONTAINS(root(R"(width="10" height="10")"),
                 R"(width="12.2" height="12.2" viewBox="-1.1 -1.1 12.2 12.2")");
  CHECK_CONTAINS(root(""), R"(width="12.2" height="12.2" viewBox="-1.1 -1.1 12.2 12.2")");
  CHECK_CONTAINS(root(R"(viewBox="-1 -1 12 12")"), R"(viewBox="-1 -1 12 12")");
  CHECK_CONTAINS(root(R"(viewBox="0 0 10 10")", "keep"), R"(viewBox="0 0 10 10")");
}

BOOST_AUTO_TEST_CASE(circles_keep_their_centres_in_dxf) {
  const std::string washer = dxf_file("0 CIRCLE 10 3 20 4 40 5 0 CIRCLE 10 3 20 4 40 2");
  const std::string text = written(washer, {"offset", "--distance", "0.5"}, "out.dxf");
  BOOST_TEST(occurrences(text, "\nSPLINE\n") == 0U);
  BOOST_TEST(difference(text, dxf_file("0 CIRCLE 10 3 20 4 40 5.5 0 CIRCLE 10 3 20 4 40 1.5")) <
             1e-9);
}

BOOST_AUTO_TEST_CASE(every_command_can_write_only_arcs) {
  const std::string mask = scratch.write("mask.svg", square);
  for (Arguments command : std::vector<Arguments>{{"simplify"},
                                                  {"boolean", "union", mask},
                                                  {"offset", "--distance", "1"},
                                                  {"stroke", "--width", "1"},
                                                  {"divide", mask},
                                                  {"arcs"}}) {
    BOOST_TEST_CONTEXT(command.front()) {
      command.insert(command.end(), {"--arcs", "0.01"});
      const std::string text = path_data_in(written(arch, command));
      BOOST_TEST(occurrences(text, "C") + occurrences(text, "Q") == 0U);
      BOOST_TEST(occurrences(text, "A") > 0U);
      const std::string dxf = written(arch, command, "out.dxf");
      BOOST_TEST(occurrences(dxf, "\nSPLINE\n") == 0U);
      BOOST_TEST(occurrences(dxf, "\n 42\n") > 1U);
    }
  }
  const CommandResult clipped = run_command({"clip", "-", mask, "--arcs", "0.01", "-o", "-"}, arch);
  BOOST_TEST((occurrences(clipped.out, "C") == 0U && occurrences(clipped.out, "A") > 0U));
}

BOOST_AUTO_TEST_CASE(arcs_keep_open_lines_open_and_near) {
  const CommandResult result = run(arch, {"arcs", "--tolerance", "0.001"});
  CHECK_CONTAINS(result.out, "1 line of 0 segments and ");
  BOOST_TEST(distance_in(result) <= 0.001);
  const std::string text = scratch.read("out.svg");
  CHECK_CONTAINS(text, R"(d="M2 10A)");
  CHECK_CONTAINS(text, R"( 18 10" fill="none")");
  const Arguments between{"boolean", "xor", "--fill", "all", scratch.write("arch", arch)};
  BOOST_TEST(area_in(run(text, between, "xor.svg")) < 0.001 * 22);
  BOOST_TEST(run(square, {"arcs"}).err == "");
  CHECK_CONTAINS(run(drawing_of(""), {"arcs"}).out, "0 lines");
}

BOOST_AUTO_TEST_CASE(dxf_entities_are_chained_up_to_a_branch) {
  const std::string bend =
      "0 LINE 10 4 20 0 11 8 21 0 0 LINE 10 4.0001 20 0 11 0 21 0 0 LINE 10 8 20 0 11 8 21 5";
  const CommandResult result = run(dxf_file(bend), {"arcs"});
  CHECK_CONTAINS(result.out, "1 line of 3 segments");
  CHECK_CONTAINS(result.err, "moved 1 end to join the lines");
  CHECK_CONTAINS(run(dxf_file(bend), {"arcs", "--join-tolerance", "0"}).out, "2 lines");
  CHECK_CONTAINS(run(dxf_file(bend + " 0 LINE 10 8 20 0 11 9 21 0"), {"arcs"}).out, "3 lines");
  CHECK_CONTAINS(written(dxf_file(bend + " 0 LINE 10 0 20 0 11 8 21 5"), {"arcs"}), "Z\"");
}

BOOST_AUTO_TEST_CASE(the_plot_holds_each_ring) {
  BOOST_TEST(
      run(square, {"offset", "--distance", "9,1", "--plot", scratch.path("plot.svg")}).status == 0);
  const std::string plot = scratch.read("plot.svg");
  CHECK_CONTAINS(plot, "<title>offset_9: 1 face");
  CHECK_CONTAINS(plot, "result: 2 rings</text>");
  BOOST_TEST(occurrences(plot, " -") + occurrences(plot, "C-") == 0U);  // All is on the canvas.
}

BOOST_AUTO_TEST_CASE(bad_options_write_nothing) {
  check_refused(square, {"offset"}, "--distance is required");
  check_refused(square, {"offset", "--distance", "1mm"}, "--distance: ");
  check_refused(square, {"offset", "--distance", ","}, "--distance: expected a number");
  check_refused(square, {"offset", "--distance", "1,1.0"}, "--distance: 1 is given twice");
  check_refused(square, {"offset", "--distance", "1", "--miter-limit", "2"}, "needs --join miter");
  check_refused(square, {"offset", "--distance", "1", "--miter-limit", ".5"}, "at least 1");
  check_refused(square, {"offset", "--distance", "1", "--tolerance", "0"}, "must be positive");
  check_refused(arch, {"offset", "--distance", "1", "--tolerance", "1e-40"}, "the tolerance");
  check_refused(arch, {"arcs", "--arcs", "1", "--tolerance", "1"}, "excludes");
  check_refused(arch, {"simplify", "--arcs", "0"}, "--arcs: must be positive");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(divide_command, OffsetFiles)

BOOST_AUTO_TEST_CASE(each_face_is_an_element_that_names_its_shapes) {
  const std::string drawing = drawing_of(
      R"(<rect id="a&lt;" width="4" height="4"/><rect id="b" x="2" width="4" height="4"/>)"
      R"(<path d="M1 4V6H5V4"/>)");
  CHECK_CONTAINS(run(drawing, {"divide"}).out, "4 faces");
  const std::string text = scratch.read("out.svg");
  CHECK_CONTAINS(text, R"(<path id="face_4")");
  for (const std::string title : {"#a&#60;", "#a&#60;, #b", "#b", "no closed shape"})
    CHECK_CONTAINS(text, "<title>inside " + title + "</title>");
  CHECK_CONTAINS(run(drawing, {"divide", "--keep", "inside"}).out, "3 faces");
}

BOOST_AUTO_TEST_CASE(a_dxf_part_is_cut_by_a_line_of_another_file) {
  const std::string part = scratch.write(
      "part.dxf", dxf_file("0 ARC 10 0 20 0 40 5 50 20 51 200 0 ARC 10 0 20 0 40 5 50 200.0001 51 "
                           "20 0 CIRCLE 10 0 20 0 40 1"));
  const std::string cut = dxf_file("0 LINE 10 0 20 -9 11 0 21 9");
  CHECK_CONTAINS(run(cut, {"divide", part}).out, "4 faces");
  const std::string halves = written(cut, {"divide", part, "--keep", "inside"}, "out.dxf");
  BOOST_TEST(occurrences(halves, "\nLWPOLYLINE\n") == 2U);
  BOOST_TEST(area_in(run(halves, {"simplify", "--layer", "face_2"})) == 12 * std::numbers::pi,
             boost::test_tools::tolerance(1e-5));
}

BOOST_AUTO_TEST_CASE(lines_that_enclose_nothing_say_so) {
  CHECK_CONTAINS(run(arch, {"divide", "--plot", scratch.path("plot.svg")}).err, "enclose nothing");
  CHECK_CONTAINS(scratch.read("plot.svg"), "result: 0 faces");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
