// Pieces of one algebraic curve.
#include <boost/test/unit_test.hpp>
#include <limits>
#include <numbers>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using enum ContactKind;
using std::numbers::pi;
constexpr double endless = std::numeric_limits<double>::infinity();

Answer overlaps(std::vector<Shared> shared) { return {{}, std::move(shared)}; }

BOOST_AUTO_TEST_SUITE(overlapping)

BOOST_AUTO_TEST_CASE(rays_and_lines) {
  const Line line({0, 0}, {1, 1});
  const Ray ray({2, 2}, {4, 4});
  BOOST_TEST(agreed_answer(line, Line({1, 1}, {0, 0})) ==
             overlaps({{{-endless, endless}, {endless, -endless}, false}}));
  BOOST_TEST(agreed_answer(line, ray) == overlaps({{{2, endless}, {0, endless}}}));
  BOOST_TEST(agreed_answer(line, Ray({2, 2}, {1, 1})) ==
             overlaps({{{-endless, 2}, {endless, 0}, false}}));
  BOOST_TEST(agreed_answer(ray, Ray({3, 3}, {2, 2})) == overlaps({{{0, 0.5}, {1, 0}, false}}));
  BOOST_TEST(agreed_answer(ray, Ray({2, 2}, {1, 1})) == (Answer{{{0, 0, 2, 2, end, 0}}}));
  BOOST_TEST(agreed_answer(ray, Ray({1, 1}, {0, 0})) == Answer{});
  BOOST_TEST(agreed_answer(line, Line({0, 1}, {1, 2})) == Answer{});
  const Real unbounded = intersect(line, ray).overlaps().at(0).exact_s()[1];
  BOOST_CHECK(unbounded.to_decimal(5) == "Infinity" && !unbounded.to_algebraic());
}

BOOST_AUTO_TEST_CASE(a_curve_that_doubles_back_is_cut_where_it_turns) {
  const Bezier there_and_back({0, 0}, {2, 0}, {0, 0});
  BOOST_TEST(agreed_answer(there_and_back, Segment({0, 0}, {2, 0})) ==
             overlaps({{{0, 0.5}, {0, 0.5}}, {{0.5, 1}, {0.5, 0}, false}}));
  BOOST_TEST(agreed_answer(there_and_back, there_and_back) ==
             overlaps({{{0, 1}, {0, 1}}, {{0, 1}, {1, 0}, false}}));
  BOOST_TEST(agreed_answer(there_and_back, Bezier({2, 0}, {0, 0}, {2, 0})) ==
             (Answer{{{0.5, 0.5, 1, 0, touch, 0}}}));
}

BOOST_AUTO_TEST_CASE(a_pause_does_not_cut_an_overlap) {
  const Bezier pausing({0, 0}, {1, 0}, {0, 0}, {1, 0});
  BOOST_TEST(agreed_answer(pausing, Segment({0, 0}, {1, 0})) == overlaps({{{0, 1}, {0, 1}}}));
}

BOOST_AUTO_TEST_CASE(improper_parametrisations_of_a_parabola) {
  const Bezier by_squares(from_monomials({0, 0, 1}, {0, 0, 0, 0, 1}, 0, 1));
  const Bezier by_cubes(from_monomials({0, 0, 0, 1}, {0, 0, 0, 0, 0, 0, 1}, -0.5, 0.5));
  BOOST_TEST(agreed_answer(by_squares, by_cubes) ==
             overlaps({{{0, std::numbers::sqrt2 / 4}, {0.5, 1}}}));
}

BOOST_AUTO_TEST_CASE(a_loop_meets_itself_at_its_node_too) {
  const Bezier loop({-18, 9}, {26, -7}, {-26, -7}, {18, 9});
  BOOST_TEST(agreed_answer(loop, loop) ==
             (Answer{{{0.25, 0.75, 0, 0}, {0.75, 0.25, 0, 0}}, {{{0, 1}, {0, 1}}}}));
  const Points cusp = from_monomials({0, 0, 1}, {0, 0, 0, 1}, -1, 1);
  BOOST_TEST(agreed_answer(Bezier(cusp), Bezier(cusp)) == overlaps({{{0, 1}, {0, 1}}}));
  BOOST_TEST(agreed_answer(Bezier(restricted(cusp, 0, 0.5)), Bezier(restricted(cusp, 0.5, 1))) ==
             (Answer{{{1, 0, 0, 0, end, 0}}}));
}

BOOST_AUTO_TEST_CASE(two_branches_of_one_curve_may_be_tangent) {
  // (s^2 - 1, s (s^2 - 1)^2) touches itself at s = +-1.
  const Points points = from_monomials({-1, 0, 1}, {0, 1, 0, -2, 0, 1});
  BOOST_TEST(
      agreed_answer(Bezier(restricted(points, -1.5, -0.5)), Bezier(restricted(points, 0.5, 1.5))) ==
      (Answer{{{0.5, 0.5, 0, 0, touch, 2}}}));
}

BOOST_AUTO_TEST_CASE(arcs_of_one_circle) {
  const Circle circle({1, 1}, 2);
  BOOST_TEST(agreed_answer(circle, circle) == overlaps({{{0, 2 * pi}, {0, 2 * pi}}}));
  BOOST_TEST(agreed_answer(circle, circle.reversed()) ==
             overlaps({{{0, 2 * pi}, {0, 2 * pi}, false}}));
  BOOST_TEST(agreed_answer(circle, Arc(circle, -90, 180)) ==
             overlaps({{{1.5 * pi, pi / 2}, {1.5 * pi, pi / 2}}}));
  BOOST_TEST(
      agreed_answer(Arc(circle, 0, 270), Arc(circle, 90, -270)) ==
      overlaps({{{0, pi / 2}, {0, pi / 2}, false}, {{pi, 1.5 * pi}, {pi, 1.5 * pi}, false}}));
  BOOST_TEST(agreed_answer(Arc(circle, 0, 180), Arc(circle, 90, 270)) ==
             (Answer{{{0, 0, 3, 1, end, 0}}, {{{pi / 2, pi}, {pi / 2, pi}}}}));
}

BOOST_AUTO_TEST_CASE(closed_conics_are_cut_at_both_seams) {
  BOOST_TEST(
      agreed_answer(Circle({0, 0}, 1), Ellipse({0, 0}, {0, 1}, {1, 0})) ==
      overlaps({{{0, pi / 2}, {pi / 2, 0}, false}, {{pi / 2, 2 * pi}, {2 * pi, pi / 2}, false}}));
}

BOOST_AUTO_TEST_CASE(a_rational_bezier_on_a_circle) {
  const Bezier half = Bezier::rational({{0, -1}, {2, -1}, {2, 1}, {0, 1}}, {3, 1, 1, 3});
  BOOST_TEST(agreed_answer(half, Circle({0, 0}, 1)) == overlaps({{{0, 1}, {1.5 * pi, pi / 2}}}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
