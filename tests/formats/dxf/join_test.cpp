#include <fmt/format.h>

#include <array>

#include "tests/formats/dxf/dxf_checks.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::testing {

namespace {

using formats::JoinedLoops;

std::string line(double x0, double y0, double x1, double y1) {
  return fmt::format("0 LINE 10 {} 20 {} 11 {} 21 {} ", x0, y0, x1, y1);
}

std::string square(double x, double y) {
  return line(x, y, x + 1, y) + line(x + 1, y, x + 1, y + 1) + line(x + 1, y + 1, x, y + 1) +
         line(x, y + 1, x, y);
}

JoinedLoops join(const std::string& entities, const char* tolerance = nullptr) {
  return formats::join_loops(read_dxf(dxf_file(entities)),
                             tolerance ? std::optional(Number::parse(tolerance)) : std::nullopt);
}

std::string circle(double x, double y, double radius) {
  return fmt::format("0 CIRCLE 10 {} 20 {} 40 {} ", x, y, radius);
}

using Corners = std::vector<std::array<double, 2>>;

std::string polyline(const Corners& corners, bool is_closed = true) {
  std::string text = is_closed ? "0 LWPOLYLINE 70 1 " : "0 LWPOLYLINE ";
  for (const auto& [x, y] : corners) text += fmt::format("10 {} 20 {} ", x, y);
  return text;
}

std::string lines(const Corners& corners) {
  std::string text;
  for (std::size_t i = 1; i < corners.size(); ++i)
    text += line(corners[i - 1][0], corners[i - 1][1], corners[i][0], corners[i][1]);
  return text;
}

std::string plate() { return polyline({{0, 0}, {40, 0}, {40, 20}, {0, 20}}); }

/// The faces, holes, area to two decimals and marks, as "1 1 771.73 0".
std::string outcome(const std::string& entities) {
  const JoinedLoops loops = join(entities);
  const Region region(loops.outline, FillRule::evenodd);
  std::size_t holes = 0;
  for (const Face& face : region.faces()) holes += face.holes.size();
  return fmt::format("{} {} {:.2f} {}", region.faces().size(), holes, region.area(),
                     loops.marks.size());
}

std::string join_refusal(const std::string& entities, const char* tolerance = nullptr) {
  return error_of([&] { join(entities, tolerance); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_joining)

BOOST_AUTO_TEST_CASE(entities_chain_in_any_order_and_direction) {
  const JoinedLoops loops = join(line(0, 0, 2, 0) + "0 CIRCLE 10 9 20 0 40 1 " + line(0, 0, 0, 2) +
                                 "0 ARC 10 0 20 0 40 2 50 0 51 90");
  BOOST_TEST(describe(loops.outline) == "(0,0 2,0)arc(2,0 0,0 0,2)(0,2 0,0)|arc(10,0 9,0 10,0)");
  BOOST_TEST(loops.notes.empty());
  BOOST_TEST(join("").outline.subpaths().empty());
}

BOOST_AUTO_TEST_CASE(the_tolerance_is_exact_and_moves_are_reported) {
  const std::string gapped = line(0, 0, 4, 0) + line(4, 0.1, 0, 3) + line(0, 3, 0, 0);
  const JoinedLoops loops = join(gapped, "0.1");
  BOOST_TEST(describe(loops.outline) == "(0,0 4,0)(4,0 0,3)(0,3 0,0)");
  BOOST_TEST(joined_text(loops.notes) ==
             "moved 1 end to close the outline (join tolerance 0.1); the furthest, by 0.1, is that "
             "of LINE:16 to (4, 0)");
  check_has(join_refusal(gapped, "0.09999999999999999999"), "is open");
  check_has(join_refusal(gapped),
            "t.dxf: the outline is open at (4, 0), an end of LINE:6. It goes on 0.1 "
            "away, at (4, 0.1) on LINE:16, and the join tolerance is 0.0008. --join-tolerance 0.1 "
            "would close the file.");
  check_has(join_refusal(gapped, "-1"), "must not be negative");
  BOOST_TEST(join(square(0, 0), "0").outline.subpaths().size() == 1U);
}

BOOST_AUTO_TEST_CASE(features_below_the_tolerance_survive) {
  const JoinedLoops loops = join(
      line(0, 0, 4, 0) + line(4, 1e-9, 4, 0.01) + line(4, 0.010000001, 0, 3) + line(0, 3, 0, 0),
      "1");
  BOOST_TEST(describe(loops.outline) == "(0,0 4,0)(4,0 4,1/100)(4,1/100 0,3)(0,3 0,0)");
}

BOOST_AUTO_TEST_CASE(arcs_move_to_lines_and_stay_arcs) {
  const std::string chord = line(-3, 4, 3, 4);
  const std::string angles = " 50 53.1301 51 126.8699 ";
  BOOST_TEST(describe(join("0 ARC 10 0 20 0 40 5" + angles + chord).outline) ==
             "arc(3,4 0,0 -3,4)(-3,4 3,4)");
  for (const std::string& arc :
       {"0 ARC 10 0 20 0 40 5.0001" + angles, "0 ARC 10 0 20 0 230 -1 40 5.0001" + angles,
        std::string("0 ELLIPSE 10 0 20 0 11 0 21 5 40 0.9999 41 -0.6435 42 0.6435 ")}) {
    const Path outline = join(arc + chord).outline;
    BOOST_CHECK(outline.subpaths()[0][0].kind() == CurveKind::arc);
    BOOST_TEST(describe(outline.subpaths()[0][1]).find("3,4 ") != std::string::npos);
    BOOST_TEST(bounds(outline).max.y.to_double() == 5, boost::test_tools::tolerance(1e-4));
  }
}

BOOST_AUTO_TEST_CASE(a_nearly_whole_arc_does_not_swing) {
  const std::string arc = "0 ARC 10 0 20 0 40 100 50 0.01 51 359.99 ";
  const Path outline = join(arc + line(100.005, -0.0175, 99.995, 0.0175), "0.01").outline;
  BOOST_TEST(bounds(outline).max.y.to_double() == 100, boost::test_tools::tolerance(1e-4));
  BOOST_CHECK(join(arc, "0.1").outline.subpaths()[0][0].kind() == CurveKind::ellipse);
}

BOOST_AUTO_TEST_CASE(duplicates_count_once) {
  const std::string disc = circle(0, 0, 1);
  for (const std::string& entities :
       {square(0, 0) + square(0, 0), square(0, 0) + line(1, 0, 0, 0),
        square(0, 0) + line(1, 1e-9, 0, -1e-9), disc + disc + "230 -1"}) {
    const JoinedLoops loops = join(entities);
    BOOST_TEST(loops.outline.subpaths().size() == 1U);
    BOOST_TEST(fills(loops.outline, {0.5, 0.5}));
    check_has(joined_text(loops.notes), "duplicate");
  }
}

BOOST_AUTO_TEST_CASE(tiles_keep_their_shared_edges) {
  std::string grid;
  for (int x = 0; x < 3; ++x) {
    for (int y = 0; y < 3; ++y) grid += square(x, y);
  }
  const JoinedLoops loops = join(grid);
  BOOST_TEST(loops.notes.empty());
  BOOST_TEST(fills(loops.outline, {1.5, 1.5}));
  const std::string pair = square(0, 0) + square(1, 0);
  BOOST_TEST(fills(join(pair + pair).outline, {1.5, 0.5}));
  BOOST_TEST(fills(join(square(0, 0) + square(1, 1)).outline, {1.5, 1.5}));
}

BOOST_AUTO_TEST_CASE(duplicates_with_noise_or_in_another_form_are_welded) {
  const std::string part = plate() + circle(10, 10, 3);
  for (const std::string& again :
       {circle(10.001, 10, 3), lines({{0, 0}, {25, 1e-4}, {40, 0}, {40, 20}, {0, 20}, {0, 0}}),
        std::string(
            "0 ARC 10 10 20 10 40 3.0001 50 20 51 200 0 ARC 10 10 20 10 40 3 50 200 51 20 "),
        polyline({{40, 20.001}, {40, 0}, {0, 0}, {0, 20}}) + plate(), line(5, 1e-6, 30, 0)}) {
    BOOST_TEST(outcome(part + again) == "1 1 771.73 0");
    check_has(joined_text(join(part + again).notes), "duplicate");
  }
  for (const double noise : {0.0, 1e-5}) {
    const Corners two_laps{{5, 5}, {15, 5}, {15, 15}, {5, 5 + noise}, {15, 5}, {15, 15 - noise}};
    BOOST_TEST(outcome(plate() + polyline(two_laps)) == "1 1 750.00 0");
  }
  BOOST_TEST(outcome(part + circle(10, 10, 2.98)) == "2 1 799.62 0");
}

BOOST_AUTO_TEST_CASE(lines_may_overlap_or_run_past_a_corner) {
  const std::string three_sides = lines({{40, 0}, {40, 20}, {0, 20}, {0, 0}});
  BOOST_TEST(outcome(three_sides + line(0, 0, 30, 1e-7) + line(20, -1e-7, 40, 0)) ==
             "1 0 800.00 0");
  BOOST_TEST(outcome(three_sides + line(0, 0, 45, 0)) == "1 0 800.00 1");
  const std::string hole =
      line(4, 5, 16, 5) + line(15, 4, 15, 11) + line(16, 10, 4, 10) + line(5, 11, 5, 4);
  BOOST_TEST(outcome(plate() + hole) == "1 1 750.00 4");
  const std::string arcs =
      "0 ARC 10 10 20 10 40 3 50 0 51 200 0 ARC 10 10 20 10 40 3 50 170 51 30 ";
  BOOST_TEST(outcome(plate() + arcs) == "1 1 771.73 0");
  const std::string arch = "0 SPLINE 71 2 10 0 20 0 10 3 20 12 10 6 20 0 ";
  BOOST_TEST(outcome(arch + line(-1, 4.5, 7, 4.5)) == "1 0 3.00 2");
}

BOOST_AUTO_TEST_CASE(marks_change_nothing) {
  const std::string part = lines({{0, 0}, {10, 0}, {40, 0}, {40, 20}, {10, 20}, {0, 20}, {0, 0}}) +
                           polyline({{10, 7}, {13, 10}, {10, 13}}, false) +
                           polyline({{10, 7}, {7, 10}, {10, 13}}, false);
  const auto check = [&](const std::string& marks, int count) {
    BOOST_TEST(outcome(part + marks) == fmt::format("1 1 782.00 {}", count));
  };
  check(line(5, 10, 15, 10) + line(10, 5, 10, 15), 2);
  check(line(10, 0, 10, 7) + line(10, 13, 10, 20), 2);
  check(line(0, 0, 40, 20), 1);
  check(line(40, 20, 45, 25) + line(20, 5, 30, 5) + line(20, 6, 30, 6), 3);
  check(line(2, 0, 2, 20) + line(38, 0, 38, 20) + line(0, 2, 40, 2) + line(0, 18, 40, 18), 4);
  check(lines({{20, 5}, {23, 15}, {26, 5}}) + line(21.5, 10, 24.5, 10), 3);
  check(lines({{20, 15}, {20, 5}, {30, 5}}), 2);
  check(polyline({{20, 15}, {20, 5}, {26, 5}, {26, 15}}, false) + "8 engrave ", 1);
  const JoinedLoops loops = join(plate() + line(5, 5, 9, 9));
  BOOST_TEST(joined_text(loops.warnings) ==
             "1 line bounds nothing, wholly or in part: LINE:26 at (5, 5)");
  BOOST_TEST(describe(loops.marks.at(0).curve) == "(5,5 9,9)");
}

BOOST_AUTO_TEST_CASE(parts_may_share_one_cut) {
  BOOST_TEST(outcome(plate() + lines({{40, 5}, {50, 5}, {50, 15}, {40, 15}})) == "1 0 900.00 1");
  std::string grid;
  for (int i = 0; i <= 3; ++i) grid += line(i, 0, i, 3) + line(0, i, 3, i);
  BOOST_TEST(outcome(grid) == "1 0 9.00 4");
}

BOOST_AUTO_TEST_CASE(a_real_gap_neither_loses_a_hole_nor_makes_it_the_part) {
  const std::string open = lines({{5, 0}, {40, 0}, {40, 20}, {0, 20}, {0, 0}});
  for (const std::string& entities :
       {open + circle(10, 10, 3), open + line(25, 0, 25, 20), open + line(5.5, -1, 5.5, 1),
        lines({{40, 0}, {0, 0}, {0, 20}}) + circle(30, 15, 3),
        line(0, 0, 40, 0) + line(0, 20, 40, 20) + circle(10, 10, 3),
        plate() + lines({{5, 5}, {5, 10}, {15, 10}, {15, 5}}),
        plate() + "0 ARC 8 inner 10 10 20 10 40 3 50 5 51 355 " + line(5, 9, 15, 9),
        plate() + line(5, 5, 14.5, 5) + line(15, 5, 15, 9.5) + line(15, 10, 5.5, 10) +
            line(5, 10, 5, 5.5)})
    check_has(join_refusal(entities), "the outline is open at");
}

BOOST_AUTO_TEST_CASE(the_default_tolerance_follows_the_whole_drawing) {
  const std::string part =
      polyline({{0, 9.005}, {0, 20}, {40, 20}, {40, 0}, {0, 0}, {0, 9}}, false);
  for (const std::string& speck : {line(9, 9, 9.000001, 9), line(1e6, 0, 1e6, 1e-6)}) {
    const std::string file = dxf_file(part + speck, dxf_section("HEADER", "9 $INSUNITS 70 1"));
    check_has(joined_text(formats::join_loops(read_dxf(file), {}).notes), "(join tolerance 0.008)");
    BOOST_TEST(outcome(part + speck) == "1 0 800.00 0");
  }
}

BOOST_AUTO_TEST_CASE(many_ends_within_one_tolerance_find_their_nearest) {
  constexpr int count = 2000;
  std::string entities;
  for (int i = 0; i < count; ++i) entities += line(i, i % 2, i + 1.001, (i + 1) % 2);
  const JoinedLoops loops = join(entities + line(count, 0, 0, 0), "1e9");
  BOOST_TEST(loops.outline.subpaths().size() == 1U);
  check_has(joined_text(loops.notes), "the furthest, by 0.001,");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
