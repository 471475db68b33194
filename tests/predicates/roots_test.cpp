#include <array>
#include <boost/test/unit_test.hpp>
#include <map>

#include "predicates/polynomial/modular.hpp"
#include "predicates/roots/algebraic_value.hpp"
#include "predicates/roots/descartes.hpp"
#include "predicates/roots/interval_descartes.hpp"
#include "predicates/roots/sturm.hpp"
#include "tests/support/random.hpp"

namespace truecurve::detail {
namespace {

using testing::Random;
using testing::trials;

RealRoot square_root(int value) { return exact_roots({-value, 0, 1}, Domain::ray).front().root; }

void check_roots(const std::vector<CountedRoot>& found, const std::map<Rational, int>& planted) {
  BOOST_REQUIRE_EQUAL(found.size(), planted.size());
  auto root = found.begin();
  for (const auto& [value, multiplicity] : planted) {
    BOOST_CHECK(root->root.find_rational() == value);
    BOOST_CHECK_EQUAL(root++->multiplicity, multiplicity);
  }
}

BOOST_AUTO_TEST_SUITE(roots)

BOOST_AUTO_TEST_CASE(planted_roots_are_found_in_order_with_their_multiplicities) {
  Random random(4);
  int settled_by_sturm = 0;
  for (int i = 0; i < trials(400); ++i) {
    const auto domain = static_cast<Domain>(random.integer(0, 2));
    Polynomial p{random.integer(2, 9), -2, 1};
    std::map<Rational, int> planted;
    for (int count = random.integer(0, 7); count > 0; --count) {
      Rational root = fraction(random.integer(-4, 12), 8);
      if (random.coin()) root += dyadic(1, random.integer(1, 300));
      p = p * Polynomial::with_root(root);
      if (contains(domain, RealRoot(root))) ++planted[root];
    }
    check_roots(exact_roots(p, domain), planted);
    if (const auto by_sturm = sturm_roots(p, domain)) {
      check_roots(*by_sturm, planted);
      ++settled_by_sturm;
    }
  }
  BOOST_TEST(settled_by_sturm > trials(200));
}

BOOST_AUTO_TEST_CASE(intervals_count_the_same_variations_as_integers) {
  Random random(5);
  int settled = 0;
  for (int i = 0; i < trials(300); ++i) {
    const Bits shift = random.integer(0, 900);
    const Integer one = Integer(1) << shift;
    const Integer lower = one * random.integer(0, 7) / 8;
    const std::array<Bracket, 4> brackets{
        {{lower, lower + 1, shift}, {lower, one, shift}, {0, 1, shift}, {one - 1, one, shift}}};
    const Bracket& bracket = brackets.at(random.integer(0, 3));
    Polynomial p{(Integer(1) << 5000U) + 1, random.integer(-9, 9), 1};
    for (int count = random.integer(1, 8); count > 0; --count) {
      const Rational place = fraction(random.integer(-7, 14), 7);
      p = p * Polynomial::with_root(bracket.lower_bound() +
                                    (bracket.upper_bound() - bracket.lower_bound()) * place);
    }
    if (const auto count = IntervalDescartes(p).count(bracket)) {
      BOOST_TEST(*count == sign_variations(p, bracket));
      ++settled;
    }
  }
  BOOST_TEST(settled > trials(75));
}

BOOST_AUTO_TEST_CASE(a_cluster_with_roots_out_of_range_is_reached_in_few_steps) {
  for (const int end : {0, 1}) {
    Polynomial p{1};
    for (const int place : {-9, -7, -5, -3, -1, 1, 3, 5})
      p = p * Polynomial::with_root(end + dyadic(end == 0 ? place : -place, 2000) / 7);
    int steps = 0;
    const auto found = isolate(p, Domain::unit, [&](const Bracket& bracket) {
      ++steps;
      return sign_variations(p, bracket);
    });
    BOOST_TEST(found.value_or(std::vector<RealRoot>{}).size() == 3U);
    BOOST_TEST(steps < 150);  // Bisection takes over 2,000.
  }
}

BOOST_AUTO_TEST_CASE(the_modular_test_rules_out_no_root) {
  const Integer numerator = -(Integer(3) << 200U) - 1;
  const Polynomial p = Polynomial::with_root(dyadic(numerator, 77)) * Polynomial{5, -4, 3};
  BOOST_TEST(may_vanish_at(p, numerator, 77));
  BOOST_TEST(may_vanish_at(p, numerator * 4, 79));
  BOOST_TEST(!may_vanish_at(p, numerator + 1, 77));
}

BOOST_AUTO_TEST_CASE(sturm_raises_its_precision_to_part_close_roots) {
  const Rational third(1, 3);
  const Rational close = third + dyadic(1, 400);
  const auto found =
      sturm_roots(Polynomial::with_root(third) * Polynomial::with_root(close) * Polynomial{5, 1, 1},
                  Domain::unit);
  BOOST_REQUIRE(found);
  check_roots(found.value_or(std::vector<CountedRoot>{}), {{third, 1}, {close, 1}});
}

BOOST_AUTO_TEST_CASE(a_quadratic_has_the_roots_that_bisection_finds) {
  Random random(9);
  int found = 0;
  for (int i = 0; i < trials(300); ++i) {
    // Its roots are close to each other, or to an end of the domain, or are rational.
    const auto near = [&] {
      return Polynomial::with_root(fraction(random.integer(-1, 3), 2) +
                                   dyadic(random.integer(-2, 2), random.integer(1, 300)));
    };
    const Polynomial first = near();
    const Polynomial product = first * near() * Integer(random.coin() ? 1 : -3);
    const Polynomial p = product + Polynomial{random.integer(-1, 1)};
    const auto domain = static_cast<Domain>(random.integer(0, 2));
    const auto roots = sturm_roots(p, domain);
    if (!roots) continue;
    const std::vector<CountedRoot> expected = exact_roots(p, domain);
    BOOST_REQUIRE_EQUAL(roots->size(), expected.size());
    for (std::size_t k = 0; k < expected.size(); ++k, ++found) {
      BOOST_CHECK_EQUAL(compare((*roots)[k].root, expected[k].root), 0);
      BOOST_CHECK_EQUAL(expected[k].multiplicity, 1);
    }
  }
  BOOST_CHECK_GT(found, 200);
}

BOOST_AUTO_TEST_CASE(sturm_hands_on_what_needs_a_zero) {
  BOOST_CHECK(!sturm_roots({1, -6, 9}, Domain::unit));        // A double root.
  BOOST_CHECK(!sturm_roots({-1, 0, 1}, Domain::unit));        // A root at an end.
  BOOST_CHECK(!sturm_roots({-1, 0, 0, 0, 3}, Domain::unit));  // A gap in the sequence.
  BOOST_CHECK(!sturm_roots({}, Domain::line));
}

BOOST_AUTO_TEST_CASE(roots_of_different_polynomials_compare_exactly) {
  const RealRoot two = square_root(2);
  const RealRoot again =
      exact_roots(Polynomial{-2, 0, 1} * Polynomial{-3, 0, 1}, Domain::ray)[0].root;
  const Integer huge = Integer(1) << 500U;
  const RealRoot above = exact_roots({-2 * huge - 1, 0, huge}, Domain::ray)[0].root;
  BOOST_TEST(compare(two, again) == 0);
  BOOST_TEST(compare(two, above) == -1);
  BOOST_TEST(compare(above, again) == 1);
  BOOST_CHECK(!two.find_rational());
  const Rational between = rational_between(two, above);
  BOOST_CHECK(compare(two, between) < 0 && compare(above, between) > 0);
}

BOOST_AUTO_TEST_CASE(values_at_different_roots_compare_exactly) {
  // 1 / (sqrt 2 - 1) = 1 + sqrt 8 / 2.
  const AlgebraicValue left{{{1}, {-1, 1}}, square_root(2)};
  BOOST_TEST(compare(left, AlgebraicValue{{{2, 1}, {2}}, square_root(8)}) == 0);
  const Integer huge = Integer(1) << 2000U;
  BOOST_TEST(compare(left, AlgebraicValue{{{2 * huge + 1, huge}, {2 * huge}}, square_root(8)}) ==
             -1);
  BOOST_CHECK(left.as_root().polynomial() == (Polynomial{-1, -2, 1}));
  BOOST_TEST(compare(AlgebraicValue{{{0, 0, 1}, {-1}}, square_root(2)}, -2) == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::detail
