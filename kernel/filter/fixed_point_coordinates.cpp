#include "kernel/filter/fixed_point_coordinates.hpp"

#include <cmath>

#include "kernel/curves/inline_decimals.hpp"
#include "kernel/curves/local_frame.hpp"
#include "kernel/numbers/number.hpp"

namespace truecurve::detail {
namespace {

/// Bounds the error of the best coordinates that a span has.
double input_radius(const FilterSpan& span) { return span.is_comparable() ? 0 : span.radius; }

FixedPoint fixed_decimal(const ShortDecimal& decimal, int exponent) {
  return FixedPoint::from_integer(decimal.significand, exponent - decimal.places)
      .divided_by(power_of_five(decimal.places));
}

}  // namespace

std::optional<double> axis_scale(const FilterSpan& a, const FilterSpan& b, Axis axis) {
  double extent = 0;
  for (const FilterSpan* span : {&a, &b}) {
    for (int i = 0; i <= span->degree; ++i) {
      const FilterPoint& point = span->points[i];
      extent = max_or_nan(
          extent, std::abs(point.high[axis]) + std::abs(point.low[axis]) + input_radius(*span));
    }
  }
  if (!(extent > 0x1p-1020 && extent < 0x1p1020)) return std::nullopt;
  return LocalFrame::scale_for(extent) / 2;
}

FixedPoint fixed_coordinate(const FilterSpan& span, int index, Axis axis, int exponent) {
  const double high = span.points[index].high[axis];
  if (span.radius == 0) return FixedPoint::from_double(high, exponent);
  if (span.places != 0) return fixed_decimal(inline_decimal(high, span.places), exponent);
  if (span.exact == nullptr) {
    return FixedPoint::from_double(high, exponent) +
           FixedPoint::from_double(span.points[index].low[axis], exponent);
  }
  const Number& value = coordinate(span.exact[index], axis);
  if (value.is_double()) return FixedPoint::from_double(high, exponent);
  if (const auto decimal = short_decimal(value)) return fixed_decimal(*decimal, exponent);
  return FixedPoint::from_rational(to_rational(value), exponent);
}

// Each way above rounds at most twice, by less than a unit.
double fixed_coordinate_error(const FilterSpan& span, double scale) {
  return (input_radius(span) * scale) + (2 * FixedPoint::unit);
}

}  // namespace truecurve::detail
