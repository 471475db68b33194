#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

Answer without_coordinates(Answer answer) {
  for (Hit& hit : answer.points) hit.x = hit.y = 0;
  return answer;
}

/// What must not depend on how a curve is parametrised or cut into pieces.
Answer as_seen_along_b(Answer answer) {
  for (Hit& hit : answer.points) {
    hit.s = 0;
    hit.a_piece = 0;
  }
  for (Shared& shared : answer.overlaps) {
    shared = {{},
              {std::min(shared.t[0], shared.t[1]), std::max(shared.t[0], shared.t[1])},
              true,
              0,
              shared.b_piece};
  }
  return sorted(std::move(answer));
}

Number random_parameter(Random& random) { return Number(random.integer(1, 22)) / 23; }

BOOST_AUTO_TEST_SUITE(properties)

BOOST_AUTO_TEST_CASE(stages_swaps_reversals_and_affine_maps_agree) {
  Random random(11);
  std::size_t contacts = 0;
  for (int i = 0; i < trials(600); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Curve a = random_curve(random, i % 3 != 0);
    const Curve b = random_curve(random, i % 3 != 0);
    const Answer answer = agreed_answer(a, b);
    contacts += answer.points.size();
    const Affine map = random_map(random);
    BOOST_TEST(without_coordinates(answer_of(intersect(a.transformed(map), b.transformed(map)))) ==
               without_coordinates(answer));
    if (is_refused([&] { return a.reversed(); }, ErrorCode::invalid_argument, "ray")) continue;
    BOOST_TEST(as_seen_along_b(answer_of(intersect(a.reversed(), b))) == as_seen_along_b(answer));
  }
  BOOST_TEST(contacts > trials(400));
}

BOOST_AUTO_TEST_CASE(scaling_by_a_power_of_two_keeps_the_parameters) {
  Random random(12);
  for (int i = 0; i < trials(100); ++i) {
    const Curve a = random_curve(random, i % 2 == 0);
    const Curve b = random_curve(random, i % 2 == 0);
    const double scale = std::ldexp(1, random.integer(-1074, 1023));
    const Affine map{scale, 0, 0, random.coin() ? scale : 1};
    BOOST_TEST(without_coordinates(answer_of(intersect(a.transformed(map), b.transformed(map)))) ==
               without_coordinates(answer_of(intersect(a, b))));
  }
}

BOOST_AUTO_TEST_CASE(splitting_a_curve_into_a_path_changes_no_contact) {
  Random random(13);
  for (int i = 0; i < trials(300); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Points points = random_points(random, random.integer(1, 4), i % 2 == 0);
    if (points.front() == points.back()) continue;  // As a path it would be closed.
    const Number cut = random.coin() ? Number(0.5) : random_parameter(random);
    const Path halves({{Bezier(restricted(points, 0, cut)), Bezier(restricted(points, cut, 1))}});
    const Point joint = exact_point(points, cut);
    const Curve b =
        random.coin() ? random_curve(random, true) : Circle({joint.x + 3, joint.y - 4}, 5);
    const Answer whole = answer_of(intersect(Bezier(points), b));
    if (whole.overlaps.empty())
      BOOST_TEST(as_seen_along_b(agreed_answer(halves, b)) == as_seen_along_b(whole));
  }
}

BOOST_AUTO_TEST_CASE(a_planted_contact_has_its_place_and_order) {
  Random random(14);
  for (int i = 0; i < trials(150); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    // Graphs whose difference is a multiple of x^order, under a random map.
    const int order = random.integer(1, 5);
    std::vector<Number> heights(random.integer(order + 1, 6));
    for (Number& height : heights) height = random.integer(-3, 3);
    const Number s = random_parameter(random);
    const Number t = random_parameter(random);
    const Affine map = random_map(random);
    const Curve a = Bezier(from_monomials({0, 1}, heights, -s, 1 - s)).transformed(map);
    heights[order] = heights[order] + (random.coin() ? 1 : 0x1p-70);
    const Curve b = Bezier(from_monomials({0, 1}, heights, -t, 1 - t)).transformed(map);
    const Point at = map * Point{0, heights[0]};
    BOOST_TEST(agreed_answer(a, b) ==
               (Answer{{{s.to_double(), t.to_double(), at.x.to_double(), at.y.to_double(),
                         order % 2 == 0 ? ContactKind::touch : ContactKind::cross, order}}}));
  }
}

BOOST_AUTO_TEST_CASE(a_planted_piece_overlaps_its_parent) {
  Random random(15);
  for (int i = 0; i < trials(40); ++i) {
    const Points points = random_points(random, random.integer(1, 5), false);
    const Number from = random_parameter(random);
    const Number to = from + (1 - from) * random_parameter(random);
    const Answer answer = agreed_answer(Bezier(points), Bezier(restricted(points, to, from)));
    BOOST_CHECK((answer.overlaps ==
                 std::vector<Shared>{{{from.to_double(), to.to_double()}, {1, 0}, false}}));
  }
}

BOOST_AUTO_TEST_CASE(the_filter_settles_nearly_all_random_cubics) {
  Random random(16);
  int handed_on = 0;
  for (int i = 0; i < trials(20000); ++i) {
    const Bezier a(random_points(random, 3, false));
    const Bezier b(random_points(random, 3, false));
    const Intersections result = intersect(a, b);
    if (result.stage() != Stage::filter) ++handed_on;
    if (i % 20 == 0) BOOST_TEST(answer_of(result) == answer_of(intersect(a, b, {Stage::exact})));
  }
  BOOST_TEST(handed_on <= trials(20));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
