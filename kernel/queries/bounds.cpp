#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/extent.hpp"
#include "truecurve/error.hpp"
#include "truecurve/measure.hpp"

namespace truecurve {
namespace detail {
namespace {

std::array<Real, 2> extent_of_straight(const BezierShape& line, Axis axis) {
  const Number& start = coordinate(line.points[0], axis);
  const Number& next = coordinate(line.points[1], axis);
  const auto side = [&](int sign) {
    const bool heads_there = sign > 0 ? next > start : next < start;
    const bool unbounded = line.domain == Domain::line ? next != start : heads_there;
    return unbounded ? real_infinity(sign) : real_from(to_rational(start));
  };
  return {side(-1), side(1)};
}

std::array<Real, 2> extent_of(const Spans& spans, Axis axis, const Cascade& cascade) {
  if (spans.domain(0) != Domain::unit) return extent_of_straight(spans.shape(0), axis);
  Extent extent(axis);
  for (SpanIndex span = 0; span < spans.size(); ++span) {
    extent.include(site_at(spans.curve(), span, SpanEnd::start, cascade));
    if (spans.links(span).next == no_span)
      extent.include(site_at(spans.curve(), span, SpanEnd::finish, cascade));
    for (const SitePointer& site : turning_sites(spans, span, axis, cascade, false))
      extent.include(site);
  }
  return extent.range();
}

}  // namespace
}  // namespace detail

Bounds bounds(const Curve& curve, const Options& options) {
  const detail::Cascade cascade(options);
  const detail::Spans spans(curve);
  if (spans.size() == 0) throw Error(ErrorCode::invalid_argument, "an empty path has no bounds");
  const auto x = detail::extent_of(spans, detail::x_axis, cascade);
  const auto y = detail::extent_of(spans, detail::y_axis, cascade);
  return {{x[0], y[0]}, {x[1], y[1]}};
}

}  // namespace truecurve
