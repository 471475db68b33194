#include "kernel/curves/parameter.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "kernel/curves/exact_span.hpp"
#include "kernel/numbers/real_value.hpp"
#include "predicates/floating/arctangent.hpp"
#include "predicates/floating/rounding_watch.hpp"

namespace truecurve::detail {
namespace {

using PreciseVector = BasicVector<DoubleDouble>;

PreciseVector precise_vector(const Point& point) {
  return {double_double_of(point.x), double_double_of(point.y)};
}

/// From the centre to a quadratic span's point, times its weight there.
PreciseVector radius_vector(const FilterSpan& span, const Point& center, const DoubleDouble& at) {
  const DoubleDouble rest = DoubleDouble{1, {}} - at;
  const std::array shares{rest * rest, rest * at * 2.0, at * at};
  PreciseVector sum;
  for (int i = 0; i <= 2; ++i) {
    const auto& [high, low, weight, weight_low] = span.points[i];
    const PreciseVector point{{high[x_axis], {low[x_axis], span.radius}},
                              {high[y_axis], {low[y_axis], span.radius}}};
    const Ball weight_tail(weight_low,
                           safe_bound((roundoff * std::abs(weight_low)) + span.weight_radius));
    sum = sum + (point - precise_vector(center)) * (shares[i] * DoubleDouble{weight, weight_tail});
  }
  return sum;
}

/// The vector's angle in (0, 2 pi), unless it may lie along an axis.
std::optional<DoubleDouble> precise_angle(PreciseVector vector) {
  for (int quarters = 0; quarters < 4; ++quarters, vector = {vector.y, -vector.x}) {
    if (!vector.x.narrow().is_positive() || !vector.y.narrow().is_positive()) continue;
    const bool is_steep = vector.y.head > vector.x.head;
    const DoubleDouble slope = is_steep ? vector.x / vector.y : vector.y / vector.x;
    if (!(slope.head >= 0 && slope.head <= 1 && slope.tail.magnitude() < 0x1p-10)) break;
    return is_steep ? eighth_of_turn() * (2.0 * (quarters + 1)) - arctangent(slope)
                    : eighth_of_turn() * (2.0 * quarters) + arctangent(slope);
  }
  return std::nullopt;
}

/// The angle on any conic, in double-double arithmetic.
std::optional<DoubleDouble> angle_in_frame(const Spans& spans, SpanIndex span,
                                           const DoubleDouble& at) {
  FilterSpan storage;
  const FilterSpan& quadratic = spans.filter_span(span, storage);
  if (quadratic.degree != 2) return std::nullopt;
  const ConicShape conic = spans.conic(span);
  const PreciseVector u = precise_vector(conic.u);
  const PreciseVector v = precise_vector(conic.v);
  return precise_angle(in_basis(radius_vector(quadratic, conic.center, at), u, v));
}

}  // namespace

CircleMotion motion_of(const Spans& spans, SpanIndex span) {
  const ConicShape conic = spans.conic(span);
  const Vector center = to_vector(conic.center);
  const Vector u = to_vector(conic.u);
  const Vector v = to_vector(conic.v);
  BezierShape shape = spans.shape(span);
  for (Point& point : shape.points) point = to_point(in_basis(to_vector(point) - center, u, v));
  ExactSpan exact = exact_span_of(shape);
  const Vector from = to_vector(conic.from);
  return {std::move(exact.x), std::move(exact.y), std::move(exact.w),
          dot(from, from) == 1 ? Vector{1, 0} : from};
}

Real exact_parameter(const Spans& spans, SpanIndex span, RealRoot at, bool zero_is_full_turn) {
  if (!spans.is_angular(span)) return real_from(std::move(at));
  return real_angle(motion_of(spans, span), std::move(at), zero_is_full_turn);
}

std::optional<double> rounded_angle(const Spans& spans, SpanIndex span, const DoubleDouble& at) {
  if (!std::isfinite(at.tail.magnitude())) return std::nullopt;
  if (spans.is_inline_ellipse() && at.head >= 0 && at.head < 1 && at.tail.magnitude() < 0x1p-10) {
    if (span == 0 && at.head == 0 && at.tail.middle() == 0 && at.tail.radius() == 0) return 0;
    if (const auto angle = ((eighth_of_turn() * span + arctangent(at)) * 2.0).nearest())
      return angle;
  }
  if (const auto angle = angle_in_frame(spans, span, at); angle && angle->nearest())
    return angle->nearest();
  note_big_number_rounding();
  const Interval range = to_interval(at, 128);
  const CircleMotion motion = motion_of(spans, span);
  return nearest_double(angle_of(motion.x(range), motion.y(range)));
}

// The slope of the arctangent is at most 1. The other roundings add up to less than 2^-48.
Enclosure angle_bounds(const Place& place) {
  const double middle = (place.bounds.lower + place.bounds.upper) / 2;
  const double angle = ((eighth_of_turn().head * place.span) + rough_arctangent(middle)) * 2;
  const double radius =
      (place.bounds.upper - place.bounds.lower) + (2 * rough_arctangent_error) + 0x1p-48;
  return {std::max(0.0, angle - radius), angle + radius};
}

}  // namespace truecurve::detail
