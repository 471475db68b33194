#include <boost/test/unit_test.hpp>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using enum ContactKind;

/// The kind of the one contact at the origin, which must not change as the picture turns.
ContactKind kind_at_origin(const Curve& a, const Curve& b) {
  std::vector<ContactKind> kinds;
  for (int degrees = 0; degrees < 360; degrees += 45) {
    const Affine turn = Affine::rotation(degrees);
    for (const Hit& hit : agreed_answer(a.transformed(turn), b.transformed(turn)).points) {
      if (hit.x == 0 && hit.y == 0) kinds.push_back(hit.kind);
    }
  }
  BOOST_REQUIRE(kinds == std::vector(8, kinds.at(0)));
  return kinds[0];
}

/// Two graphs over x, from the left and to the right of the origin.
Path joined_graphs(std::vector<Number> left, std::vector<Number> right) {
  return Path({{Bezier(from_monomials({0, 1}, std::move(left), -1, 0)),
                Bezier(from_monomials({0, 1}, std::move(right), 0, 1))}});
}

BOOST_AUTO_TEST_SUITE(paths)

BOOST_AUTO_TEST_CASE(a_joint_is_listed_once_on_the_piece_that_starts_there) {
  const Path diamond = polyline({{1, 0}, {0, 1}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}});
  BOOST_TEST(agreed_answer(diamond, Line({0, 0}, {1, 0})) ==
             (Answer{{{0, 1, 1, 0, cross, 1, 0}, {0, -1, -1, 0, cross, 1, 3}}}));
  BOOST_TEST(agreed_answer(diamond, Line({0, 1}, {1, 1})) == (Answer{{{0, 0, 0, 1, touch, 1, 2}}}));
}

BOOST_AUTO_TEST_CASE(only_open_subpaths_have_ends) {
  const Path two =
      PathBuilder().move_to({-1, 1}).line_to({0, 0}).move_to({0, 0}).line_to({1, 1}).build();
  BOOST_TEST(agreed_answer(two, Line({0, 0}, {1, 0})) ==
             (Answer{{{1, 0, 0, 0, end, 1, 0}, {0, 0, 0, 0, end, 1, 1}}}));
  const Path drop = PathBuilder().move_to({0, 0}).cubic_to({1, 1}, {-1, 1}, {0, 0}).build();
  BOOST_TEST(agreed_answer(drop, Line({0, 0}, {1, 0})) == (Answer{{{0, 0, 0, 0, touch}}}));
  BOOST_TEST(agreed_answer(PathBuilder().build(), Line({0, 0}, {1, 0})) == Answer{});
  BOOST_TEST(agreed_answer(polyline({{0, 0}, {0, 0}, {0, 0}}), Line({0, 0}, {1, 0})) ==
             (Answer{{{0, 0, 0, 0, end, 0}}}));
}

BOOST_AUTO_TEST_CASE(corner_against_corner) {
  const Path vee = polyline({{-1, 1}, {0, 0}, {1, 1}});
  BOOST_CHECK(kind_at_origin(vee, polyline({{-1, 2}, {0, 0}, {1, 2}})) == touch);
  BOOST_CHECK(kind_at_origin(vee, polyline({{-1, 2}, {0, 0}, {2, 1}})) == cross);
  BOOST_CHECK(kind_at_origin(vee, polyline({{0, 2}, {0, 0}, {0, 1}})) == touch);
}

BOOST_AUTO_TEST_CASE(tangent_joints_are_decided_by_higher_orders) {
  const Bezier parabola(from_monomials({0, 1}, {0, 0, 1}, -1, 1));
  BOOST_CHECK(kind_at_origin(joined_graphs({0, 0, 2}, {0, 0, 3}), parabola) == touch);
  BOOST_CHECK(kind_at_origin(joined_graphs({0, 0, 2}, {0, 0, 0.5}), parabola) == cross);
  BOOST_CHECK(kind_at_origin(joined_graphs({0, 0, 1, 1}, {0, 0, 1, 0, 1}), parabola) == cross);
  BOOST_CHECK(kind_at_origin(joined_graphs({0, 0, 1, -1}, {0, 0, 1, 0, 1}), parabola) == touch);
  const Bezier cusp(from_monomials({0, 0, 1}, {0, 0, 0, 1}, -1, 1));
  BOOST_CHECK(kind_at_origin(joined_graphs({0, 1}, {0, 0, 5}), cusp) == cross);
  BOOST_CHECK(kind_at_origin(joined_graphs({0, 1}, {0, 0.01}), cusp) == touch);
}

BOOST_AUTO_TEST_CASE(a_joint_has_the_greatest_multiplicity_of_its_pieces) {
  const Line axis({0, 0}, {1, 0});
  const Path path = joined_graphs({0, 0, 0, 1}, {0, 1});
  BOOST_TEST(agreed_answer(path, axis).points.at(0).multiplicity == 3);
  BOOST_TEST(agreed_answer(path.reversed(), axis).points.at(0).multiplicity == 3);
}

BOOST_AUTO_TEST_CASE(overlaps_are_given_by_piece_and_their_ends_are_not_points) {
  const Path square = polyline({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}});
  BOOST_TEST(agreed_answer(square, polyline({{1, 0}, {2, 0}, {2, 1}, {-2, 1}})) ==
             (Answer{{{0.5, 0.5, 0, 1, cross, 1, 3, 2}},
                     {{{0.5, 1}, {0, 1}, true, 0, 0}, {{0, 0.5}, {0, 1}, true, 1, 1}}}));
  const Answer itself = agreed_answer(square, square);
  BOOST_CHECK(itself.points.empty() && itself.overlaps.size() == 4);
}

BOOST_AUTO_TEST_CASE(long_paths_are_searched_through_their_index) {
  Points zigzag;
  for (int i = 0; i <= 3000; ++i) zigzag.push_back({i, i % 2});
  const Path path = polyline(zigzag);
  const Contacts points = intersect(path, path.transformed({1, 0, 0, -1, 0, 1})).points();
  BOOST_REQUIRE(points.size() == 3000);
  BOOST_CHECK(points[1234].a_piece() == 1234 && points[1234].point().x == 1234.5);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
