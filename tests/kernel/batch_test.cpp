#include <boost/test/unit_test.hpp>
#include <cmath>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

std::vector<Curve> some_curves(int seed, int count) {
  Random random(seed);
  std::vector<Curve> curves;
  curves.reserve(count);
  for (int i = 0; i < count; ++i) curves.push_back(random_curve(random, true));
  return curves;
}

/// Each contact, then each overlap, as a row of numbers that starts with the index of its pair.
using Rows = std::array<std::vector<std::vector<double>>, 2>;

void add_overlap(Rows& rows, std::size_t index, const Overlap& overlap) {
  rows[1].push_back({static_cast<double>(index), overlap.s()[0], overlap.t()[1]});
}

void add_contact(Rows& rows, const BatchContact& hit) {
  rows[0].push_back({static_cast<double>(hit.index), static_cast<double>(hit.a_piece),
                     static_cast<double>(hit.b_piece), hit.s, hit.t, hit.point.x, hit.point.y,
                     static_cast<double>(hit.kind)});
}

Rows rows_of(const BatchIntersections& batch) {
  Rows rows;
  for (const BatchContact& hit : batch.points) add_contact(rows, hit);
  for (const auto& [index, overlap] : batch.overlaps) add_overlap(rows, index, overlap);
  return rows;
}

Rows one_by_one(const std::vector<Curve>& a, const std::vector<Curve>& b) {
  Rows rows;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Intersections found = intersect(a[i], b[i]);
    for (const Contact& hit : found.points())
      add_contact(rows,
                  {i, hit.a_piece(), hit.b_piece(), hit.s(), hit.t(), hit.point(), hit.kind()});
    for (const Overlap& overlap : found.overlaps()) add_overlap(rows, i, overlap);
  }
  return rows;
}

BOOST_AUTO_TEST_SUITE(batches)

BOOST_AUTO_TEST_CASE(any_number_of_threads_gives_the_single_answers_in_order) {
  const std::vector<Curve> a = some_curves(1, 60);
  std::vector<Curve> b = some_curves(2, 60);
  b[7] = a[7];
  const Rows expected = one_by_one(a, b);
  BOOST_TEST((!expected[0].empty() && !expected[1].empty()));
  for (const unsigned jobs : {1U, 3U, 0U})
    BOOST_CHECK(rows_of(intersect_batch(a, b, jobs)) == expected);
}

BOOST_AUTO_TEST_CASE(threads_share_one_curve_whether_it_is_prepared_or_not) {
  const std::vector<Curve> many = some_curves(3, 24);
  for (const Curve& one :
       {Curve(Circle({0, 0}, 2)), Curve(Bezier({-3, 0}, {0, 4}, {0, -4}, {3, 1})),
        Curve(polyline({{-2, -2}, {2, -1}, {0, 3}, {-2, -2}}))}) {
    // A transformed curve makes its index on first use, which is then on several threads at once.
    const Rows shared = rows_of(intersect_batch(
        one.transformed({1, 0, 0, 1, 1, 0}).transformed({1, 0, 0, 1, -1, 0}), many, 3));
    BOOST_CHECK(shared == one_by_one(std::vector(many.size(), one), many));
    BOOST_CHECK(rows_of(intersect_batch(one.prepared(), many, 3)) == shared);
    BOOST_CHECK(one.prepared().kind() == one.kind());
  }
}

BOOST_AUTO_TEST_CASE(curves_can_be_plain_coordinates) {
  const std::vector<double> parabolas{0, 0, 1, 2, 2, 0, 0, 5, 1, 6, 2, 5};
  const std::vector<double> level{0, 1, 2, 1};
  const BatchIntersections found = intersect_batch({parabolas, 2}, {level, 1});
  BOOST_TEST_REQUIRE(found.points.size() == 1U);
  BOOST_CHECK(
      (found.points[0].point == RoundedPoint{1, 1} && found.points[0].kind == ContactKind::touch));
  BOOST_TEST(intersect_batch({std::span<const double>(), 3}, {level, 1}, 2).points.empty());

  const std::vector<BatchNearest> feet =
      nearest_batch({parabolas, 2}, std::vector<double>{1, 2}, 2);
  BOOST_TEST_REQUIRE(feet.size() == 2U);
  BOOST_TEST((feet[0].distance == 1 && feet[0].s == 0.5));
  BOOST_TEST((feet[1].distance == std::sqrt(10.0) && feet[1].s == 0));
  BOOST_TEST(nearest_batch(Circle({0, 0}, 2), std::vector<double>{0, 0})[0].point.x == 2);
}

BOOST_AUTO_TEST_CASE(bad_batches_are_refused_and_the_first_bad_item_is_named) {
  std::vector<double> segments(400, 1);
  segments[(4 * 37) + 1] = segments[4 * 90] = NAN;
  const CurveArray all(segments, 1);
  BOOST_TEST(is_refused([&] { return intersect_batch(all, all, 4); }, ErrorCode::invalid_number,
                        "item 37: "));
  BOOST_TEST(is_refused([&] { return intersect_batch(all, {segments, 3}); },
                        ErrorCode::invalid_argument, "100 items with 50"));
  BOOST_TEST(is_refused([&] { return CurveArray(segments, 2); }, ErrorCode::invalid_argument,
                        "400 coordinates"));
  BOOST_TEST(
      is_refused([&] { return CurveArray(segments, 19); }, ErrorCode::limit_exceeded, "not 19"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
