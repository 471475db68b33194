// The filter's fast routes, each on the cases that it is for, against exact algebra.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>

#include "fuzz/support/instruction_sets.hpp"
#include "kernel/filter/filter.hpp"
#include "kernel/filter/local_curve.hpp"
#include "kernel/filter/small_curves.hpp"
#include "kernel/intersect/assembly.hpp"
#include "predicates/floating/arctangent.hpp"
#include "predicates/floating/interval.hpp"
#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using Pair = std::array<Curve, 2>;

Points in_doubles(Points points) {
  for (Point& point : points) point = {point.x.to_double(), point.y.to_double()};
  return points;
}

/// Far from the origin, or tiny, or huge, or as it is.
Pair moved_anywhere(Random& random, const Points& a, const Points& b) {
  const double scale = random.integer(0, 3) == 0 ? std::ldexp(1.0, random.integer(-900, 900)) : 1;
  const double shift = random.integer(0, 3) == 0 ? 1000 * scale : 0;
  const auto moved = [&](Points points) {
    for (Point& point : points) point = Affine{scale, 0, 0, scale, shift, 0} * point;
    return Bezier(in_doubles(points));
  };
  return {moved(a), moved(b)};
}

/// Checks each pair, and that the wanted stage settles nearly all.
void check_family(int count, Stage wanted, const std::function<Pair(Random&)>& draw) {
  Random random(count);
  int settled = 0;
  std::size_t contacts = 0;
  for (int i = 0; i < trials(count); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const auto [a, b] = draw(random);
    const Intersections found = intersect(a, b);
    BOOST_TEST(answer_of(found) == answer_of(intersect(a, b, {Stage::exact})));
    BOOST_TEST(fuzz::instruction_sets_agree(a, b));
    for (const Contact& hit : found.points()) {
      BOOST_TEST((hit.s_enclosure().lower <= hit.s() && hit.s() <= hit.s_enclosure().upper));
      BOOST_TEST((hit.t_enclosure().lower <= hit.t() && hit.t() <= hit.t_enclosure().upper));
    }
    settled += found.stage() == wanted ? 1 : 0;
    contacts += found.points().size();
  }
  BOOST_TEST(settled >= trials(count) * 9 / 10);
  BOOST_TEST(contacts > 0U);
}

Curve random_conic(Random& random) {
  const auto vector = [&random] { return Point{random.unit() - 0.5, random.unit() - 0.5}; };
  switch (random.integer(0, 5)) {
    case 0:
      return Line(vector(), vector());
    case 1:
      return Ray(vector(), vector());
    case 2:
      return Bezier(random_points(random, random.integer(1, 3), false));
    case 3:
      return Circle(vector(), random.unit());
    default:
      return Ellipse(vector(), vector(), vector());
  }
}

BOOST_AUTO_TEST_SUITE(filter)

BOOST_AUTO_TEST_CASE(general_position_at_any_scale) {
  check_family(400, Stage::filter, [](Random& random) {
    const Points a = random_points(random, random.integer(1, 3), false);
    return moved_anywhere(random, a, random_points(random, random.integer(1, 3), false));
  });
}

BOOST_AUTO_TEST_CASE(whole_conics_and_lines) {
  check_family(300, Stage::filter,
               [](Random& random) { return Pair{random_conic(random), random_conic(random)}; });
}

BOOST_AUTO_TEST_CASE(curves_that_were_tangent_before_rounding) {
  check_family(150, Stage::filter, [](Random& random) {
    const Points a = random_points(random, random.integer(1, 3), false);
    const Number s = random.unit();
    return moved_anywhere(random, a, tangent_to(random, a, s, random.unit()));
  });
}

BOOST_AUTO_TEST_CASE(a_curve_and_a_rounded_piece_of_it) {
  check_family(100, Stage::filter, [](Random& random) {
    const Points a = random_points(random, random.integer(2, 3), false);
    const Number from = random.unit() / 2;
    return moved_anywhere(random, a, restricted(a, from, from + 0.1 + (random.unit() / 2)));
  });
}

BOOST_AUTO_TEST_CASE(a_rounded_piece_that_shares_an_end) {
  check_family(60, Stage::filter, [](Random& random) {
    const Points a = random_points(random, 3, false);
    const Number end = random.integer(0, 1);
    const Number cut = 0.1 + (0.8 * random.unit());
    const Points b = random.coin() ? restricted(a, end, cut) : restricted(a, cut, end);
    return Pair{Bezier(a), Bezier(in_doubles(b))};
  });
}

BOOST_AUTO_TEST_CASE(quadratics_that_were_raised_to_cubics) {
  check_family(80, Stage::filter, [](Random& random) {
    // From multiples of 3 / 1024 the cubic is exactly the quadratic. Otherwise it is rounded.
    const Points q = random_points(random, 2, false);
    const bool is_exact = random.coin();
    const auto cut = [is_exact](const Number& value) {
      return is_exact ? Number(3 * std::floor(value.to_double() * 1024)) / 1024 : value;
    };
    const auto inner = [&](const Point& end) {
      return Point{(cut(end.x) + (2 * cut(q[1].x))) / 3, (cut(end.y) + (2 * cut(q[1].y))) / 3};
    };
    const Points a = in_doubles(
        {{cut(q[0].x), cut(q[0].y)}, inner(q[0]), inner(q[2]), {cut(q[2].x), cut(q[2].y)}});
    const Number s = random.unit() / 2;
    return moved_anywhere(
        random, a,
        random.coin() ? tangent_to(random, a, s, random.unit()) : restricted(a, s, s + 0.4));
  });
}

BOOST_AUTO_TEST_CASE(exact_tangency_at_simple_fractions) {
  check_family(120, Stage::exact, [](Random& random) {
    const Points a = random_points(random, 3, true);
    // A few touch the curve before its start, where that is no contact.
    const Number s = Number(random.integer(-1, 21)) / 21;
    const Points b = tangent_to(random, a, s, Number(random.integer(1, 11)) / 12);
    return random.coin() ? Pair{Bezier(a), Bezier(b)} : Pair{Bezier(b), Bezier(a)};
  });
}

BOOST_AUTO_TEST_CASE(level_ends_that_pass_each_other_by_ulps) {
  check_family(200, Stage::filter, [](Random& random) {
    const auto size = [&random] { return 0.2 + random.unit(); };
    const double x = 5 + random.unit();
    const double y = random.unit();
    const double gap = 0x1p-50 * random.integer(1, 9);
    const double drop = random.coin() ? 0 : 0x1p-53 * random.integer(-2, 2);
    const Bezier a({x, y}, {x + size(), y}, {x + size(), y + size()}, {x + 1, y + 1});
    const Bezier b({x - 1, y + 1}, {x - size(), y + size()}, {x - size(), y + drop},
                   {x + gap, y + drop});
    return random.coin() ? Pair{a, b} : Pair{b, a};
  });
}

BOOST_AUTO_TEST_CASE(nearest_points_match_exact_algebra) {
  Random random(5);
  for (int i = 0; i < trials(300); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Points points = random_points(random, random.integer(1, 3), i % 4 == 0);
    // A third of the points are all but on the curve.
    const Point near =
        i % 3 == 0 ? exact_point(points, random.unit()) : random_point(random, i % 4 == 0);
    const Pair moved = moved_anywhere(random, points, {near, near});
    BOOST_CHECK_NO_THROW(agreed([&](const Options& options) {
      const Nearest found = nearest(moved[0], moved[1].points()[0], options);
      std::vector<std::string> digits{found.distance.to_decimal(25)};
      std::vector<double> values{found.distance.to_double()};
      for (const CurvePoint& foot : found.points) {
        values.insert(values.end(), {foot.s(), foot.point().x, foot.point().y});
        digits.push_back(foot.exact_s().to_decimal(25));
      }
      return std::pair(values, digits);
    }));
  }
}

BOOST_AUTO_TEST_CASE(the_arctangents_hold_the_true_angle) {
  using detail::Interval;
  Random random(6);
  for (int i = 0; i < trials(500); ++i) {
    const double x = i <= 128 ? i / 128.0 : std::ldexp(random.unit(), -random.integer(0, 9));
    const Interval truth = atan(Interval::between(x, x, 200));
    const detail::DoubleDouble angle = detail::arctangent({x, {}});
    const Interval tail = truth - Interval::between(angle.head, angle.head, 200);
    BOOST_TEST((angle.tail.lower() <= tail.lower(MPFR_RNDD) &&
                tail.upper(MPFR_RNDU) <= angle.tail.upper()));
    BOOST_TEST(angle.tail.radius() < 0x1p-64);
    BOOST_TEST(std::abs(detail::rough_arctangent(x) - truth.lower(MPFR_RNDN)) <
               detail::rough_arctangent_error - 0x1p-53);
  }
}

BOOST_AUTO_TEST_CASE(pruning_the_spans_of_paths_loses_no_contact) {
  Random random(7);
  // On a small grid, boxes and lines often touch exactly.
  const auto point = [&random] { return Point{random.integer(0, 6), random.integer(0, 6)}; };
  std::size_t contacts = 0;
  for (int i = 0; i < trials(40); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    std::vector<Curve> pieces;
    Point last = point();
    while (pieces.size() < 12) {
      const Point next = point();
      if (next == last) continue;
      pieces.emplace_back(i % 2 == 0 ? Bezier({last, next}) : Bezier({last, point(), next}));
      last = next;
    }
    const Path path(std::vector<std::vector<Curve>>{pieces});
    const Point from = point();
    const Point direction{random.integer(1, 3), random.integer(-3, 3)};
    for (const Curve& other :
         {Curve(Ray(from, direction)), Curve(Segment(from, point())), Curve(Circle(from, 2))}) {
      const Intersections all = detail::intersect_without_pruning(path, other, {Stage::exact});
      BOOST_TEST(answer_of(intersect(path, other)) == answer_of(all));
      contacts += all.points().size();
    }
  }
  BOOST_TEST(contacts > 100U);
}

BOOST_AUTO_TEST_CASE(a_search_that_gave_up_is_handed_on_and_not_repeated) {
  const Curve parabola = Bezier({{0, 1}, {1, -1}, {2, 1}});
  const Curve tangent = Segment({-1, 0}, {4, 0});
  detail::VectorSearch search;
  Contacts contacts;
  BOOST_TEST(!detail::filter_small_curves(parabola, tangent, search, contacts));

  // A second search would settle this other pair.
  const Curve secant = Segment({-1, 0.5}, {4, 0.625});
  std::array<detail::FilterSpan, 2> storage;
  detail::PairFilter filter(detail::Spans(parabola).filter_span(0, storage[0]),
                            detail::Spans(secant).filter_span(0, storage[1]), search);
  detail::Solutions found;
  BOOST_TEST(!filter.solve_common_cases(found));
  search = {};
  BOOST_TEST(filter.solve_common_cases(found));
}

BOOST_AUTO_TEST_CASE(a_nan_reaches_the_bounds_that_are_gathered_from_it) {
  const double nan = std::nan("");
  BOOST_TEST(std::isnan(detail::max_or_nan(1, nan)));
  BOOST_TEST(std::isnan(detail::max_or_nan(nan, 1)));
#if !defined(TRUECURVE_CHECK_BOUNDS)
  const Curve curve = Bezier({{0, 1}, {1, -1}, {2, 1}});
  detail::FilterSpan storage;
  detail::FilterSpan span = detail::Spans(curve).filter_span(0, storage);
  span.points[1].low[detail::x_axis] = nan;
  BOOST_TEST(!detail::LocalFrame::around(span, span).has_value());
  BOOST_TEST(std::isnan(detail::LocalCurve(span, {{0, 0}, 0.25}).error));
#endif
}

BOOST_AUTO_TEST_CASE(the_best_instruction_set_is_chosen_unless_one_is_named) {
  const char* named = std::getenv("TRUECURVE_SIMD");
  BOOST_TEST(detail::vector_routes().name ==
             (named != nullptr ? named : detail::runnable_vector_routes().back().name));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
