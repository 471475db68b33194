#include "truecurve/offset.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <string>

#include "truecurve/truecurve.hpp"

using namespace truecurve;

namespace {

constexpr double pi = std::numbers::pi;

Region filled(const char* d) { return Region(from_path_data(d)); }

std::vector<Curve> pieces_of(const Path& path) {
  std::vector<Curve> pieces;
  for (const auto& subpath : path.subpaths())
    pieces.insert(pieces.end(), subpath.begin(), subpath.end());
  return pieces;
}

std::ptrdiff_t count_of(const Path& path, CurveKind kind) {
  return std::ranges::count(pieces_of(path), kind, &Curve::kind);
}

void check_area(const Region& region, double area, double within = 1e-10) {
  BOOST_TEST(std::abs(region.area() - area) <= within, region.area() << " should be " << area);
}

bool holds(const Region& region, double x, double y) {
  return region.contains({x, y}) == Location::inside;
}

/// At a point of each piece of the result.
void check_distance(const Region& result, const Curve& source, double distance, double tolerance) {
  BOOST_TEST(!result.empty());
  for (const Curve& piece : pieces_of(result.to_path())) {
    const RoundedPoint at =
        point_at(Path({{piece}}),
                 piece.frame() ? nearest(piece, piece.points()[1]).points[0].s() : 0.3)
            .rounded();
    BOOST_TEST(std::abs(nearest(source, {at.x, at.y}).distance.to_double() - distance) <=
               tolerance);
  }
}

template <class Work>
void check_refused(ErrorCode code, const std::string& start, const Work& work) {
  BOOST_CHECK_EXCEPTION(work(), Error, [&](const Error& error) {
    return error.code() == code && std::string(error.what()).starts_with(start);
  });
}

Path flower(int edges) {
  std::vector<double> coordinates;
  for (int i = 0; i < edges; ++i) {
    const double angle = 2 * pi * i / edges;
    const double radius = 1 + (0.3 * std::cos(7 * angle));
    for (const double value : {std::cos(angle), std::sin(angle)})
      coordinates.push_back(std::round(radius * value * 1e5) / 1e5);
  }
  return polygon_path(coordinates);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(offsets)

BOOST_AUTO_TEST_CASE(round_numbers_give_exact_results) {
  const Region plate = filled("M0 0H1.1V1H0Z");
  const Number kerf = Number::parse("0.2");
  BOOST_TEST(to_path_data(offset(plate, kerf)) ==
             "M-0.2 0A0.2 0.2 0 0 1 0 -0.2L1.1 -0.2A0.2 0.2 0 0 1 1.3 0L1.3 1A0.2 0.2 0 0 1 1.1 1.2"
             "L0 1.2A0.2 0.2 0 0 1 -0.2 1Z");
  BOOST_TEST((offset(plate, kerf, {Join::miter}) == filled("M-0.2 -0.2H1.3V1.2H-0.2Z")));
  BOOST_TEST((offset(offset(plate, kerf), -kerf) == plate));
  BOOST_TEST((offset(Region(Circle({1, 2}, 3)), -1) == Region(Circle({1, 2}, 2))));
  BOOST_TEST(to_path_data(offset(filled("M0 0V40H10V10H40V0Z"), -2, {Join::miter})) ==
             "M2 2L38 2L38 8L8 8L8 38L2 38Z");
}

BOOST_AUTO_TEST_CASE(each_join_has_its_area) {
  const Region triangle = filled("M0 0H4V3Z");
  check_area(offset(triangle, 1), 6 + 12 + pi);
  check_area(offset(triangle, 1, {Join::miter}), 24);
  check_area(offset(triangle, 1, {Join::bevel}), 18 + ((1 + 0.6 + 0.8) / 2));
  // The sharpest tip is at sqrt(10) distances, and the next at sqrt(5).
  check_area(offset(triangle, 1, {Join::miter, 3}), 18 + 1 + 2 + 0.3);
  check_area(offset(triangle, -0.5), 1.5);
}

BOOST_AUTO_TEST_CASE(arcs_keep_their_centres) {
  const Region slanted(from_path_data("M0 0L7 1A5 5 0 0 1 2 6A9 9 0 0 0 0 0Z"));
  const auto given = pieces_of(slanted.to_path());
  int found = 0;
  for (const Curve& piece : pieces_of(offset(slanted, 0.7).to_path())) {
    for (const Curve& source : given) {
      if (!piece.frame() || !source.frame()) continue;
      const double apart = std::hypot((piece.frame()->e - source.frame()->e).to_double(),
                                      (piece.frame()->f - source.frame()->f).to_double());
      found += apart < 1e-13 ? 1 : 0;
    }
  }
  BOOST_TEST(found == 2);
}

BOOST_AUTO_TEST_CASE(holes_close_parts_merge_and_necks_part) {
  const Region ring = filled("M0 0H10V10H0Z") - filled("M4 4L6 4.5L5 6Z");
  BOOST_TEST(offset(ring, 0.3).faces()[0].holes.size() == 1);
  BOOST_TEST(offset(ring, 0.7).faces()[0].holes.empty());
  BOOST_TEST(offset(filled("M0 0H1V1H0Z M2 0H3V1H2Z"), 0.6).faces().size() == 1);
  const Region dumbbell = filled("M0 0H4V1.5H6V0H10V4H6V2.5H4V4H0Z");
  const std::vector<Region> rings = offset(dumbbell, std::vector<Number>{0, -0.4, -1, -2.1, -50});
  BOOST_TEST((rings[0] == dumbbell));
  BOOST_TEST(rings[1].faces().size() == 1);
  BOOST_TEST(rings[2].faces().size() == 2);
  BOOST_TEST((rings[3].empty() && rings[4].empty()));
  for (const Join join : {Join::round, Join::miter, Join::bevel}) {
    for (const double distance : {-1.01, -1.9, -2.5, -30.0})
      BOOST_TEST(offset(filled("M0 0H4V3Z"), distance, {join}).empty());
  }
}

BOOST_AUTO_TEST_CASE(a_fillet_shrinks_to_a_corner) {
  const Region rounded =
      filled("M2 0H8A2 2 0 0 1 10 2V8A2 2 0 0 1 8 10H2A2 2 0 0 1 0 8V2A2 2 0 0 1 2 0Z");
  BOOST_TEST(to_path_data(offset(rounded, -2)) == "M2 2L8 2L8 8L2 8Z");
  BOOST_TEST((offset(rounded, -3, {Join::miter}) == filled("M3 3H7V7H3Z")));
}

BOOST_AUTO_TEST_CASE(curves_give_few_cubics_within_the_tolerance) {
  const Curve ellipse = Ellipse::from_radii({0, 0}, 20, 10);
  for (const double distance : {3.0, -7.0}) {
    const Region result = offset(Region(ellipse), distance);
    ExportReport report;
    const Path outline = result.to_path({}, &report);
    BOOST_TEST((report.approximated_within > 0 && report.approximated_within <= 40e-6));
    BOOST_TEST(count_of(outline, CurveKind::bezier) == std::ssize(pieces_of(outline)));
    BOOST_TEST(count_of(outline, CurveKind::bezier) <= 24);
    check_distance(result, ellipse, std::abs(distance), report.approximated_within);
  }
}

BOOST_AUTO_TEST_CASE(slivers_keep_their_bands) {
  const Region lens = filled("M0 0C3 2 7 2 10 0C7 1.9999999999 3 1.9999999999 0 0Z");
  const double middle = length(from_path_data("M0 0C3 2 7 2 10 0")).value;
  check_area(offset(lens, 1), (2 * middle) + pi, 1e-3);
  const Region needle = filled("M0 0L9 1L9 1.00000000000000000001Z");
  check_area(offset(needle, 1), (2 * std::sqrt(82)) + pi);
  // Specks of about the resolution, and far below it.
  for (int tenths = 1; tenths < 60; ++tenths) {
    const double size = tenths * 1e-13;
    const Region speck(polygon_path(std::vector{1.0, -2.0, 1 + (4 * size), -2 - (2 * size),
                                                1 + (0.4 * size), -2 + (1.6 * size)}));
    check_area(offset(speck | filled("M9 9H10V10H9Z"), 1), 5 + (2 * pi), 1e-9);
    BOOST_TEST(offset(speck | filled("M9 9H10V10H9Z"), -1).empty());
  }
  const Region pinhole = filled("M0 0H9V9H0Z") - (filled("M3 3L5 4L4 5Z") &
                                                  filled("M4 3.5000000000000000001L4.1 2L3.9 2Z"));
  check_area(offset(pinhole, -1), 49 - pi, 1e-9);
}

BOOST_AUTO_TEST_CASE(features_near_the_resolution_leave_no_flaw) {
  const StrokeStyle round{.cap = Cap::round, .join = Join::round};
  for (const char* speck :
       {"M0 0L2.1e-14 0.65e-14L4e-14 -0.8e-14A0.68e-11 0.68e-11 0 0 0 1.2e-13 -0.525e-12Z",
        "M0 0L2.9446202621097131e-14 -7.4776477422650523e-15A7.3808146563613044e-10 "
        "7.3808146563613044e-10 0 0 1 2.2019847163664785e-13 4.4881553580296597e-13Z"}) {
    check_area(stroke(from_path_data(speck), 1.5, round), pi * 0.75 * 0.75);
    check_area(offset(filled(speck), 0.75), pi * 0.75 * 0.75);
  }
  for (const char* fillet :
       {"M999998.26780146547 999999.25727533735L1000000 1000000A0.0015429557798287456 "
        "0.0015429557798287456 0 0 1 999999.9999700241 1000000.0028486716L999998.25252575276 "
        "1000000.7089578742",
        "M-0.22995698943693155 3.7847205470141785L1 1A5.4225594784651534e-06 "
        "5.4225594784651534e-06 "
        "0 0 1 1.0000101168685158 1.0000005134570975L1.9417098417577643 3.8949382241809776"})
    BOOST_TEST(stroke(from_path_data(fillet), 2, round).faces().at(0).holes.empty());
  const Path kink = from_path_data(
      "M0.36720608533981358 0.93013960827899889L0 0A1 1 0 0 1 -2.304624690060724e-12 "
      "-5.8376557253379129e-12L-0.36720608533628074 -0.93013960828714115");
  const Region band = stroke(kink, 2 * 1.0000318900138425, round);
  for (const Edge& edge : band.faces().at(0).outer.edges()) {
    const auto [x, y] = edge.from.point();
    BOOST_TEST(nearest(kink, {x, y}).distance.to_double() > 1.00003);
  }
}

BOOST_AUTO_TEST_CASE(reports_keep_within_what_was_asked) {
  ExportReport report;
  const Region far = filled("M1000000 1000000c1 1 2 1 3 0Z");
  (void)far.to_path({.arcs = 3e-6}, &report);
  BOOST_TEST(report.approximated_within <= 3e-6);
  (void)offset(far, 1).to_path({}, &report);
  BOOST_TEST(report.approximated_within <= 3e-6);
  check_refused(ErrorCode::limit_exceeded, "the distance for arcs",
                [&] { (void)far.to_path({.arcs = 2e-7}); });
  check_refused(ErrorCode::limit_exceeded, "the miter limit", [] {
    stroke(from_path_data("M0 0L1e300 0L0 1e290"), 1e299, {.miter_limit = 1e12});
  });
  check_area(stroke(from_path_data("M0 0H9"), 1, {.dashes = {1e-9, 0}}), 9);
}

BOOST_AUTO_TEST_CASE(a_fine_polygon_needs_few_crossings) {
  const Path outline = flower(6000);
  const Region region(outline);
  const Control control{.max_vertices = 20'000};
  for (const Join join : {Join::round, Join::miter}) {
    const Region core = offset(region, -0.3, {join}, {.control = &control});
    BOOST_TEST(core.faces().size() == 1);
    BOOST_TEST((holds(core, 0.4, 0) && !holds(core, 0.9, 0)));
  }
  check_distance(offset(Region(flower(300)), -0.3), flower(300), 0.3, 3e-6);
}

BOOST_AUTO_TEST_CASE(scale_and_place_do_not_matter) {
  const Path drop = from_path_data("M0 0C4 -3 9 2 5 4L3 2Z");
  const double area = offset(Region(drop), 0.5).area();
  for (const double scale : {0x1p-400, 0x1p400})
    check_area(offset(Region(drop.transformed({scale, 0, 0, scale})), scale / 2),
               area * scale * scale, 1e-9 * scale * scale);
  check_area(offset(Region(drop.transformed({1, 0, 0, 1, 5e6, -4e6})), 0.5), area, 1e-3);
  check_area(offset(Region(drop), 1e-30), Region(drop).area());
  check_area(offset(Region(drop), 1e20), pi * 1e40, 1e30);
}

BOOST_AUTO_TEST_CASE(strokes_have_svg_caps_and_joins) {
  const Path corner = from_path_data("M0 0H10V10");
  check_area(stroke(corner, 2), 40);
  check_area(stroke(corner, 2, {.cap = Cap::square}), 44);
  check_area(stroke(corner, 2, {.cap = Cap::round, .join = Join::bevel}), 39.5 + pi);
  check_area(stroke(corner, 2, {.miter_limit = 1.4}), 39.5);
  check_area(stroke(from_path_data("M0 0H10V10H0Z"), 2), 80);
  check_area(stroke(from_path_data("M0 0H10V10H0V0"), 2), 79);
  check_area(stroke(from_path_data("M0 0H10V10H0V0").reversed().transformed({0, 1, 1, 0}), 2), 79);
  check_area(stroke(PathBuilder().move_to({0, 0}).line_to({9, 0}).line_to({0, 0}).build(), 2,
                    {.cap = Cap::square}),
             20);
  check_area(stroke(Circle({0, 0}, 1), 6), 16 * pi);
  // An edge that is shorter than the width still has its whole strip.
  check_area(stroke(from_path_data("M0 0H10V0.1"), 2), 21 + 0.1);
}

BOOST_AUTO_TEST_CASE(a_subpath_of_no_length_is_a_dot) {
  const Path dots = from_path_data("M1 1Z M9 9L9 9 M20 20 M30 30H30Z Z");
  BOOST_TEST(stroke(dots, 2).empty());
  check_area(stroke(dots, 2, {.cap = Cap::round}), 3 * pi);
  BOOST_TEST(to_path_data(stroke(PathBuilder().move_to({1, 1}).close().build(), 2,
                                 {.cap = Cap::square})) == "M2 0L2 2L0 2L0 0Z");
}

BOOST_AUTO_TEST_CASE(tight_curves_and_cusps_are_swept_whole) {
  check_area(stroke(from_path_data("M1 0A1 1 0 0 1 0 1"), 10), pi / 4 * (36 + 16));
  const Bezier cusp({0, 0}, {100, 100}, {0, 100}, {100, 0});
  BOOST_TEST((holds(stroke(cusp, 10), 50, 79.99) && !holds(stroke(cusp, 10), 50, 80.01)));
  check_distance(stroke(cusp, 10, {.cap = Cap::round}), cusp, 5, 1e-4);
  BOOST_TEST(
      holds(stroke(from_path_data("M80 98C80 98 170 200 210 200"), 30, {.tolerance = 0.00016}),
            91.20375972, 88.11432299));
  BOOST_TEST(
      !holds(offset(filled("M200 300L0 200C80 200 0 0 200 0Z"), 50, {Join::bevel, 4, 0.0004}),
             -11.17655481, 157.3026209));
  BOOST_TEST(
      !holds(stroke(from_path_data("M55.562 0C55.56 0 0 300 0 0"), 20, {.tolerance = 0.00032}),
             65.0245, -3.2342));
  // Beyond its centres of curvature, this curve's normals pass its butt ends.
  const Bezier hook({0, 0}, {2, 0}, {2, 1});
  const Region swept = stroke(hook, 12, {.tolerance = 1e-3});
  for (int i = 1; i < 20; ++i) {
    const Evaluation at = evaluate(hook, i / 20.0);
    const auto [x, y] = at.point.rounded();
    const auto [normal_x, normal_y] = at.normal.rounded();
    for (const double step : {-5.99, 4.0, 5.99})
      BOOST_TEST(holds(swept, x + (step * normal_x), y + (step * normal_y)));
  }
}

BOOST_AUTO_TEST_CASE(dashes_follow_the_true_length) {
  const Path square = from_path_data("M0 0H10V10H0Z");
  BOOST_TEST(to_path_data(stroke(square, 2, {.dashes = {5}})) ==
             "M0 1L0 -1L5 -1L5 1ZM9 0L11 0L11 5L9 5ZM10 9L10 11L5 11L5 9ZM1 10L-1 10L-1 5L1 5Z");
  const Region corners = stroke(square, 2, {.dashes = {4, 6}, .dash_offset = -8});
  BOOST_TEST((corners.faces().size() == 4 && holds(corners, -0.9, -0.9)));
  check_area(stroke(square, 2, {.cap = Cap::round, .dashes = {0, 5}}), 8 * pi);
  check_area(stroke(square, 2, {.dashes = {0, 0}}), 80);
  check_area(stroke(square, 2, {.dashes = {3, 0}}), 80);
  check_area(stroke(Circle({0, 0}, 10), 1, {.dashes = {1, 2}}), 21, 1e-9);
  const Bezier wave({0, 0}, {10, 20}, {20, -20}, {30, 0});
  const Region dashed = stroke(wave, 0.5, {.dashes = {2, 1}, .tolerance = 1e-7});
  const double whole = length(wave).value;
  check_area(dashed, 0.5 * ((2 * std::floor(whole / 3)) + std::min(std::fmod(whole, 3), 2.0)),
             1e-5);
  const Region last_dot =
      stroke(wave, 1, {.cap = Cap::round, .dashes = {0, length(wave, {.to = 0.75}).value}});
  const auto [x, y] = point_at(wave, 0.75).rounded();
  BOOST_TEST((holds(last_dot, x + 0.4999, y) && holds(last_dot, x - 0.4999, y)));
}

BOOST_AUTO_TEST_CASE(fitted_arcs_are_few_and_tangent) {
  const Path source =
      from_path_data("M0 0C30 80 70 90 100 0S150 -40 200 0L200 -50A60 60 0 0 0 90 -50");
  const std::vector<Curve> pieces = pieces_of(arcs(source, 0.01));
  BOOST_TEST(pieces.size() <= 50);
  BOOST_TEST(to_path_data(pieces.back()) == "M200 -50A60 60 0 0 0 90 -50");
  const auto tangent = [](const Curve& piece, const Point& at) {
    return evaluate(piece, nearest(piece, at).points[0].s()).tangent.rounded();
  };
  for (std::size_t i = 0; i + 3 < pieces.size(); ++i) {
    BOOST_TEST((pieces[i].kind() == CurveKind::arc));
    const auto [x, y] = tangent(pieces[i], pieces[i].points().back());
    const auto [next_x, next_y] = tangent(pieces[i + 1], pieces[i].points().back());
    BOOST_TEST(std::hypot(x - next_x, y - next_y) < 1e-11);
    BOOST_TEST(nearest(source, pieces[i].points()[1]).distance.to_double() <= 0.01);
  }
  BOOST_TEST(to_path_data(arcs(Bezier({0, 0}, {1, 1}, {2, 2}, {7, 7}), 1e-6)) == "M0 0L7 7");
}

BOOST_AUTO_TEST_CASE(an_outline_in_arcs_is_valid) {
  const Region crescent = filled("M0 0C3 4 7 4 10 0C7 3.999 3 4.0005 0 0Z M0 -1C3 -9 9 -2 10 -1Z");
  for (const std::optional<Number>& grid :
       {std::optional<Number>(), std::optional(Number::parse("0.01"))}) {
    ExportReport report;
    const Path outline = crescent.to_path({.grid = grid, .arcs = 0.05}, &report);
    BOOST_TEST(count_of(outline, CurveKind::bezier) == 0);
    BOOST_TEST(count_of(outline, CurveKind::arc) > 2);
    BOOST_TEST(report.approximated_within <= 0.05 + (2 * grid.value_or(0).to_double()));
    BOOST_TEST((Region(outline, FillRule::evenodd) == Region(outline, FillRule::positive)));
    BOOST_TEST((report.source == crescent));
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named) {
  const Path path = from_path_data("M0 0C3 4 7 4 10 0Z");
  const Region region(path);
  constexpr ErrorCode invalid = ErrorCode::invalid_argument;
  constexpr ErrorCode limit = ErrorCode::limit_exceeded;
  check_refused(invalid, "the width", [&] { stroke(path, 0); });
  check_refused(invalid, "the miter limit", [&] { offset(region, 1, {Join::miter, 0.5}); });
  check_refused(invalid, "the tolerance", [&] { offset(region, 0, {.tolerance = 0}); });
  check_refused(invalid, "the tolerance", [&] { arcs(path, -1); });
  check_refused(invalid, "the distance", [&] { offset(region, Number::parse("1e400")); });
  check_refused(invalid, "the dashes", [&] { stroke(path, 1, {.dashes = {1, -1}}); });
  check_refused(invalid, "the curve", [&] { stroke(Line({0, 0}, {1, 1}), 1); });
  check_refused(limit, "the width", [&] { stroke(path, 1e-15); });
  check_refused(limit, "the tolerance", [&] { offset(region, 1, {.tolerance = 1e-14}); });
  check_refused(limit, "the distance for arcs", [&] { (void)region.to_path({.arcs = 1e-14}); });
  check_refused(limit, "the dashes", [&] { stroke(path, 1, {.dashes = {1e-9}}); });
  check_refused(limit, "the dashes",
                [&] { stroke(path, 1, {.dashes = {Number::parse("1e-900")}}); });
  const Control control{.max_vertices = 100};
  check_refused(limit, "the tolerance",
                [&] { offset(region, 1, {.tolerance = 1e-9}, {.control = &control}); });
}

BOOST_AUTO_TEST_SUITE_END()
