// Pairs whose coordinates differ hugely in size.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <string>
#include <vector>

#include "tests/support/answer.hpp"
#include "tests/support/random.hpp"

namespace truecurve::testing {
namespace {

/// With `is_coarse`, coordinates repeat, and ends are often shared.
Curve mixed_curve(Random& random, int exponent, bool is_coarse) {
  const auto coordinate = [&] {
    const int digits = is_coarse ? random.integer(-2, 2) : random.integer(-9999, 9999);
    const Number decimal = Number::parse(std::to_string(digits) + 'e' +
                                         std::to_string(exponent * random.integer(-1, 1)));
    return is_coarse ? decimal : Number(decimal.to_double());
  };
  std::vector<Point> points(random.integer(2, 4));
  for (Point& point : points) point = {coordinate(), coordinate()};
  return Bezier(points);
}

BOOST_AUTO_TEST_SUITE(mixed_exponents)

BOOST_AUTO_TEST_CASE(every_stage_agrees_and_few_pairs_need_eliminants) {
  Random random(171);
  int by_intervals = 0;
  int by_algebra = 0;
  for (int i = 0; i < trials(90); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const int exponent = i % 9 == 0 ? 300 : 60;
    const bool is_coarse = i % 3 == 1;
    const Curve a = mixed_curve(random, exponent, is_coarse);
    const Curve b = mixed_curve(random, exponent, is_coarse);
    BOOST_CHECK_NO_THROW(agreed_answer(a, b));
    const Stage stage = intersect(a, b).stage();
    by_intervals += static_cast<int>(stage == Stage::interval);
    by_algebra += static_cast<int>(stage == Stage::exact && !is_coarse);
  }
  BOOST_TEST(by_intervals > 10 * by_algebra);
}

BOOST_AUTO_TEST_CASE(crossings_that_round_alike_keep_their_order_and_exact_values) {
  // The loop is some 1e-300 times as wide as it is long.
  const Segment line({1e300, 0.25e300}, {0, 0.25e300});
  const Bezier loop({0, 0}, {1e300, 1e300}, {0.5, 0.25}, {1, 0});
  const Intersections found = intersect(line, loop);
  const Intersections exact = intersect(line, loop, {Stage::exact});
  BOOST_CHECK(found.stage() == Stage::interval);
  BOOST_TEST(answer_of(found) == answer_of(exact));
  BOOST_REQUIRE(found.points().size() == 2);
  BOOST_TEST(found.points()[0].s() == found.points()[1].s());
  BOOST_TEST(found.points()[0].t() > found.points()[1].t());
  for (std::size_t i = 0; i < 2; ++i) {
    const Contact& contact = found.points()[i];
    BOOST_TEST(contact.exact_s().to_decimal(400) == exact.points()[i].exact_s().to_decimal(400));
    BOOST_CHECK(contact.exact_t().to_algebraic().value_or(Algebraic{}).polynomial.size() == 4);
  }
}

BOOST_AUTO_TEST_CASE(parameters_too_near_an_end_for_doubles_are_not_ends) {
  const Segment across({-1e300, 0}, {1e-300, 0});
  const Segment up({-3e-300, -1e-300}, {-3e-300, 1e300});
  BOOST_TEST(agreed_answer(across, up) == (Answer{{{1, 0, -3e-300, 0}}}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
