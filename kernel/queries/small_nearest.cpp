#include "kernel/queries/small_nearest.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "kernel/numbers/exact_double.hpp"
#include "kernel/queries/foot_location.hpp"
#include "kernel/queries/mirror_feet.hpp"

namespace truecurve::detail {
namespace {

std::optional<double> unless_nan(double value) {
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

template <class List>
List nothing_yet() {
  List list;
  return list;
}

/// The first foot has the distance. With a constant among its parts, GCC would first clear the
/// whole result.
[[gnu::flatten]] Nearest nearest_from(const Curve& curve, const Point& point,
                                      std::span<const Foot> feet) {
  Nearest result{deferred_distance(curve, point, feet[0].place, unless_nan(feet[0].distance)),
                 nothing_yet<CurvePoints>(), nothing_yet<std::vector<std::size_t>>()};
  for (const Foot& foot : feet) {
    const DoubleDouble& at = foot.parameter;
    result.points.emplace_with([&] {
      return deferred_foot(
          curve, point, foot.place, at,
          {foot.place.end == SpanEnd::neither ? at.nearest() : at.head,
           unless_nan(foot.coordinates[x_axis]), unless_nan(foot.coordinates[y_axis])});
    });
  }
  return result;
}

/// Only a hint, which ends that tie give, unless their squares overflow or underflow.
bool ends_may_tie(const PlainSpan& span, const PlainSpan::Pair& point) {
  double difference = 0;
  double size = 0;
  for (const Axis axis : axes) {
    const double start = span.end(SpanEnd::start)[axis] - point[axis];
    const double finish = span.end(SpanEnd::finish)[axis] - point[axis];
    const double reach = std::abs(start) + std::abs(finish);
    difference += (start - finish) * (start + finish);
    size += reach * (reach + std::abs(point[axis]));
  }
  return std::abs(difference) < 0x1p-48 * size ||
         span.end(SpanEnd::start) == span.end(SpanEnd::finish);
}

/// The position and the last leg, as far as de Casteljau's algorithm rounds nothing.
std::array<ExactDouble, 2> exact_motion(const PlainSpan& span, Axis axis, double t) {
  std::array<ExactDouble, 4> row;
  for (int i = 0; i <= span.degree; ++i) row[i] = span.high[i][axis];
  ExactDouble leg;
  for (int count = span.degree; count > 0; --count) {
    for (int i = 0; i < count; ++i) {
      leg = row[i + 1] - row[i];
      row[i] = row[i] + leg * t;
    }
  }
  return {row[0], leg};
}

/// No enclosure rounds a zero, or a value midway between two doubles. Drawn shapes have them at
/// ends, at simple fractions and along the axes, where a few exact operations on doubles find them.
void round_plain_values(const PlainSpan& span, const PlainSpan& point, Foot& foot) {
  if (span.radius != 0 || point.radius != 0) return;
  const PlainSpan::Pair& from = point.high[0];
  std::array<bool, 2> is_exact{};
  const auto set_exact = [&](Axis axis, ExactDouble value) {
    is_exact[axis] = value.is_known();
    if (is_exact[axis]) foot.coordinates[axis] = value.value() + 0.0;
  };
  if (foot.place.end != SpanEnd::neither) {
    is_exact = {true, true};
  } else if (const auto t = foot.parameter.nearest();
             t && *t >= foot.place.bounds.lower && *t <= foot.place.bounds.upper) {
    const auto [x, x_leg] = exact_motion(span, x_axis, *t);
    const auto [y, y_leg] = exact_motion(span, y_axis, *t);
    if (((x - from[x_axis]) * x_leg + (y - from[y_axis]) * y_leg).value() == 0) {
      set_exact(x_axis, x);
      set_exact(y_axis, y);
    }
  }
  for (const Axis axis : axes) {
    const double start = span.high[0][axis];
    if (!std::ranges::all_of(span.high, [&](const auto& p) { return p[axis] == start; })) continue;
    set_exact(axis, start);
    const Axis other = axis == x_axis ? y_axis : x_axis;
    if (span.degree == 1 && foot.place.end == SpanEnd::neither) set_exact(other, from[other]);
  }
  const double dx = foot.coordinates[x_axis] - from[x_axis];
  const double dy = foot.coordinates[y_axis] - from[y_axis];
  if (is_exact[x_axis] && is_exact[y_axis] && (dx == 0 || dy == 0))
    foot.distance = std::abs(dx + dy);
}

bool find_foot(const PlainSpan& span, const PlainSpan& point, bool ends_tie, Foot& foot) {
  if (!vector_routes().foot(point, span, ends_tie, foot)) return false;
  if (std::isnan(foot.distance + foot.coordinates[x_axis] + foot.coordinates[y_axis]))
    round_plain_values(span, point, foot);
  return true;
}

/// For a span whose ends are about equally far. It works in integers, and gives none if it has no
/// proof.
SmallList<Foot, 3> feet_with_ties(const Curve& curve, const PlainSpan& span, const Point& point,
                                  Stage* last_stage) {
  FilterSpan storage;
  SmallList<Foot, 3> feet;
  const bool ends_tie = find_mirror_feet(Spans(curve).filter_span(0, storage), point, feet);
  if (last_stage != nullptr) *last_stage = Stage::exact;
  if (Foot foot; feet.empty() && find_foot(span, PlainSpan(point), ends_tie, foot)) {
    feet.push_back(foot);
    if (ends_tie && foot.place.end == SpanEnd::start)
      feet.push_back(
          {place_at(SpanEnd::finish), {1, {}}, foot.distance, span.end(SpanEnd::finish)});
  }
  return feet;
}

/// One whose coordinates are too long to be held inline.
std::optional<PlainSpan> chained_span(const Curve& curve) {
  const Spans spans(curve);
  if (Access::chain(curve)->is_path || spans.size() != 1) return std::nullopt;
  FilterSpan storage;
  const FilterSpan& span = spans.filter_span(0, storage);
  if (!PlainSpan::can_hold(span) || span.domain != Domain::unit || !span.is_comparable())
    return std::nullopt;
  return PlainSpan(span);
}

Nearest nearest_on(const PlainSpan& span, const Curve& curve, const Point& point,
                   const Options& options, NearestQuery otherwise) {
  const PlainSpan from(point);
  if (ends_may_tie(span, from.high[0])) {
    const SmallList<Foot, 3> feet = feet_with_ties(curve, span, point, options.last_stage);
    if (!feet.empty()) return nearest_from(curve, point, {feet.begin(), feet.size()});
  } else if (Foot foot; find_foot(span, from, false, foot)) {
    return nearest_from(curve, point, {&foot, 1});
  }
  return otherwise(curve, point, options);
}

}  // namespace

Nearest nearest_on_small_curve(const Curve& curve, const Point& point, const Options& options,
                               NearestQuery otherwise) {
  if (options.from_stage != Stage::filter) return otherwise(curve, point, options);
  const DoubleEnvironment environment;
  const InlineCurve& small = Access::small(curve);
  if (small.degree != 0) {
    if (small.form == InlineCurve::Form::bezier)
      return nearest_on(PlainSpan(small), curve, point, options, otherwise);
  } else if (const auto span = chained_span(curve)) {
    return nearest_on(*span, curve, point, options, otherwise);
  }
  return otherwise(curve, point, options);
}

}  // namespace truecurve::detail
