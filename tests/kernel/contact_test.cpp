// The values of contacts: rounding, digits, exact forms and the stage that finds them.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>
#include <numbers>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using enum ContactKind;
using std::numbers::pi;

Contact only_contact(const Curve& a, const Curve& b) {
  const Contacts points = intersect(a, b).points();
  BOOST_REQUIRE(points.size() == 1);
  return points[0];
}

Algebraic algebraic_of(const Real& real) { return real.to_algebraic().value_or(Algebraic{}); }

/// The y at which x = 1/2 meets a segment that slopes gently through (1/2, y).
double rounded_height(const Number& y) {
  const Segment slope({0, y - y / 4}, {1, y + y / 4});
  return agreed_answer(slope, Line({0.5, 0}, {0.5, 1})).points.at(0).y;
}

BOOST_AUTO_TEST_SUITE(contacts)

BOOST_AUTO_TEST_CASE(ties_round_to_even_and_near_ties_do_not) {
  const Number tie = Number(1) + 0x1p-53;
  BOOST_TEST(rounded_height(tie) == 1.0);
  BOOST_TEST(rounded_height(tie + 0x1p-900) == 1 + 0x1p-52);
  BOOST_TEST(rounded_height(tie + 0x1p-52) == 1 + 0x1p-51);
  BOOST_TEST(rounded_height(Number(0x1p-1074) * 1.5) == 0x1p-1073);
  BOOST_TEST(std::signbit(rounded_height(exact("-1e-400"))));
  BOOST_TEST(rounded_height(exact("1e400")) == std::numeric_limits<double>::infinity());
}

BOOST_AUTO_TEST_CASE(a_zero_or_a_tie_at_an_irrational_parameter_still_rounds) {
  // x = 2 s^2 - 1 + offset meets the line y = 0 at s = sqrt(1/2).
  for (const auto& [offset, x] : {std::pair{Number(0), 0.0}, {Number(1) + 0x1p-53, 1.0}}) {
    const Bezier a(from_monomials({offset - 1, 0, 2}, {0, -1, 0, 2}, 0.5, 1));
    const Bezier b(from_monomials({offset - 1, 0, 2}, {0, 3, 0, -6}, 0.5, 1));
    const Answer answer = agreed_answer(a, b);
    BOOST_REQUIRE(answer.points.size() == 1);
    BOOST_CHECK(answer.points[0].x == x && answer.points[0].y == 0 &&
                !std::signbit(answer.points[0].y));
  }
}

BOOST_AUTO_TEST_CASE(points_that_round_alike_are_listed_apart_in_true_order) {
  const Bezier valley(from_monomials({1, 1}, {1, 0, 1}, -1, 1));
  const Number height = 1 + exact("1e-60");
  const Contacts points = intersect(valley, Segment({2, height}, {0, height})).points();
  BOOST_REQUIRE(points.size() == 2);
  BOOST_CHECK(points[0].point() == points[1].point());
  BOOST_TEST(points[0].exact_x().to_decimal(31) == "0.9999999999999999999999999999990");
  BOOST_TEST(points[1].exact_x().to_decimal(31) == "1.000000000000000000000000000001");
}

BOOST_AUTO_TEST_CASE(digits_and_algebraic_values) {
  const Contact hit = only_contact(Ray({0, 0}, {1, 1}), Circle({0, 0}, 2));
  BOOST_TEST(hit.exact_s().to_decimal(40) == "1.414213562373095048801688724209698078570");
  BOOST_TEST(hit.exact_t().to_decimal(40) == "0.7853981633974483096156608458198757210493");
  const Algebraic s = algebraic_of(hit.exact_s());
  BOOST_CHECK((s.polynomial == std::vector<Number>{-2, 0, 1}) && !s.half_angle_from);
  BOOST_CHECK(s.lower * s.lower < 2 && s.upper * s.upper > 2 && s.lower > 0);
  BOOST_CHECK(algebraic_of(hit.exact_y()).polynomial == s.polynomial);
  const Algebraic t = algebraic_of(hit.exact_t());
  BOOST_CHECK((t.polynomial == std::vector<Number>{-1, 2, 1}) &&
              (t.half_angle_from == Point{1, 0}));
  BOOST_TEST(is_refused([&] { return hit.exact_s().to_decimal(0); }, ErrorCode::invalid_argument,
                        "digits"));
}

BOOST_AUTO_TEST_CASE(a_huge_root_is_isolated_too) {
  const Algebraic s =
      algebraic_of(only_contact(Ray({0, 0}, {0x1p-200, 0x1p-200}), Circle({0, 0}, 2)).exact_s());
  BOOST_CHECK(s.lower * s.lower < 0x1p401 && s.upper * s.upper > 0x1p401 && s.upper - s.lower < 1);
}

BOOST_AUTO_TEST_CASE(rational_values_have_linear_polynomials) {
  const Contact hit = only_contact(Segment({-9, 0}, {-1, 0}), Circle({0, 0}, 8));
  BOOST_CHECK((algebraic_of(hit.exact_s()).polynomial == std::vector<Number>{-1, 8}));
  BOOST_TEST(hit.exact_s().to_decimal(2) == "0.12");
  BOOST_TEST(hit.exact_y().to_decimal(9) == "0");
  const Algebraic t = algebraic_of(hit.exact_t());
  BOOST_CHECK(t.lower == 0 && t.upper == 0 && (t.half_angle_from == Point{-1, 0}));
}

BOOST_AUTO_TEST_CASE(conics_are_listed_along_their_direction_and_once_at_the_seam) {
  const Circle circle({0, 0}, 1);
  const Line axis({0, 0}, {1, 0});
  BOOST_TEST(agreed_answer(circle, axis) == (Answer{{{0, 1, 1, 0}, {pi, -1, -1, 0}}}));
  BOOST_TEST(agreed_answer(Arc(circle, 200, -300), axis) ==
             (Answer{{{pi, -1, -1, 0}, {0, 1, 1, 0}}}));
  BOOST_TEST(agreed_answer(circle, Segment({1, -1}, {1, 1})) ==
             (Answer{{{0, 0.5, 1, 0, touch, 2}}}));
  BOOST_TEST(only_contact(circle, Ray({0, -1e-300}, {1, -1e-300})).s() == 2 * pi);
}

BOOST_AUTO_TEST_CASE(each_stage_settles_its_own_kind_of_query) {
  const Bezier arch({0, 0}, {1, 5}, {4, 4}, {6, 0});
  const Bezier valley({-2, 2}, {0, -2}, {2, 2});
  BOOST_CHECK(intersect(arch, Circle({3, 2}, 1.5)).stage() == Stage::filter);
  BOOST_CHECK(intersect(arch, Bezier({6, 0}, {8, -4}, {9, 1})).stage() == Stage::filter);
  BOOST_CHECK(intersect(Bezier({0, 0}, {1, 0}, {2, 2}), Segment({-1, 0}, {3, 0})).stage() ==
              Stage::filter);
  BOOST_CHECK(intersect(valley, Segment({-4, 1e-40}, {4, 1e-40})).stage() == Stage::interval);
  BOOST_CHECK(intersect(valley, Segment({-4, 0}, {4, 0})).stage() == Stage::exact);
  BOOST_CHECK(intersect(arch, Segment({9, 9}, {8, 8}), {Stage::exact}).stage() == Stage::exact);
}

BOOST_AUTO_TEST_CASE(more_contacts_than_fit_inline) {
  Points wave;
  Points across;
  for (int i = 0; i <= 6; ++i) {
    const std::array<int, 7> chebyshev{5, -55, 165, -231, 165, -55, 5};
    wave.push_back({i - 3, Number(chebyshev.at(i)) * 0.625});
    across.push_back({wave.back().y, wave.back().x});
  }
  const Contacts points = intersect(Bezier(wave), Bezier(across)).points();
  BOOST_TEST(points.size() == 36);
  Contacts copy;
  copy = points;
  BOOST_TEST(copy[35].s() == points[35].s());
  BOOST_TEST(agreed_answer(Bezier(wave), Bezier(across)).points.size() == 36);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
