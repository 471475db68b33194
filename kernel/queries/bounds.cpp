#include <algorithm>
#include <cmath>

#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/extent.hpp"
#include "truecurve/error.hpp"
#include "truecurve/measure.hpp"

namespace truecurve {
namespace detail {
namespace {

std::array<Real, 2> extent_of_straight(const Spans& spans, Axis axis) {
  FilterSpan storage;
  const FilterSpan& line = spans.filter_span(0, storage);
  const Number start = line.exact_coordinate(0, axis);
  const Number next = line.exact_coordinate(1, axis);
  const auto side = [&](int sign) {
    const bool heads_there = sign > 0 ? next > start : next < start;
    if (line.domain == Domain::line ? next != start : heads_there) return real_infinity(sign);
    return real_deferred(
        start.to_double(), {spans.curve(), {start, 0}, {}},
        [](const Origin& from, int) { return real_from(to_rational(from.argument.x)); });
  };
  return {side(-1), side(1)};
}

/// Rounding keeps order, so the rounded extremes are the extremes of the rounded candidates.
std::optional<Enclosure> extent_by_filter(const Spans& spans, Axis axis) {
  Enclosure range{Box::infinity, -Box::infinity};
  const auto include = [&](const Place& place, const DoubleDouble& at) {
    const auto value = rounded_coordinate(spans, place, at, axis);
    if (value) range = {std::min(range.lower, *value), std::max(range.upper, *value)};
    // Which zero is the extreme depends on the exact values.
    return value && !(*value == 0 && std::signbit(*value));
  };
  for (SpanIndex span = 0; span < spans.size(); ++span) {
    const auto turns = filter_turns(spans, span, axis, false);
    if (!turns || !include(place_at(SpanEnd::start, span), {0, {}}) ||
        (spans.links(span).next == no_span && !include(place_at(SpanEnd::finish, span), {1, {}}))) {
      return std::nullopt;
    }
    for (const FilterRoot& turn : *turns) {
      if (!include({{turn.lower, turn.upper}, span}, turn.value)) return std::nullopt;
    }
  }
  return range;
}

std::array<Real, 2> extent_by_locations(const Spans& spans, Axis axis,
                                        const QueryContext& context) {
  Extent extent(axis);
  for (SpanIndex span = 0; span < spans.size(); ++span) {
    extent.include(location_at(spans.curve(), span, SpanEnd::start, context));
    if (spans.links(span).next == no_span)
      extent.include(location_at(spans.curve(), span, SpanEnd::finish, context));
    for (const CurveLocationPointer& location :
         turning_locations(spans, span, axis, context, false))
      extent.include(location);
  }
  return extent.range();
}

std::array<Real, 2> extent_of(const Spans& spans, Axis axis, const QueryContext& context) {
  if (spans.domain(0) != Domain::unit) return extent_of_straight(spans, axis);
  const auto range = context.uses(Stage::filter) ? extent_by_filter(spans, axis) : std::nullopt;
  if (!range) return extent_by_locations(spans, axis, context);
  const auto work_out = [](const Origin& from, int which) {
    return extent_by_locations(Spans(from.curve), axes[which / 2], QueryContext({}))[which % 2];
  };
  const Origin origin{spans.curve(), {}, {}};
  return {real_deferred(range->lower, origin, work_out, 2 * axis),
          real_deferred(range->upper, origin, work_out, (2 * axis) + 1)};
}

}  // namespace
}  // namespace detail

Bounds bounds(const Curve& curve, const Options& options) {
  const detail::QueryContext context(options);
  const detail::Spans spans(curve);
  if (spans.size() == 0) throw Error(ErrorCode::invalid_argument, "an empty path has no bounds");
  const auto x = detail::extent_of(spans, detail::x_axis, context);
  const auto y = detail::extent_of(spans, detail::y_axis, context);
  return {{x[0], y[0]}, {x[1], y[1]}};
}

}  // namespace truecurve
