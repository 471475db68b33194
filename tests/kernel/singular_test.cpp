// Nodes, cusps, improper parametrisations, and points of the implicit curve that are not drawn.
#include <boost/test/unit_test.hpp>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using enum ContactKind;

/// On [-1, 1], so that the monomials' origin is at parameter 1/2.
Bezier centred(std::vector<Number> x, std::vector<Number> y) {
  return Bezier(from_monomials(std::move(x), std::move(y), -1, 1));
}

Answer at_origin(ContactKind kind, int multiplicity) {
  return {{{0.5, 0.5, 0, 0, kind, multiplicity}}};
}

BOOST_AUTO_TEST_SUITE(singular_points)

BOOST_AUTO_TEST_CASE(contact_of_any_order) {
  for (int order = 1; order <= 10; ++order) {
    std::vector<Number> power(order + 1);
    power.back() = 1;
    BOOST_TEST(agreed_answer(centred({0, 1}, power), centred({0, 1}, {0})) ==
               at_origin(order % 2 == 0 ? touch : cross, order));
  }
  // y = x^5 against (t + t^10, t^5), which leaves it only at order 14.
  const Answer answer = agreed_answer(
      centred({0, 1}, {0, 0, 0, 0, 0, 1}),
      Bezier(from_monomials({0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1}, {0, 0, 0, 0, 0, 1}, -0.5, 0.5)));
  BOOST_TEST(answer == at_origin(touch, 14));
}

BOOST_AUTO_TEST_CASE(cusp_against_cusp) {
  const Bezier cusp = centred({0, 0, 1}, {0, 0, 0, 1});
  BOOST_TEST(agreed_answer(cusp, centred({0, 0, 0, 0.5}, {0, 0, -1})).points.at(0).multiplicity ==
             4);
  BOOST_TEST(agreed_answer(cusp, centred({0, 0, 1}, {0, 0, 0, 2})) == at_origin(touch, 6));
  BOOST_TEST(agreed_answer(cusp, centred({0, 0, -1}, {0, 0, 0, 1})) == at_origin(touch, 6));
  BOOST_TEST(agreed_answer(cusp, centred({0, 0, 1}, {0, 0, 0, 1, 0.25})) == at_origin(cross, 7));
}

BOOST_AUTO_TEST_CASE(node_on_node_at_irrational_parameters) {
  // (s^2 - 2, s (s^2 - 2)) has its node at s = +-sqrt 2, with slopes +-sqrt 2.
  const Bezier loop(from_monomials({-2, 0, 1}, {0, -2, 0, 1}, -2, 2));
  const auto multiplicities_at_origin = [&](const Curve& other) {
    std::vector<int> found;
    for (const Hit& hit : agreed_answer(loop, other).points) {
      if (hit.x == 0 && hit.y == 0) found.push_back(hit.multiplicity);
    }
    return found;
  };
  BOOST_CHECK((multiplicities_at_origin(Bezier(from_monomials({-3, 0, 1}, {0, -3, 0, 1}, -2, 2))) ==
               std::vector{1, 1, 1, 1}));
  BOOST_CHECK(
      (multiplicities_at_origin(loop.transformed({2, 0, 0, 2})) == std::vector{2, 1, 1, 2}));
}

BOOST_AUTO_TEST_CASE(a_root_shared_with_complex_parameters_keeps_its_own_multiplicity) {
  // (s^3 + s, s^4 + s^2) is at the origin for s = 0 and s = +-i.
  BOOST_TEST(agreed_answer(centred({0, 1, 0, 1}, {0, 0, 1, 0, 1}), centred({0}, {0, 1})) ==
             at_origin(cross, 1));
}

BOOST_AUTO_TEST_CASE(points_of_the_implicit_curve_that_are_not_drawn) {
  const Bezier acnodal = centred({1, 0, 1}, {0, 1, 0, 1});
  BOOST_TEST(agreed_answer(acnodal, centred({0, 0.5, 0, 0, 0.25}, {0, 1})) == Answer{});
  // A quarter of the unit circle, whose parameter is infinite at (-1, 0).
  const Bezier quarter = Bezier::rational({{1, 0}, {1, 1}, {0, 1}}, {1, 1, 2});
  BOOST_TEST(agreed_answer(quarter, Bezier({-1, 0}, {0, 0}, {0.5, -3}, {2, -1})) == Answer{});
  BOOST_TEST(agreed_answer(quarter, Bezier({-1, 0}, {0, 0}, {0.5, 0.25}, {0, 1})).points.size() ==
             1);
}

BOOST_AUTO_TEST_CASE(improper_parametrisations_list_each_pair_of_parameters) {
  const Bezier folded = centred({0, 0, 1}, {0, 0, 0, 0, 1});
  const Bezier upright = centred({0.25}, {0, 0, 0.25});
  const Answer answer = agreed_answer(folded, upright);
  BOOST_TEST(answer == (Answer{{{0.25, 0.25, 0.25, 0.0625},
                                {0.25, 0.75, 0.25, 0.0625},
                                {0.75, 0.25, 0.25, 0.0625},
                                {0.75, 0.75, 0.25, 0.0625}}}));
  BOOST_TEST(agreed_answer(folded, centred({0}, {0, 1})) == at_origin(touch, 2));
  BOOST_TEST(agreed_answer(folded, centred({0}, {0, 0, 0, 1})) == at_origin(touch, 6));
}

BOOST_AUTO_TEST_CASE(weights_with_a_common_factor) {
  // The segment from (0, 0) to (6, 0), multiplied through by 1 + s.
  const Bezier raised = Bezier::rational({{0, 0}, {2, 0}, {6, 0}}, {1, 1.5, 2});
  BOOST_TEST(agreed_answer(raised, Segment({3, -1}, {3, 1})) == (Answer{{{0.5, 0.5, 3, 0}}}));
}

BOOST_AUTO_TEST_CASE(points_as_curves) {
  const Segment point({0, 0}, {0, 0});
  BOOST_TEST(agreed_answer(point, point) == (Answer{{{0, 0, 0, 0, end, 0}}}));
  BOOST_TEST(agreed_answer(point, Segment({0, 1e-320}, {0, 1e-320})) == Answer{});
  BOOST_TEST(agreed_answer(centred({-0.25, 0, 1}, {0, -0.25, 0, 1}), point) ==
             (Answer{{{0.25, 0, 0, 0, end, 0}, {0.75, 0, 0, 0, end, 0}}}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
