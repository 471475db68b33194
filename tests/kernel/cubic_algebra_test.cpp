// The algebra of cubics in fixed-size integers, against the general algebra.
#include "kernel/intersect/cubic_algebra.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>

#include "predicates/floating/rounding_watch.hpp"
#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using Controls = std::array<Points, 2>;

bool is_solved_as_cubics(const Curve& a, const Curve& b) {
  const detail::Spans first(a);
  const detail::Spans second(b);
  const detail::SpanPair pair{first, 0, second, 0};
  std::array<detail::FilterSpan, 2> storage;
  detail::CubicAlgebra algebra(pair, first.filter_span(0, storage[0]),
                               second.filter_span(0, storage[1]));
  detail::Solutions isolated;
  detail::ExactAnswer exact;
  return algebra.solve(isolated, exact);
}

/// As it is, or on a grid of decimals, of long doubles, of thirds, or of the longest short
/// integers.
Affine any_grid(Random& random) {
  const std::array maps{Affine{}, Affine{exact("2.54"), 0, 0, exact("2.54"), exact("-12.345"), 7},
                        Affine{1234567, 89, -1011, 7654321, 0x1p-20, 0},
                        Affine{exact("1/3"), 0, 1, exact("5/7"), 0, 0},
                        Affine{1021, 2, -3, 1019, 0, 0}};
  return maps.at(random.integer(0, 4));
}

/// Checks each pair, and that at least so many in a hundred need no general algebra.
void check_cubics(int count, int percent, const std::function<Controls(Random&)>& draw) {
  Random random(count);
  int solved = 0;
  for (int i = 0; i < trials(count); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Controls controls = draw(random);
    const Affine map = any_grid(random);
    const int first = random.integer(0, 1);
    const Curve a = Bezier(controls.at(first)).transformed(map);
    const Curve b = Bezier(controls.at(1 - first)).transformed(map);
    const Intersections found = intersect(a, b);
    BOOST_TEST(answer_of(found) == answer_of(intersect(a, b, {Stage::exact})));
    solved += found.stage() == Stage::filter || is_solved_as_cubics(a, b) ? 1 : 0;
  }
  BOOST_TEST(100 * solved >= percent * trials(count));
}

Points on_lattice(Random& random, int degree, int side) {
  Points points(degree + 1);
  for (Point& point : points) point = {random.integer(0, side), random.integer(0, side)};
  return points;
}

BOOST_AUTO_TEST_SUITE(cubic_algebra)

BOOST_AUTO_TEST_CASE(crowded_lattices) {
  check_cubics(600, 90, [](Random& random) {
    const int side = random.integer(2, 4);
    return Controls{on_lattice(random, 3, side), on_lattice(random, random.integer(1, 3), side)};
  });
}

BOOST_AUTO_TEST_CASE(straight_cubics_that_turn_back) {
  check_cubics(200, 85, [](Random& random) {
    Points straight = on_lattice(random, 3, 3);
    for (Point& point : straight) point.y = 1;
    return Controls{straight, on_lattice(random, random.integer(1, 3), 3)};
  });
}

BOOST_AUTO_TEST_CASE(tangencies_at_any_denominator) {
  check_cubics(150, 95, [](Random& random) {
    constexpr std::array<std::int64_t, 5> denominators{7, 64, 1000, 999'983, 1'000'000'000'039};
    // A few touch outside a span, where that is no contact.
    const auto parameter = [&] {
      const std::int64_t denominator = denominators.at(random.integer(0, 4));
      const double near = (1.1 * random.unit()) - 0.05;
      return Number(std::round(near * static_cast<double>(denominator))) / denominator;
    };
    const Points a = on_lattice(random, random.integer(1, 3), 16);
    const Number s = parameter();
    return Controls{a, tangent_to(random, a, s, parameter())};
  });
}

BOOST_AUTO_TEST_CASE(pieces_of_one_curve) {
  check_cubics(250, 90, [](Random& random) {
    const Points whole = on_lattice(random, random.integer(1, 3), 9);
    const int steps = random.coin() ? 2 : 10;
    const auto piece = [&] {
      const int from = random.integer(-steps, 2 * steps);
      const int length = random.integer(1, 2 * steps) * (2 * from > steps ? -1 : 1);
      return restricted(whole, Number(from) / steps, Number(from + length) / steps);
    };
    return Controls{piece(), piece()};
  });
}

BOOST_AUTO_TEST_CASE(a_control_point_a_few_ulps_from_a_shared_end) {
  check_cubics(80, 90, [](Random& random) {
    Controls pair{on_lattice(random, 3, 9), on_lattice(random, 3, 9)};
    auto& [a, b] = pair;
    b[0] = a[random.coin() ? 0 : 3];
    const Number back = std::ldexp(1.0, -random.integer(30, 50));
    const Number aside = back * std::ldexp(random.integer(-1, 1), -random.integer(0, 30));
    b[1] = {b[0].x - (back * (b[2].x - b[0].x)) + aside, b[0].y - (back * (b[2].y - b[0].y))};
    if (random.coin()) std::ranges::reverse(b);
    return pair;
  });
}

BOOST_AUTO_TEST_CASE(a_crossing_far_less_than_an_ulp_from_an_end_rounds_in_fixed_point) {
  const Point joint{8.382800000000005, 22.157600000000006};
  const Bezier a({6.433, 18.648000000000003}, {6.820216986323827, 19.94563760179636},
                 {7.485589873958222, 21.143295149463643}, joint);
  const Bezier b(joint, {8.382800000000001, 22.157600000000002}, {8.512800000000002, 22.2876},
                 {8.512800000000002, 22.317600000000002});
  const detail::RoundingWatch watch;
  const Contact crossing = intersect(a, b).points().front();
  BOOST_TEST(crossing.s() == 1);
  BOOST_TEST(crossing.t() == 2.732856676000102e-14);
  BOOST_TEST(!watch.needed_big_numbers());
  BOOST_TEST(agreed_answer(a, b).points.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_node_gives_contacts_beside_the_overlap) {
  // (z^2, z^3 - z) is at its node for z = -1 and z = 1.
  const Bezier a(from_monomials({0, 0, 1, 0}, {0, -1, 0, 1}, -2, 2));
  const Bezier b(from_monomials({0, 0, 1, 0}, {0, -1, 0, 1}, 4, 0));
  BOOST_TEST(is_solved_as_cubics(a, b));
  const Answer expected{{{0.25, 0.75, 1, 0}}, {{{0.5, 1}, {1, 0.5}, false}}};
  BOOST_TEST(agreed_answer(a, b) == expected);
}

BOOST_AUTO_TEST_CASE(rays_and_lines_that_touch) {
  const Bezier valley({-3, 1}, {0, -2}, {3, 4});
  for (const Curve& straight : {Curve(Line({5, 0}, {1, 0})), Curve(Ray({5, 0}, {-1, 0})),
                                Curve(Ray({5, 0}, {1, 0})), Curve(Ray({-1, 0}, {1, 0}))}) {
    BOOST_TEST(is_solved_as_cubics(valley, straight));
    BOOST_CHECK_NO_THROW(agreed_answer(valley, straight));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
