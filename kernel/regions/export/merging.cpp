#include "kernel/regions/export/merging.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "kernel/intersect/algebra/eliminant.hpp"
#include "kernel/regions/approximation.hpp"
#include "kernel/regions/segments.hpp"

namespace truecurve::detail {
namespace {

/// An ellipse is fixed by its centre and by the frame times its own transpose, at radius 1.
bool is_same_ellipse(const ConicShape& a, const ConicShape& b) {
  const auto form = [](const ConicShape& conic) {
    const Vector u = to_vector(conic.u);
    const Vector v = to_vector(conic.v);
    const Rational square = dot(to_vector(conic.from), to_vector(conic.from));
    return std::array<Rational, 3>{(u.x * u.x + v.x * v.x) * square,
                                   (u.x * u.y + v.x * v.y) * square,
                                   (u.y * u.y + v.y * v.y) * square};
  };
  return a.center == b.center && form(a) == form(b);
}

/// For raised segments on one line: from the second's parameter to the first's.
ParameterMap map_along_line(const Span& a, const Span& b) {
  const Axis axis = is_same(a.points[0].x, a.points[2].x) ? y_axis : x_axis;
  const auto from = [axis](const Point& start, const Point& end) {
    return to_rational(coordinate(end, axis) - coordinate(start, axis));
  };
  const Rational length = from(a.points[0], a.points[2]);
  return {from(a.points[0], b.points[0]) / length, from(b.points[0], b.points[2]) / length};
}

/// For polynomial curves: the map under which `next` goes on from where `subcurve` ends, if any.
std::optional<ParameterMap> polynomial_continuation(const Subcurve& subcurve,
                                                    const Subcurve& next) {
  const ExactSpan a = subcurve.span->exact_span();
  const ExactSpan b = next.span->exact_span();
  const int degree = a.degree();
  if (b.degree() != degree || a.x[degree] * b.y[degree] != a.y[degree] * b.x[degree])
    return std::nullopt;
  Eliminant eliminant(b, a);
  if (!eliminant.polynomial().is_zero() || eliminant.inversion().denominator.is_zero())
    return std::nullopt;
  const RationalFunction map = eliminant.inversion().reduced();
  if (map.numerator.degree() != 1 || map.denominator.degree() != 0 ||
      compare(AlgebraicValue{map, next.from.root()},
              AlgebraicValue{RationalFunction::identity(), subcurve.to.root()}) != 0) {
    return std::nullopt;
  }
  return ParameterMap{fraction(map.numerator[0], map.denominator[0]),
                      fraction(map.numerator[1], map.denominator[0])};
}

/// The highest difference of the control points. Those of two pieces of one polynomial curve, with
/// equally many points, are parallel.
BallVector leading_term(const Span& of) {
  FilterSpan storage;
  const FilterSpan& span = of.filter_span(storage);
  std::array<BallVector, max_degree + 1> row;
  for (int i = 0; i <= span.degree; ++i) row[i] = control_point(span, i);
  for (int count = span.degree; count > 0; --count) {
    for (int i = 0; i < count; ++i) row[i] = row[i + 1] - row[i];
  }
  return row[0];
}

/// True only if one of two polynomial spans of one degree does not continue the other. For a raised
/// segment, also the converse.
bool are_evidently_different(const Span& a, const Span& b, const QueryContext& context) {
  if (cross(leading_term(a), leading_term(b)).sign()) return true;
  // Fonts draw many straight edges as curves, whose leading terms are zero.
  const auto lies_along_chord = [&context](const Span& span, const Span& of) {
    return std::ranges::all_of(span.controls(), [&](const Point& point) {
      return orientation_of(of.points[0], of.points[of.degree], point, context) == 0;
    });
  };
  const auto is_flat_unlike = [&](const Span& flat, const Span& other) {
    return lies_along_chord(flat, flat) && !lies_along_chord(other, flat);
  };
  if (is_flat_unlike(a, b) || is_flat_unlike(b, a)) return true;
  if (a.degree != 2) return false;
  // A quadratic that goes along a line at a changing speed is continued by no other.
  if (lies_along_chord(a, a)) return !is_raised_segment(a) || !is_raised_segment(b);
  // On a parabola, a point's barycentric coordinates in the control triangle have b1^2 = 4 b0 b2.
  const auto near = [](const Point& point) { return Approximation::of(point).ball(); };
  return std::ranges::any_of(std::array{0, 2}, [&](int end) {
    const auto to = [&](int i) { return near(a.points[i]) - near(b.points[end]); };
    const Ball middle = cross(to(2), to(0));
    return (middle * middle - cross(to(1), to(2)) * cross(to(0), to(1)) * 4.0).sign().has_value();
  });
}

/// For curves of one degree.
std::optional<ParameterMap> bezier_continuation(const Subcurve& subcurve, const Subcurve& next,
                                                Merging merging, const QueryContext& context) {
  const Span& a = *subcurve.span;
  const Span& b = *next.span;
  // Weights, even ones that cancel, need not stay positive beyond their own piece.
  if (a.is_weighted() || b.is_weighted() || are_evidently_different(a, b, context))
    return std::nullopt;
  if (is_raised_segment(a)) return map_along_line(a, b);
  if (merging == Merging::keeps_extrema && ends_at_extremum(a.controls(), subcurve.to.end()))
    return std::nullopt;
  return polynomial_continuation(subcurve, next);
}

// A region's boundary never turns straight back, so two subcurves on one line or conic go one way.
bool try_append(MergedRun& run, const MergedRun& next, Merging merging,
                const QueryContext& context) {
  const Span& a = *run.subcurves.back().span;
  const Span& b = *next.subcurves.front().span;
  if (a.degree != b.degree || a.is_angular != b.is_angular) return false;
  if (next.subcurves.front().keeps_start()) return false;
  if (merging == Merging::segments_only && !is_straight(a)) return false;
  if (is_straight(a)) {
    if (turn_between(a, b, context) != 0) return false;
  } else if (a.is_angular) {
    if (!is_same_ellipse(a.conic(), b.conic())) return false;
  } else {
    const auto map =
        bezier_continuation(run.subcurves.back(), next.subcurves.front(), merging, context);
    if (!map) return false;
    const ParameterMap outer = run.last_to_first ? *run.last_to_first : ParameterMap{};
    const ParameterMap inner = next.last_to_first ? *next.last_to_first : ParameterMap{};
    run.last_to_first = std::make_unique<ParameterMap>(
        ParameterMap{outer((*map)(inner.offset)), outer.slope * map->slope * inner.slope});
  }
  run.subcurves.size += next.subcurves.size;
  run.is_merged = true;
  return true;
}

}  // namespace

bool ends_at_extremum(std::span<const Point> controls, SpanEnd end) {
  if (end == SpanEnd::neither) return false;
  const auto handle = end == SpanEnd::start ? controls.first(2) : controls.last(2);
  return is_same(handle[0].x, handle[1].x) != is_same(handle[0].y, handle[1].y);
}

bool is_raised_segment(const Span& span) {
  if (span.degree != 2 || span.is_weighted()) return false;
  const Point* p = span.points;
  return std::ranges::all_of(axes, [p](Axis axis) {
    return coordinate(p[1], axis) - coordinate(p[0], axis) ==
           coordinate(p[2], axis) - coordinate(p[1], axis);
  });
}

bool is_untouched(std::span<const Subcurve> contour) {
  const Subcurve* before = &contour.back();
  return std::ranges::all_of(contour, [&](const Subcurve& subcurve) {
    const Span& previous = *std::exchange(before, &subcurve)->span;
    const SpanLinks& links = subcurve.span->links;
    return subcurve.is_whole() && previous.chain == subcurve.span->chain &&
           previous.index() == (subcurve.forward ? links.previous : links.next);
  });
}

void find_merged_runs(std::span<const Subcurve> contour, bool is_closed, Merging merging,
                      const QueryContext& context, std::vector<MergedRun>& runs) {
  const bool may_merge = is_closed && !is_untouched(contour);
  runs.clear();
  for_each_run(contour, is_closed, [&](const Run& subcurves) {
    MergedRun run{subcurves};
    if (!may_merge || runs.empty() || !try_append(runs.back(), run, merging, context))
      runs.push_back(std::move(run));
  });
  if (may_merge && runs.size() > 1 && try_append(runs.back(), runs.front(), merging, context))
    runs.erase(runs.begin());
}

}  // namespace truecurve::detail
