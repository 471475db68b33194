// self_intersect, nearest, locate, first_hit and contains.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using enum ContactKind;
using std::numbers::pi;
/// The piece, s, x and y of each.
using Places = std::vector<std::array<double, 4>>;

Places places_of(std::span<const CurvePoint> points) {
  Places places;
  for (const CurvePoint& p : points)
    places.push_back({static_cast<double>(p.piece()), p.s(), p.point().x, p.point().y});
  return places;
}

std::pair<Answer, Places> self_of(const Curve& curve) {
  return agreed([&](const Options& options) {
    const SelfIntersections found = self_intersect(curve, options);
    return std::pair{answer_of(found.points, found.overlaps), places_of(found.cusps)};
  });
}

struct Closest {
  double distance;
  Places places;
  std::vector<std::size_t> whole_pieces{};

  friend bool operator==(const Closest&, const Closest&) = default;
};

Closest closest(const Curve& curve, const Point& point) {
  return agreed([&](const Options& options) {
    const Nearest found = nearest(curve, point, options);
    return Closest{found.distance.to_double(), places_of(found.points), found.whole_pieces};
  });
}

/// 99 stands for the boundary.
int winding_of(const Curve& outline, const Point& point) {
  return agreed([&](const Options& options) {
    return contains(outline, point, FillRule::nonzero, options).winding.value_or(99);
  });
}

Answer first_of(const Curve& probe, const Curve& target) {
  return agreed([&](const Options& options) {
    const auto hit = first_hit(probe, target, options);
    return hit ? answer_of({&*hit, 1}, {}) : Answer{};
  });
}

Path closed_outline(Random& random) {
  PathBuilder path;
  const Point start = random_point(random, true);
  path.move_to(start);
  for (int pieces = random.integer(2, 4); pieces > 0; --pieces) {
    const Points p = random_points(random, 2, true);
    if (pieces % 2 == 0) path.cubic_to(p[0], p[1], p[2]);
    if (pieces % 2 == 1)
      path.arc_to({2, random.integer(1, 2), 0, random.coin(), random.coin()}, p[0]);
  }
  return path.close().build();
}

BOOST_AUTO_TEST_SUITE(searches)

BOOST_AUTO_TEST_CASE(loops_cusps_and_retraced_lines) {
  const Bezier loop({-18, 9}, {26, -7}, {-26, -7}, {18, 9});
  BOOST_CHECK((self_of(loop) == std::pair{Answer{{{0.25, 0.75, 0, 0}}}, Places{}}));
  BOOST_CHECK(stage_of([&](const Options& options) { return self_intersect(loop, options); }) ==
              Stage::filter);
  BOOST_TEST(self_of(Bezier({0, 0}, {1, 1}, {-1, 1}, {0, 0})).first ==
             (Answer{{{0, 1, 0, 0, end}}}));
  BOOST_CHECK((self_of(Bezier({-24, 12}, {24, -4}, {-24, -4}, {24, 12})) ==
               std::pair{Answer{}, Places{{0, 0.5, 0, 0}}}));
  BOOST_CHECK((self_of(Bezier({0, 0}, {2, 0}, {0, 0})) ==
               std::pair{Answer{{}, {{{0, 0.5}, {1, 0.5}, false}}}, Places{{0, 0.5, 1, 0}}}));
  for (const Curve& simple :
       std::vector<Curve>{Circle({0, 0}, 1), Line({0, 0}, {1, 1}), Bezier({1, 1}, {1, 1}, {1, 1}),
                          Bezier({0, 0}, {0, 0}, {1, 1}, {2, 0})}) {
    BOOST_CHECK((self_of(simple) == std::pair{Answer{}, Places{}}));
  }
}

BOOST_AUTO_TEST_CASE(a_path_against_itself_leaves_out_its_joints) {
  BOOST_TEST(self_of(polyline({{0, 0}, {2, 0}, {2, 2}, {0, 0}})).first == Answer{});
  BOOST_TEST(self_of(polyline({{0, 0}, {2, 2}, {2, 0}, {0, 2}, {0, 0}})).first ==
             (Answer{{{0.5, 0.5, 1, 1, cross, 1, 0, 2}}}));
  BOOST_TEST(
      self_of(polyline({{0, 0}, {1, 1}, {1, -1}, {0, 0}, {-1, 1}, {-1, -1}, {0, 0}})).first ==
      (Answer{{{0, 0, 0, 0, cross, 1, 0, 3}}}));
  BOOST_TEST(self_of(polyline({{0, 0}, {2, 0}, {0, 0}})).first ==
             (Answer{{}, {{{0, 1}, {1, 0}, false, 0, 1}}}));
  BOOST_TEST(self_of(Path({{Segment({3, 0}, {1, 0}), Circle({0, 0}, 1)}})).first ==
             (Answer{{{0, 0, 1, 0, end, 0, 1, 1}}}));
  // The closing piece runs over the second, up to the start of the first.
  BOOST_TEST(self_of(polyline({{0, 0}, {0, 1}, {-1, 0}, {2, 0}, {0, 0}})).first.points.empty());
}

BOOST_AUTO_TEST_CASE(self_contacts_are_those_with_a_copy) {
  Random random(31);
  std::size_t contacts = 0;
  for (int i = 0; i < trials(150); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Curve curve = i % 2 == 0
                            ? Curve(Bezier(random_points(random, random.integer(4, 8), i % 4 == 0)))
                            : random_curve(random, true);
    const Answer self = self_of(curve).first;
    // Against a copy, each contact shows once in each order.
    const Answer copies = answer_of(intersect(curve, curve));
    BOOST_TEST(std::ranges::count_if(copies.points, [](const Hit& hit) {
                 return hit.multiplicity != 0 || hit.s != hit.t;
               }) <= static_cast<long>(2 * self.points.size()));
    for (const Hit& hit : self.points) BOOST_CHECK(std::ranges::count(copies.points, hit) == 1);
    contacts += self.points.size();
  }
  BOOST_TEST(contacts > trials(30));
}

BOOST_AUTO_TEST_CASE(nearest_on_straight_curves) {
  BOOST_CHECK((closest(Line({0, 0}, {1, 0}), {-3, 4}) == Closest{4, {{0, -3, -3, 0}}}));
  BOOST_CHECK((closest(Ray({0, 0}, {1, 0}), {-3, 4}) == Closest{5, {{0, 0, 0, 0}}}));
  BOOST_CHECK(
      (closest(Ray({0, 0}, {1, 1}), {9, 7}) == Closest{std::numbers::sqrt2, {{0, 8, 8, 8}}}));
  BOOST_CHECK((closest(Segment({0, 0}, {1, 0}), {1, 2}) == Closest{2, {{0, 1, 1, 0}}}));
  BOOST_CHECK((closest(Segment({1, 1}, {1, 1}), {1, 1}) == Closest{0, {{0, 0, 1, 1}}}));
  BOOST_CHECK((closest(Bezier({0, 0}, {1, 0}, {2, 0}, {3, 0}), {0.75, 1e-300}) ==
               Closest{1e-300, {{0, 0.25, 0.75, 0}}}));
  BOOST_TEST(is_refused([] { return nearest(PathBuilder().build(), {0, 0}); },
                        ErrorCode::invalid_argument, "empty"));
}

BOOST_AUTO_TEST_CASE(nearest_gives_every_tie_and_no_near_tie) {
  const Bezier valley(from_monomials({0, 1}, {0, 0, 1}, -1, 1));
  const Closest tie = closest(valley, {0, 1});
  BOOST_CHECK(tie.distance == std::sqrt(0.75) && tie.places.size() == 2 &&
              tie.places[0][2] == -std::sqrt(0.5));
  const Closest leaning = closest(valley, {1e-200, 1});
  BOOST_CHECK(leaning.places == Places{tie.places[1]});
  BOOST_CHECK((nearest(valley, {0, 1}).distance.to_algebraic().value_or(Algebraic{}).polynomial ==
               std::vector<Number>{-3, 0, 4}));
  BOOST_TEST(closest(polyline({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}}), {1, 1}).places.size() ==
             4);
  BOOST_CHECK((closest(polyline({{0, 0}, {2, 0}, {2, 2}, {0, 0}}), {-3, -4}) ==
               Closest{5, {{0, 0, 0, 0}}}));
  BOOST_CHECK((closest(Ellipse({0, 0}, {2, 0}, {0, 1}), {0, 0}) ==
               Closest{1, {{0, pi / 2, 0, 1}, {0, 1.5 * pi, 0, -1}}}));
}

BOOST_AUTO_TEST_CASE(nearest_on_mirror_images_in_any_direction) {
  Random random(33);
  // Doubles of like and of unlike size, short decimals, and other fractions.
  const std::array<Number, 4> units{1, 0.1, Number::parse("0.001"), Number::parse("1/3")};
  std::array<int, 4> by_count{};
  for (int i = 0; i < trials(240); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const auto any = [&] { return Number(random.integer(-4, 4)); };
    const Number along = random.integer(1, 2) * units[i % 4];
    const Number across = i % 4 == 1 ? 0 : any() * units[i % 4];
    const Affine map = i % 4 == 1 ? Affine{along, 0, 0, along * 1024, 0, 0}
                                  : Affine{along, across, -across, along, any(), any()};
    const Points p{{any(), any()}, {any(), any()}};
    const Curve curve = i % 5 == 0 ? Bezier(p[0], {0, p[1].y}, {-p[0].x, p[0].y})
                                   : Bezier(p[0], p[1], {-p[1].x, p[1].y}, {-p[0].x, p[0].y});
    ++by_count.at(closest(curve.transformed(map), map * Point{0, any()}).places.size());
  }
  BOOST_TEST((by_count[1] > 0 && by_count[2] > 0));
}

BOOST_AUTO_TEST_CASE(nearest_with_three_ties_or_no_distance) {
  BOOST_CHECK((closest(Bezier({-12, 9}, {-30, 17}, {30, 17}, {12, 9}), {0, 0}) ==
               Closest{15, {{0, 0, -12, 9}, {0, 0.5, 0, 15}, {0, 1, 12, 9}}}));
  const Closest retraced = closest(Bezier({2, 0}, {6, 0}, {0, 0}, {4, 0}), {3, 2});
  BOOST_CHECK(retraced.distance == 2 && retraced.places.size() == 3);
  const Closest node = closest(Bezier({-8, -9}, {4, 3}, {4, 3}, {-8, -9}), {-5, -6});
  BOOST_CHECK(node.distance == 0 && node.places.size() == 2);
  BOOST_CHECK((closest(Bezier({3, 4}, {9, 5}, {7, 1}, {5, 0}), {0, 0}) ==
               Closest{5, {{0, 0, 3, 4}, {0, 1, 5, 0}}}));
}

BOOST_AUTO_TEST_CASE(nearest_on_a_lattice) {
  Random random(34);
  for (int i = 0; i < trials(200); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Number unit = Number::parse(i % 2 == 0 ? "1" : "0.1");
    const auto any = [&] {
      return Point{random.integer(-2, 2) * unit, random.integer(-2, 2) * unit};
    };
    Points points(random.integer(2, 4));
    std::ranges::generate(points, any);
    BOOST_TEST(!closest(Bezier(points), any()).places.empty());
  }
}

BOOST_AUTO_TEST_CASE(nearest_from_the_centre_of_an_arc) {
  BOOST_CHECK((closest(Circle({1, 1}, 2), {1, 1}) == Closest{2, {}, {0}}));
  const Path dee = PathBuilder()
                       .move_to({0, -1})
                       .arc_to({1, 1, 0, false, true}, {0, 1})
                       .line_to({-1, 1})
                       .line_to({-1, -1})
                       .close()
                       .build();
  BOOST_CHECK((closest(dee, {0, 0}) == Closest{1, {{2, 0.5, -1, 0}}, {0}}));
}

BOOST_AUTO_TEST_CASE(nothing_is_nearer_than_the_nearest_point) {
  Random random(32);
  int by_filter = 0;
  for (int i = 0; i < trials(200); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Curve curve = random_curve(random, i % 2 == 0);
    const Point point = random_point(random, i % 2 == 0);
    const double distance = closest(curve, point).distance;
    BOOST_TEST(locate(curve, point).empty() == (distance > 0));
    if (distance > 0)
      BOOST_TEST(intersect(curve, Circle(point, std::nextafter(distance, 0))).empty());
    BOOST_TEST(
        closest(curve.transformed({0, 2, -2, 0, 0, 0}), {-2 * point.y, 2 * point.x}).distance ==
        2 * distance);
    by_filter += static_cast<int>(stage_of([&](const Options& options) {
                                    return nearest(curve, point, options);
                                  }) == Stage::filter);
  }
  BOOST_TEST(by_filter > trials(100));
}

BOOST_AUTO_TEST_CASE(locate_finds_every_parameter) {
  const Bezier loop({-18, 9}, {26, -7}, {-26, -7}, {18, 9});
  BOOST_CHECK((places_of(locate(loop, {0, 0})) == Places{{0, 0.25, 0, 0}, {0, 0.75, 0, 0}}));
  BOOST_TEST(locate(loop, {0, 1e-300}).empty());
  BOOST_CHECK(stage_of([&](const Options& options) { return locate(loop, {0, 0.001}, options); }) ==
              Stage::filter);
  BOOST_TEST(locate(Circle({0, 0}, 1), {exact("0.6"), exact("0.8")}).size() == 1);
  BOOST_TEST(locate(Circle({0, 0}, 1), {0.6, 0.8}).empty());
}

BOOST_AUTO_TEST_CASE(first_hit_stops_at_joints_and_along_edges) {
  const Path square = polyline({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}});
  BOOST_TEST(first_of(Ray({-1, -1}, {0, 0}), square) == (Answer{{{1, 0, 0, 0}}}));
  BOOST_TEST(first_of(Ray({3, 0}, {2.5, 0}), square) == (Answer{{{2, 1, 2, 0, touch, 0}}}));
  BOOST_TEST(first_of(Segment({1, 1}, {1.5, 1}), square) == Answer{});
  BOOST_TEST(first_of(Ray({1, 0}, {1, 1}), square) == (Answer{{{0, 0.5, 1, 0, end}}}));
  BOOST_TEST(is_refused([&] { return first_hit(Line({0, 0}, {1, 0}), square); },
                        ErrorCode::invalid_argument, "a ray or a segment"));
}

BOOST_AUTO_TEST_CASE(rays_from_inside_always_hit) {
  Random random(33);
  int cast = 0;
  while (cast < trials(2000)) {
    const Path outline = closed_outline(random);
    const Point origin{3 * random.unit(), 3 * random.unit()};
    if (contains(outline, origin).location != Location::inside) continue;
    const auto subpaths = outline.subpaths();
    for (const Curve& piece : subpaths.front()) {
      // At the joint, exactly and after rounding, and along the tangent there.
      const Points p = piece.points();
      const Point through{origin.x + (p[0].x - origin.x) / 3, origin.y + (p[0].y - origin.y) / 3};
      for (const Point& target :
           {p[0], through, Point{through.x.to_double(), through.y.to_double()}}) {
        BOOST_REQUIRE(first_hit(Ray(origin, target), outline));
        ++cast;
      }
      const Point behind{p[0].x + (p[0].x - p[1].x) / 8, p[0].y + (p[0].y - p[1].y) / 8};
      if (contains(outline, behind).location != Location::inside) continue;
      const auto hit = first_hit(Ray(behind, p[0]), outline);
      BOOST_REQUIRE(hit && hit->s() <= 1);
      ++cast;
    }
  }
  BOOST_TEST_MESSAGE(cast << " rays all hit");
}

BOOST_AUTO_TEST_CASE(contains_has_no_special_rays) {
  const Path diamond = polyline({{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}});
  for (const Curve& outline : {Curve(diamond), Curve(Circle({0, 0}, 1))}) {
    BOOST_TEST(winding_of(outline, {0, 0}) == 1);
    BOOST_TEST(winding_of(outline.reversed(), {0, 0}) == -1);
    for (const int y : {-1, 0, 1}) BOOST_TEST(winding_of(outline, {-2, y}) == 0);
    BOOST_TEST(winding_of(outline, {-1e-300, 1}) == 0);
    BOOST_TEST(winding_of(outline, {0, 1}) == 99);
    BOOST_CHECK(stage_of([&](const Options& options) {
                  return contains(outline, {-0.75, 0}, FillRule::nonzero, options);
                }) == Stage::filter);
  }
  const Path step = polyline({{0, 0}, {4, 0}, {4, 1}, {2, 1}, {2, 2}, {0, 2}, {0, 0}});
  BOOST_TEST(winding_of(step, {1, 1}) == 1);
  BOOST_TEST(winding_of(step, {3, 1}) == 99);
}

BOOST_AUTO_TEST_CASE(fill_rules_and_open_outlines) {
  const Path twice({{Circle({0, 0}, 2)}, {Circle({0, 0}, 1)}});
  BOOST_CHECK(contains(twice, {0, 0}).location == Location::inside &&
              winding_of(twice, {0, 0}) == 2);
  BOOST_CHECK(contains(twice, {0, 0}, FillRule::evenodd).location == Location::outside);
  BOOST_CHECK(contains(twice, {1, 0}).location == Location::boundary);
  const auto argument = ErrorCode::invalid_argument;
  BOOST_TEST(is_refused(
      [] { return contains(Path({{Circle({0, 0}, 2)}, {Segment({0, 0}, {1, 0})}}), {0, 0}); },
      argument, "subpath 1"));
  BOOST_TEST(is_refused([] { return contains(Ray({0, 0}, {1, 0}), {0, 0}); }, argument, "closed"));
}

BOOST_AUTO_TEST_CASE(the_winding_number_does_not_depend_on_the_ray) {
  Random random(34);
  for (int i = 0; i < trials(150); ++i) {
    const Path outline = closed_outline(random);
    const Point point{Number(random.integer(0, 6)) / 2, Number(random.integer(0, 6)) / 2};
    const Affine turn = Affine::rotation(random.integer(1, 359));
    const int winding = winding_of(outline, point);
    BOOST_TEST(winding == winding_of(outline.transformed(turn), turn * point));
    BOOST_TEST((winding == 99) == !locate(outline, point).empty());
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
