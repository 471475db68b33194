// Predicates on constructed points.
#include <boost/test/unit_test.hpp>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using enum Direction;
constexpr auto bad_argument = ErrorCode::invalid_argument;

Contact contact_of(const Curve& a, const Curve& b, std::size_t index = 0) {
  const Contacts points = intersect(a, b).points();
  BOOST_REQUIRE(index < points.size());
  return points[index];
}

CurvePoint origin_on(const Curve& curve) { return locate(curve, {0, 0}).at(0); }

Bezier graph_of(std::vector<Number> heights) {
  return Bezier(from_monomials({0, 1}, std::move(heights), -1, 1));
}

bool are_same(const CurvePoint& p, const CurvePoint& q) {
  return agreed([&](const Options& options) { return same_point(p, q, options); });
}

Orientation turn_of(const CurvePoint& p, const CurvePoint& q, const CurvePoint& r) {
  return agreed([&](const Options& options) { return orientation(p, q, r, options); });
}

CurveSide side(const Curve& curve, const Curve& other, Direction direction) {
  return agreed([&](const Options& options) {
    return side_of(origin_on(curve), {origin_on(other), direction}, options);
  });
}

BOOST_AUTO_TEST_SUITE(constructed_points)

BOOST_AUTO_TEST_CASE(three_curves_through_one_irrational_point) {
  // All pass through (sqrt 2, sqrt 2).
  const Circle circle({0, 0}, 2);
  const Ray diagonal({0, 0}, {1, 1});
  const Bezier cubic(from_monomials({0, 1}, {0, -1, 0, 1}, 1, 2));
  const Contact first = contact_of(circle, diagonal);
  const Contact second = contact_of(diagonal, cubic);
  const Contact third = contact_of(cubic, circle);
  BOOST_TEST(are_same(first.on_a(), first.on_b()));
  BOOST_TEST(are_same(first.on_a(), second.on_b()));
  BOOST_TEST(are_same(second.on_a(), third.on_b()));
  BOOST_CHECK(std::is_eq(compare_x(first.on_b(), third.on_a())) &&
              std::is_eq(compare_y(first.on_b(), third.on_a())));
  BOOST_CHECK(std::is_eq(compare_along(first.on_a(), third.on_b())));

  const Contact beside = contact_of(circle, Ray({0, 0}, {1, 1 + exact("1e-100")}));
  BOOST_CHECK(beside.point() == first.point() && !are_same(beside.on_a(), second.on_b()));
  BOOST_CHECK(std::is_lt(compare_x(beside.on_b(), second.on_b())) &&
              std::is_gt(compare_y(beside.on_b(), second.on_b())));
  BOOST_CHECK(std::is_lt(compare_along(third.on_b(), beside.on_a())));
  BOOST_CHECK(std::is_gt(compare_x(first.on_a(), Point{1, 9})) &&
              !are_same(first.on_a(), Point{1, 9}));
  BOOST_TEST(is_refused([&] { return compare_along(first.on_a(), first.on_b()); }, bad_argument,
                        "both are on it"));
}

BOOST_AUTO_TEST_CASE(orientation_of_three_points) {
  BOOST_CHECK(turn_of(Point{0, 0}, Point{1, 0}, Point{0, 1}) == Orientation::counter_clockwise);
  BOOST_CHECK(turn_of(Point{0.1, 0.1}, Point{0.2, 0.2}, Point{0.3, 0.3}) == Orientation::collinear);
  const Line line({0, 0}, {3, 1});
  const auto on_line = [&](int radius) { return contact_of(Circle({0, 0}, radius), line).on_a(); };
  BOOST_CHECK(turn_of(on_line(1), on_line(2), on_line(3)) == Orientation::collinear);
  BOOST_CHECK(turn_of(on_line(1), on_line(2), Point{3, 1 - exact("1e-200")}) ==
              Orientation::clockwise);

  // Points (x, x^3) are in line when their x add up to zero, as the roots of x^3 - 3 x - 1 do.
  const Bezier cubic(from_monomials({0, 1}, {0, 0, 0, 1}, -2, 2));
  const auto through = [&](const Number& constant, std::size_t index) {
    return contact_of(cubic, Bezier(from_monomials({0, 1}, {constant, 6, 0, -1}, -2, 2)), index)
        .on_b();
  };
  BOOST_CHECK(turn_of(through(2, 0), through(2, 1), through(2, 2)) == Orientation::collinear);
  BOOST_CHECK(turn_of(through(2, 0), through(2, 1), through(2 + exact("1e-300"), 2)) ==
              Orientation::counter_clockwise);
}

BOOST_AUTO_TEST_CASE(the_side_on_which_a_curve_leaves) {
  const Bezier parabola = graph_of({0, 0, 1});
  BOOST_CHECK(side(parabola, graph_of({0, 1}), forward) == CurveSide::left);
  BOOST_CHECK(side(parabola, graph_of({0, 1}), backward) == CurveSide::right);
  BOOST_CHECK(side(parabola, graph_of({0, 0, 1, 0, 0, 1}), forward) == CurveSide::left);
  BOOST_CHECK(side(parabola, graph_of({0, 0, 1, 0, 0, 1}), backward) == CurveSide::right);
  BOOST_CHECK(side(parabola.reversed(), graph_of({0, 0, 2}), forward) == CurveSide::right);
  BOOST_CHECK(side(parabola, Bezier(from_monomials({0, 0, 1}, {0, 0, 0, 0, 1}, -1, 1)), backward) ==
              CurveSide::along);
  const Path corner = polyline({{0, 1}, {0, 0}, {1, 0}});
  BOOST_CHECK(side(corner, graph_of({0, 1}), forward) == CurveSide::left);
  BOOST_CHECK(side(corner, graph_of({0, -1}), backward) == CurveSide::right);

  BOOST_TEST(is_refused([&] { return side(Ray({0, 0}, {1, 0}), parabola, forward); }, bad_argument,
                        "at its end"));
  BOOST_TEST(is_refused([&] { return side(parabola, Ray({0, 0}, {1, 0}), backward); }, bad_argument,
                        "ends at the point"));
  BOOST_TEST(is_refused([&] { return side(polyline({{1, 1}, {0, 0}, {2, 2}}), parabola, forward); },
                        bad_argument, "turns back"));
  BOOST_TEST(is_refused(
      [&] { return side_of(origin_on(parabola), {locate(parabola, {1, 1}).at(0), backward}); },
      bad_argument, "one point"));
}

BOOST_AUTO_TEST_CASE(tangent_curves_are_ordered_round_their_point) {
  const std::vector<Curve> curves{graph_of({0, 0, 1}),    graph_of({0}),
                                  graph_of({0, 0, 0, 1}), Circle({0, 0.5}, 0.5),
                                  Line({0, 0}, {0, 1}),   Segment({2, 0}, {-2, 0})};
  std::vector<Departure> departures;
  for (const Curve& curve : curves) {
    departures.push_back({origin_on(curve), forward});
    departures.push_back({origin_on(curve), backward});
  }
  BOOST_CHECK((agreed([&](const Options& options) { return order_around(departures, options); }) ==
               std::vector<std::size_t>{2, 11, 4, 0, 6, 8, 7, 1, 3, 10, 5, 9}));
  BOOST_CHECK(std::is_eq(compare_around(departures[2], departures[11])));
  const Contact crossing = contact_of(Circle({0, 0}, 2), Ray({0, 0}, {1, 1}));
  BOOST_CHECK(stage_of([&](const Options& options) {
                return compare_around({crossing.on_a()}, {crossing.on_b()}, options);
              }) == Stage::filter);
}

BOOST_AUTO_TEST_CASE(sides_agree_with_the_kinds_of_contacts) {
  Random random(51);
  int checked = 0;
  for (int i = 0; i < trials(200); ++i) {
    const Curve a = random_curve(random, i % 4 != 0);
    const Curve b = Circle(random_point(random, true), random.integer(1, 2));
    for (const Contact& hit : intersect(a, b).points()) {
      if (hit.kind() == ContactKind::end) continue;
      const auto leaves = [&](Direction direction) {
        return agreed([&](const Options& options) {
          return side_of(hit.on_b(), {hit.on_a(), direction}, options);
        });
      };
      BOOST_TEST((leaves(forward) != leaves(backward)) == (hit.kind() == ContactKind::cross));
      BOOST_CHECK(hit.on_a().s() == hit.s() && hit.on_b().s() == hit.t() &&
                  hit.on_a().point() == hit.point());
      ++checked;
    }
  }
  BOOST_TEST(checked > trials(100));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
