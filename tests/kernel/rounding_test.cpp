// Rounding by the filter, for doubles and for decimals that are held inline.
#include <boost/test/unit_test.hpp>
#include <tuple>
#include <vector>

#include "kernel/access.hpp"
#include "predicates/floating/rounding_watch.hpp"
#include "predicates/floating/sine_table.hpp"
#include "tests/support/answer.hpp"
#include "tests/support/random.hpp"

namespace truecurve::testing {
namespace {

Number in_thousandths(Random& random) { return Number(random.integer(-9999, 9999)) / 1000; }
Number in_doubles(Random& random) { return (random.unit() * 20) - 10; }
using Draw = Number (*)(Random&);

Curve drawn_curve(Random& random, Draw draw, int degree, const Point& start) {
  std::vector<Point> points{start};
  while (std::ssize(points) <= degree) points.push_back({draw(random), draw(random)});
  return Bezier(points);
}
Curve drawn_curve(Random& random, Draw draw, int degree) {
  return drawn_curve(random, draw, degree, {draw(random), draw(random)});
}

/// How many contacts there are, after checking them against exact algebra, and that they needed no
/// big numbers.
std::size_t contacts_by_filter(const Curve& a, const Curve& b) {
  const Answer expected = answer_of(intersect(a, b, {Stage::exact}));
  const Intersections found = intersect(a, b);
  const detail::RoundingWatch watch;
  for (const Contact& hit : found.points())
    static_cast<void>(std::tuple(hit.s(), hit.t(), hit.point()));
  BOOST_TEST(!watch.needed_big_numbers());
  BOOST_TEST((found.stage() == Stage::filter));
  BOOST_TEST(answer_of(found) == expected);
  return expected.points.size();
}

BOOST_AUTO_TEST_SUITE(filter_rounding)

BOOST_AUTO_TEST_CASE(short_decimals_are_held_inline_and_come_back_exactly) {
  const auto is_inline = [](const char* x, const char* y) {
    const Point point{Number::parse(x), Number::parse(y)};
    const Bezier curve(point, {0.5, -3}, point);
    BOOST_TEST((curve.points() == std::vector<Point>{point, {0.5, -3}, point}));
    return detail::Access::chain(curve) == nullptr;
  };
  BOOST_TEST(is_inline("0.1", "-12.345"));
  BOOST_TEST(is_inline("9999.99999999999", "-0.00000000001"));
  BOOST_TEST(is_inline("99999999999999.9", "0"));
  BOOST_TEST(!is_inline("10000.00000000001", "0"));
  BOOST_TEST(!is_inline("0.000000000001", "0"));
  BOOST_TEST(!is_inline("0.1", "1/3"));
  BOOST_TEST(!is_inline("0.1", "0x1.999999999999ap-4"));
}

BOOST_AUTO_TEST_CASE(a_decimal_is_not_its_double) {
  const Point tenth{Number::parse("0.1"), 0};
  const Segment left({-1, 0}, tenth);
  BOOST_TEST(agreed_answer(left, Segment({0.1, 0}, {1, 1})).points.empty());
  BOOST_TEST(agreed_answer(left, Segment(tenth, {1, 1})).points.size() == 1U);
  BOOST_TEST(agreed_answer(left, Segment(tenth, {1, Number(1) / 3})).points.size() == 1U);
}

BOOST_AUTO_TEST_CASE(crossings_of_polynomial_curves) {
  Random random(1);
  std::size_t count = 0;
  for (int i = 0; i < trials(300); ++i) {
    const Curve a =
        drawn_curve(random, random.coin() ? in_doubles : in_thousandths, random.integer(1, 3));
    count += contacts_by_filter(
        a, drawn_curve(random, random.coin() ? in_doubles : in_thousandths, random.integer(1, 3)));
  }
  BOOST_TEST(count > 80U);
}

BOOST_AUTO_TEST_CASE(crossings_past_a_shared_end) {
  Random random(2);
  std::size_t crossings = 0;
  for (int i = 0; i < trials(200); ++i) {
    const Draw draw = random.coin() ? in_doubles : in_thousandths;
    const Point joint{draw(random), draw(random)};
    const auto leaving = [&] {
      const Curve curve = drawn_curve(random, draw, random.integer(2, 3), joint);
      return random.coin() ? curve : curve.reversed();
    };
    const Curve a = leaving();
    crossings += contacts_by_filter(a, leaving()) - 1;
  }
  BOOST_TEST(crossings > 50U);
}

// `b` leaves the joint away from `a`, but meets another branch of it within 2^-20.
BOOST_AUTO_TEST_CASE(a_crossing_right_next_to_a_shared_end) {
  const Bezier a({0, 0}, {9, 0}, {0, 9}, {-27 - 0x1p-18, -27});
  BOOST_TEST(agreed_answer(a, Bezier({0, 0}, {-5, 0.25}, {-6, 1}, {-9, 3})).points.size() == 2U);
}

BOOST_AUTO_TEST_CASE(angles_on_whole_ellipses) {
  BOOST_TEST(detail::sine_table().error < 0x1p-80);
  Random random(3);
  const auto point = [&] { return Point{in_doubles(random), in_doubles(random)}; };
  std::size_t count = 0;
  for (int i = 0; i < trials(100); ++i) {
    const Ellipse ellipse{point(), point(), point()};
    const int degree = random.integer(0, 3);
    const Curve other = degree == 0 ? Ellipse{point(), point(), point()}
                                    : drawn_curve(random, in_thousandths, degree);
    count +=
        random.coin() ? contacts_by_filter(ellipse, other) : contacts_by_filter(other, ellipse);
  }
  BOOST_TEST(count > 60U);
}

BOOST_AUTO_TEST_CASE(angles_on_arcs) {
  Random random(5);
  const auto point = [&] { return Point{in_thousandths(random), in_thousandths(random)}; };
  std::size_t count = 0;
  for (int i = 0; i < trials(100); ++i) {
    const Ellipse ellipse{point(), point(), point()};
    const Curve arc = random.coin()
                          ? Arc(ellipse, random.integer(0, 359), random.coin() ? 250 : -250)
                          : Arc::from_bulge(point(), point(), Number(random.integer(1, 29)) / 10);
    count += contacts_by_filter(arc, drawn_curve(random, in_thousandths, random.integer(1, 3)));
  }
  BOOST_TEST(count > 30U);
}

BOOST_AUTO_TEST_CASE(zeros_of_mirror_images) {
  Random random(4);
  std::size_t count = 0;
  for (int i = 0; i < trials(100); ++i) {
    const Curve a = drawn_curve(random, random.coin() ? in_doubles : in_thousandths, 3);
    const Curve image = a.transformed(random.coin() ? Affine{.a = -1} : Affine{.d = -1});
    count += contacts_by_filter(a, random.coin() ? image : image.reversed());
  }
  BOOST_TEST(count > 50U);
}

BOOST_AUTO_TEST_CASE(zeros_and_ties_at_simple_fractions) {
  const Answer third = agreed_answer(Bezier({-1, 2}, {0, -2}, {4, 0}), Segment({-1, -1}, {4, 4}));
  BOOST_TEST(third.points.size() == 1U);
  BOOST_TEST((third.points.back() == Hit{1.0 / 3, 0.2, 0, 0}));
  const Answer tie = agreed_answer(Segment({1, -1}, {1 + 0x1p-52, 1}), Segment({0, 0}, {2, 0}));
  BOOST_TEST(tie.points.front().x == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
