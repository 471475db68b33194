// What the commands make of cutting files.
#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "tests/formats/dxf/dxf_text.hpp"
#include "tests/formats/json/query_text.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {

namespace {

std::string dxf_box(int left, int bottom, int right, int top) {
  const auto corner = [](int x, int y) {
    return "10 " + std::to_string(x) + " 20 " + std::to_string(y) + ' ';
  };
  return "0 LWPOLYLINE 70 1 " + corner(left, bottom) + corner(right, bottom) + corner(right, top) +
         corner(left, top);
}

struct CutFiles {
  /// All that the command prints.
  [[nodiscard]] std::string cut(const std::string& input,
                                std::vector<std::string> options = {}) const {
    options.insert(options.begin(), {"simplify", "-", "-o", scratch.path("out.svg")});
    const CommandResult result = run_command(options, input);
    return result.err + result.out;
  }

  ScratchDirectory scratch;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(cutting_files, CutFiles)

BOOST_AUTO_TEST_CASE(loops_that_cross_are_united_at_their_depth) {
  const std::string part = dxf_box(0, 0, 40, 20) + dxf_box(5, 5, 15, 15) + dxf_box(6, 6, 7, 7);
  const std::string crossing = dxf_file(part + dxf_box(10, 5, 20, 15));
  CHECK_CONTAINS(cut(crossing), "--fill cut unites them");
  CHECK_CONTAINS(cut(crossing), "area 701\n");
  CHECK_CONTAINS(cut(crossing, {"--fill", "cut"}), "2 faces, 1 hole, area 651\n");
  const std::string notched = dxf_file(part + dxf_box(30, 0, 35, 5));
  BOOST_TEST(cut(notched).find("warning") == std::string::npos);
  CHECK_CONTAINS(cut(notched, {"--fill", "cut"}), "area 676\n");
  CHECK_CONTAINS(cut(R"(<svg><path d="M0 0H9V9"/><path d="M0 0V9H9M1 1H4V4H1ZM3 3H6V6H3Z"/></svg>)",
                     {"--fill", "cut"}),
                 "1 face, 1 hole, area 64\n");
}

BOOST_AUTO_TEST_CASE(xclip_cuts_the_region_of_its_block) {
  const auto clipped = [](const std::string& filter) {
    return dxf_section("BLOCKS", "0 BLOCK 2 b " + dxf_box(0, 0, 40, 20) + dxf_box(5, 5, 15, 15) +
                                     dxf_box(30, 5, 35, 9) + "0 ENDBLK") +
           dxf_section("ENTITIES",
                       "0 INSERT 102 {ACAD_XDICTIONARY 360 A 102 } 2 b 10 100 20 0 41 2") +
           dxf_section("OBJECTS",
                       "0 DICTIONARY 5 A 3 ACAD_FILTER 360 B 0 DICTIONARY 5 B 3 SPATIAL 360 C 0 "
                       "SPATIAL_FILTER 5 C " +
                           filter);
  };
  CHECK_CONTAINS(cut(clipped("10 -1 20 -1 10 10 20 30")), "1 face, 0 holes, area 300\n");
  CHECK_CONTAINS(cut(clipped("10 -1 20 -1 10 10 20 30 71 0")), "2 holes, area 1360\n");
  const std::string shift = "40 1 40 0 40 0 40 10 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0 ";
  const std::string same = "40 1 40 0 40 0 40 0 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0";
  CHECK_CONTAINS(cut(clipped("10 -11 20 -1 10 10 20 -1 10 10 20 30 10 -11 20 30 " + shift + same)),
                 "1 face, 1 hole, area 600\n");
}

BOOST_AUTO_TEST_CASE(a_part_is_found_on_paper_in_hatches_and_from_the_side) {
  CHECK_CONTAINS(cut(dxf_file(dxf_box(0, 0, 4, 2) + "67 1")), "area 8\n");
  const std::string hatch =
      "0 HATCH 10 0 20 0 30 0 70 1 91 2 92 3 72 0 73 1 93 3 10 -9 20 -9 10 9 20 -9 10 0 20 9 97 0 "
      "92 0 93 2 72 1 10 0 20 -1 11 0 21 1 72 2 10 0 20 0 40 1 50 270 51 450 73 0 97 0 75 0 98 1 "
      "10 5 20 5 ";
  CHECK_CONTAINS(cut(dxf_file(hatch)), "1 face, 1 hole, area 160.429203");
  CHECK_CONTAINS(cut(dxf_file(hatch + dxf_box(0, 0, 4, 2))), "area 8\n");
  const std::string rounded_ends =
      "0 HATCH 91 1 92 1 93 2 72 2 10 0 20 0 40 1 50 30 51 210 73 1 72 3 10 0 20 0 11 1 21 0 40 1 "
      "50 210.00001 51 29.99999 73 1";
  CHECK_CONTAINS(cut(dxf_file(rounded_ends)), "area 3.14159");
  const std::string solid = "0 SOLID 10 0 20 0 11 4 21 0 12 0 22 2 13 4 23 2 ";
  CHECK_CONTAINS(cut(dxf_file(solid + solid + "0 SOLID 10 3 20 0 11 7 21 0 12 3 22 2")),
                 "area 10.25\n");
  CHECK_CONTAINS(cut(dxf_file(dxf_box(0, 0, 4, 2) + "210 1 220 0 230 0")), "read in the YZ plane");
  CHECK_CONTAINS(cut(dxf_file("0 POLYLINE 70 9 0 VERTEX 10 0 20 0 0 VERTEX 10 3 20 4 0 VERTEX 10 0 "
                              "20 0 30 2 0 SEQEND")),
                 "area 5");
}

BOOST_AUTO_TEST_CASE(an_empty_region_and_an_idle_flag_are_told_of) {
  CHECK_CONTAINS(cut(dxf_file("0 LINE 10 0 20 0 11 1 21 1")), "no lines close into a loop");
  CHECK_CONTAINS(cut(dxf_file("0 LWPOLYLINE 70 1 10 0 20 0 10 1 20 1")),
                 "its loops enclose no area");
  CHECK_CONTAINS(cut(dxf_file(dxf_box(0, 0, 1, 1)), {"--fill", "ink"}), "no effect on DXF");
  CHECK_CONTAINS(cut(R"(<svg><circle r="1"/></svg>)", {"--join-tolerance", "1"}), "has no effect");
}

BOOST_AUTO_TEST_CASE(a_gap_is_plotted_and_names_the_flag_for_its_layers) {
  const std::string open =
      dxf_file("0 LWPOLYLINE 10 1 20 0 10 9 20 0 10 9 20 9 10 0 20 9 10 0 20 0");
  CHECK_CONTAINS(cut(open, {"--plot", scratch.path("plot.svg")}), "shows where it is open");
  CHECK_CONTAINS(scratch.read("plot.svg"), "a gap of 1");
  BOOST_TEST(scratch.entry_count() == 1);
  const std::string lines = scratch.write("lines.dxf", dxf_file(dxf_box(0, 0, 1, 1)));
  CHECK_CONTAINS(run_command({"clip", lines, "-", "-o", "-"}, open).err, "with --region-layer");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
