#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "kernel/numbers/exact_double.hpp"
#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using std::numbers::pi;

Point on_unit_circle(const Number& degrees) { return Affine::rotation(degrees) * Point{1, 0}; }

bool passes_through(const Curve& curve, const Point& point) {
  return !intersect(curve, Segment(point, point)).empty();
}

BOOST_AUTO_TEST_SUITE(construction)

BOOST_AUTO_TEST_CASE(an_angle_gives_a_point_exactly_on_the_circle_and_mirrors_exactly) {
  Random random(7);
  for (int i = 0; i < trials(200); ++i) {
    const Number angle = i < 24 ? Number(15 * i) : Number(360 * random.unit());
    const auto [x, y] = on_unit_circle(angle);
    BOOST_CHECK(x * x + y * y == 1);
    const long double radians = angle.to_double() * std::numbers::pi_v<long double> / 180;
    BOOST_TEST(std::abs(x.to_double() - std::cos(radians)) < 1e-15);
    BOOST_TEST(std::abs(y.to_double() - std::sin(radians)) < 1e-15);
    BOOST_CHECK((on_unit_circle(-angle) == Point{x, -y}));
    BOOST_CHECK((on_unit_circle(180 - angle) == Point{-x, y}));
    BOOST_CHECK((on_unit_circle(angle + 900) == Point{-x, -y}));
  }
  BOOST_CHECK((on_unit_circle(-270) == Point{0, 1}));
  BOOST_TEST(on_unit_circle(30).y.to_double() == 0.5);
}

BOOST_AUTO_TEST_CASE(arcs_with_a_common_angle_meet_end_to_end) {
  const Circle circle({1, 2}, 3);
  const Answer answer = agreed_answer(Arc(circle, 10, 27), Arc(circle, 100, -63));
  BOOST_REQUIRE(answer.points.size() == 1);
  BOOST_CHECK(answer.points[0].kind == ContactKind::end && answer.overlaps.empty());
}

BOOST_AUTO_TEST_CASE(sweeps_too_small_to_part_the_ends_give_a_point_or_a_whole_turn) {
  const Circle circle({0, 0}, 1);
  const Line axis({0, 0}, {1, 0});
  BOOST_TEST(intersect(Arc(circle, 30, exact("1e-40")), axis).empty());
  BOOST_TEST(intersect(Arc(circle, 30, 360 - exact("1e-40")), axis).points().size() == 2);
  BOOST_TEST(agreed_answer(Arc(circle, 180, 0), axis) ==
             (Answer{{{pi, -1, -1, 0, ContactKind::end, 0}}}));
}

BOOST_AUTO_TEST_CASE(a_wide_polar_sweep_may_be_a_short_arc) {
  const Ellipse needle({0, 0}, {3 + exact("1e-30"), -3}, {-4, 4});
  BOOST_TEST(intersect(Arc(needle, 0, 90, Angles::polar), Segment({1, 0}, {1, -2})).empty());
}

BOOST_AUTO_TEST_CASE(polar_angles_are_directions_from_the_centre) {
  const Ellipse ellipse({0, 0}, {0, 1}, {5, 0});  // Its parameter runs clockwise.
  const Arc arc(ellipse, 0, 45, Angles::polar);
  BOOST_TEST(passes_through(arc, {5, 0}));
  BOOST_TEST(passes_through(arc, {3, exact("4/5")}));
  BOOST_TEST(intersect(arc, Ray({0, 0}, {1, 0.999999999})).points().size() == 1);
  BOOST_TEST(intersect(arc, Ray({0, 0}, {1, 1.000000001})).empty());
}

BOOST_AUTO_TEST_CASE(three_points_and_bulges_choose_the_right_arc) {
  BOOST_TEST(passes_through(Arc::through({3, 4}, {-5, 0}, {4, 3}), {0, -5}));
  BOOST_TEST(passes_through(Arc::through({4, 3}, {3, 4}, {0, 5}), {exact("7/5"), exact("24/5")}));
  BOOST_TEST(!passes_through(Arc::through({4, 3}, {3, 4}, {0, 5}), {-5, 0}));
  BOOST_TEST(passes_through(Arc::from_bulge({0, 0}, {2, 0}, 0.5), {1, -0.5}));
  BOOST_TEST(passes_through(Arc::from_bulge({0, 0}, {2, 0}, -3), {1, 3}));
  BOOST_TEST(passes_through(Arc::from_bulge({0, 0}, {2, 0}, 0), {1, 0}));
}

BOOST_AUTO_TEST_CASE(svg_flags_choose_among_four_arcs) {
  const auto arc = [](bool large, bool sweep) {
    return Arc::from_svg({0, 0}, {8, 0}, {5, 5, 0, large, sweep});
  };
  BOOST_TEST(passes_through(arc(false, false), {4, 2}));
  BOOST_TEST(passes_through(arc(false, true), {4, -2}));
  BOOST_TEST(passes_through(arc(true, false), {4, 8}));
  BOOST_TEST(passes_through(arc(true, true), {4, -8}));
  BOOST_TEST(passes_through(Arc::from_svg({0, 0}, {8, 0}, {-2, 1, 0, false, false}), {4, 2}));
  BOOST_TEST(passes_through(Arc::from_svg({0, 0}, {8, 0}, {1, 2, 90, false, false}), {4, 2}));
  BOOST_TEST(passes_through(Arc::from_svg({0, 0}, {8, 0}, {0, 1}), {4, 0}));
}

BOOST_AUTO_TEST_CASE(the_two_svg_arcs_of_one_ellipse_share_its_rounded_centre) {
  const Point start{0, 0};
  const Point end{1, exact("0.3")};
  const Curve small = Arc::from_svg(start, end, {3, 2, 17, false, true});
  const Answer rest = agreed_answer(small, Arc::from_svg(end, start, {3, 2, 17, true, true}));
  BOOST_REQUIRE(rest.points.size() == 2);
  BOOST_CHECK(rest.points[0].multiplicity == 0 && rest.points[1].multiplicity == 0);
  const Answer back = agreed_answer(small, Arc::from_svg(end, start, {3, 2, 17, false, false}));
  BOOST_CHECK(back.points.empty() && back.overlaps.size() == 1);
}

BOOST_AUTO_TEST_CASE(bad_curves_are_refused_with_their_cause) {
  const auto invalid = ErrorCode::invalid_curve;
  const Point p{1, 2};
  const Point q{2, 4};
  BOOST_TEST(is_refused([&] { return Ray(p, p); }, invalid, "a ray needs two"));
  BOOST_TEST(is_refused([&] { return Line(p, p); }, invalid, "a line needs two"));
  BOOST_TEST(is_refused([&] { return Circle(p, 0); }, invalid, "radius"));
  BOOST_TEST(is_refused([&] { return Ellipse::from_radii(p, 1, -1); }, invalid, "radius"));
  BOOST_TEST(is_refused([&] { return Ellipse(p, p, q); }, invalid, "parallel"));
  BOOST_TEST(is_refused([&] { return Arc(Circle(p, 1), 0, 361); }, invalid, "sweep"));
  BOOST_TEST(is_refused([&] { return Arc::through({0, 0}, p, q); }, invalid, "one line"));
  BOOST_TEST(is_refused([&] { return Arc::from_bulge(p, p, 1); }, invalid, "different"));
  BOOST_TEST(is_refused([&] { return Bezier(Points(1)); }, invalid, "2 to 11"));
  BOOST_TEST(is_refused([&] { return Bezier(Points(12)); }, ErrorCode::limit_exceeded, "not 12"));
  BOOST_TEST(is_refused([&] { return Bezier::rational({p, q}, {1, 0}); }, invalid, "weight 1"));
  BOOST_TEST(is_refused([&] { return Bezier::rational({p, q}, {1}); }, invalid, "as many"));
  BOOST_TEST(
      is_refused([&] { return Path({{Segment(p, q), Segment(p, q)}}); }, invalid, "piece 1"));
  using Subpaths = std::vector<std::vector<Curve>>;
  BOOST_TEST(is_refused([&] { return Path(Subpaths{{Ray(p, q)}}); }, invalid, "a ray"));
  BOOST_TEST(
      is_refused([&] { return Path(Subpaths{{PathBuilder().build()}}); }, invalid, "itself"));
  const auto argument = ErrorCode::invalid_argument;
  BOOST_TEST(is_refused([&] { return Ray(p, q).reversed(); }, argument, "ray"));
  BOOST_TEST(
      is_refused([&] { return Ray(p, q).transformed({1, 2, 2, 4}); }, argument, "invertible"));
}

BOOST_AUTO_TEST_CASE(a_double_is_known_only_if_nothing_was_rounded) {
  using detail::ExactDouble;
  BOOST_TEST(((ExactDouble(3) / 4 - 0.25) * 6).value() == 3);
  BOOST_TEST((ExactDouble(1) / 3 * 0).value() == 0);
  for (const ExactDouble rounded :
       {ExactDouble(1) / 3 * 3, ExactDouble(1) + 0x1p-60, ExactDouble(0.1) * 0.1,
        ExactDouble(0x1p-600) * 0x1p-600, ExactDouble(0x1p-600) / 0x1p600,
        ExactDouble(0x1p600) * 0x1p600, ExactDouble(0x1p600) / 0x1p-600})
    BOOST_TEST(!rounded.is_known());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
