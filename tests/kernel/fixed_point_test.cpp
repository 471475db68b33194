// Fixed-point arithmetic, and the rounding that is built on it, against exact algebra.
#include "predicates/floating/fixed_point.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>

#include "kernel/filter/fixed_point_rounding.hpp"
#include "kernel/intersect/curve_pair.hpp"
#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using detail::FixedPoint;
using detail::Rational;

/// Takes off one double at a time.
Rational exact_value(FixedPoint number) {
  Rational sum = 0;
  while (number != FixedPoint{}) {
    sum += Rational(number.to_double());
    number = number - FixedPoint::from_double(number.to_double());
  }
  return sum;
}

/// A multiple of the unit. Sparse ones have the long runs of ones and zeros that carries cross.
Rational random_units(Random& random) {
  Rational sum = 0;
  const bool is_sparse = random.coin();
  for (int terms = random.integer(0, 8); terms > 0; --terms) {
    const double digits = is_sparse ? 1 : std::floor(random.unit() * 0x1p40);
    const double term = std::ldexp(digits, random.integer(-192, is_sparse ? 26 : -14));
    sum += Rational(random.coin() ? term : -term);
  }
  return sum;
}

bool is_within(const Rational& value, const Rational& truth, double error) {
  return abs(value - truth) <= Rational(error);
}

bool matches(const detail::Refinement& refined, const Hit& hit, const std::array<bool, 2>& angles) {
  const std::array parameters{hit.s, hit.t};
  for (std::size_t i = 0; i < 2; ++i) {
    const auto rounded = refined.parameters[i].value_or(detail::DoubleDouble{}).nearest();
    if (!angles[i] && rounded != parameters[i]) return false;
  }
  return refined.coordinates[0] == hit.x && refined.coordinates[1] == hit.y;
}

/// Checks that fixed point alone rounds each solution of the filter's, and counts them.
int check_rounding(const Curve& a, const Curve& b) {
  const std::vector<Hit> truth = answer_of(intersect(a, b, {Stage::exact})).points;
  detail::CurvePair pair(a, b);
  const detail::Spans first(a);
  const detail::Spans second(b);
  int count = 0;
  for (detail::SpanIndex both = 0; both < first.size() * second.size(); ++both) {
    const detail::SpanIndex on_a = both % first.size();
    const detail::SpanIndex on_b = both / first.size();
    detail::SpanAnswer answer;
    pair.solve_spans(on_a, on_b, answer);
    for (const detail::Solution& solution : answer.points) {
      if (solution.exact) continue;
      std::array<detail::FilterSpan, 2> storage;
      const detail::Refinement refined = detail::refine_in_fixed_point(
          first.filter_span(on_a, storage[0]), second.filter_span(on_b, storage[1]), solution);
      BOOST_TEST(std::ranges::any_of(truth, [&](const Hit& hit) {
        return matches(refined, hit, {first.is_angular(on_a), second.is_angular(on_b)});
      }));
      ++count;
    }
  }
  return count;
}

/// Moves each coordinate to a nearby double, decimal, or fraction that is neither.
Points rounded_to(int kind, Points points) {
  const double denominator = std::array{0x1p53, 1e11, 1e15, 3e15}[kind];
  const auto rounded = [denominator](const Number& value) {
    return Number(std::round(value.to_double() * denominator)) / denominator;
  };
  for (Point& point : points) point = {rounded(point.x), rounded(point.y)};
  return points;
}

Curve any_span_or_conic(Random& random) {
  const Points points = random_points(random, random.integer(2, 3), false);
  switch (random.integer(0, 4)) {
    case 0:
      return Line(points[0], {points[1].x / 64, points[1].y / 64});
    case 1:
      return Circle(points[0], 0.2 + random.unit());
    case 2:
      return Bezier::rational(Points{points[0], points[1], points[2]},
                              std::vector<Number>{1, 0.1 + random.unit(), 3});
    case 3:
      return Bezier(random_points(random, 4, false));
    default:
      return Bezier(rounded_to(random.integer(0, 3), points));
  }
}

BOOST_AUTO_TEST_SUITE(fixed_point)

BOOST_AUTO_TEST_CASE(arithmetic_keeps_within_its_bounds) {
  Random random(1);
  for (int i = 0; i < trials(1000); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Rational x = random_units(random);
    const Rational y = random_units(random);
    const FixedPoint a = FixedPoint::from_rational(x);
    const FixedPoint b = FixedPoint::from_rational(y);
    BOOST_TEST((exact_value(a + b) == x + y && exact_value(a - b) == x - y));
    BOOST_TEST(is_within(exact_value(a * b), x * y, FixedPoint::product_error));
    BOOST_TEST((exact_value(a * FixedPoint::from_integer(3)) == x * 3));
    const int divisor = random.integer(1, 1 << 30);
    BOOST_TEST((a.divided_by(divisor) == FixedPoint::from_rational(x / divisor)));
    const int exponent = random.integer(-300, 30);
    BOOST_TEST((FixedPoint::from_double(a.to_double(), exponent) ==
                FixedPoint::from_rational(a.to_double(), exponent)));
    const detail::DoubleDouble held = a.to_double_double(0);
    BOOST_TEST(is_within(Rational(held.head) + held.tail.middle(), x, held.tail.radius()));
  }
}

BOOST_AUTO_TEST_CASE(rounds_crossings_of_every_kind_of_span) {
  Random random(2);
  int count = 0;
  for (int i = 0; i < trials(100); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Curve a = any_span_or_conic(random);
    count += check_rounding(a, any_span_or_conic(random));
  }
  BOOST_TEST(count > 40);
}

BOOST_AUTO_TEST_CASE(rounds_crossings_of_a_curve_and_a_rounded_piece_of_it) {
  Random random(3);
  int count = 0;
  for (int i = 0; i < trials(60); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Points a = rounded_to(i % 4, random_points(random, random.integer(2, 3), false));
    const Number from = random.unit() / 2;
    const Points b = restricted(a, from, from + 0.1 + (random.unit() / 3));
    count += check_rounding(Bezier(a), Bezier(rounded_to(i % 4, b)));
  }
  BOOST_TEST(count > 40);
}

BOOST_AUTO_TEST_CASE(rounds_a_coordinate_that_is_tiny_beside_the_curves) {
  const Bezier arch({-1, 0}, {-0.5, 1}, {0.5, 1}, {1, 0});
  BOOST_TEST(check_rounding(arch, Segment({-1e-30, 0}, {1e-3 * 0x1p-80, 2})) == 1);
}

// Double-double arithmetic isolates these crossings, but bounds them only roughly.
BOOST_AUTO_TEST_CASE(narrows_the_bounds_of_an_ill_conditioned_crossing) {
  const Bezier a(
      {0.14259037812816777, 0.11044302976742693}, {0.80211300337995339, 0.41859709825398461},
      {0.7676672286959918, 0.046513400486583367}, {0.62876241171285718, 0.28226222909098497});
  const Bezier b(
      {0.36932110797656148, 0.20002574031407733}, {0.74405516998833288, 0.31616503341554913},
      {0.75285697447477229, 0.12944605971846052}, {0.66566411393597391, 0.22967895413952094});
  const Intersections found = intersect(a, b);
  BOOST_TEST((found.stage() == Stage::filter));
  BOOST_TEST(check_rounding(a, b) > 0);
  BOOST_TEST(answer_of(found) == answer_of(intersect(a, b, {Stage::exact})));
  for (const Contact& hit : found.points())
    BOOST_TEST(hit.s_enclosure().upper - hit.s_enclosure().lower < 0x1p-20);
}

// The two crossings are some 2^-27 apart, and their bounds must put them in order.
BOOST_AUTO_TEST_CASE(near_tangencies_need_no_later_stage) {
  Random random(4);
  for (int i = 0; i < trials(500); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Points a = random_points(random, 3, false);
    const Number s = random.unit();
    const Number t = random.unit();
    const Points onwards = restricted(a, s, s + 1);
    const Points bend = random_points(random, 1, false);
    const Points b = from_monomials(
        {onwards[0].x, onwards[1].x - onwards[0].x, bend[0].x, bend[1].x},
        {onwards[0].y, onwards[1].y - onwards[0].y, bend[0].y, bend[1].y}, -t, 1 - t);
    BOOST_TEST((intersect(Bezier(a), Bezier(rounded_to(0, b))).stage() == Stage::filter));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
