#include "kernel/curves/filter_span.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/curves/inline_decimals.hpp"
#include "kernel/numbers/number.hpp"
#include "predicates/floating/double_double.hpp"

namespace truecurve::detail {
namespace {

/// For coordinates whose low parts came from one rounding of terms that add up to `low_size`.
double radius_for(double low_size) {
  return (4 * roundoff * low_size) + (4 * std::numeric_limits<double>::denorm_min());
}

RoundedEnclosure relative_weight(const Number& weight, const Number& heaviest) {
  if (is_same(weight, heaviest)) return {1};
  if (is_same(weight, 1) && is_same(heaviest, 2)) return {0.5};  // A quarter turn.
  // With weights of a very small scale, the enclosure may round and still be wide.
  if (const auto ratio = rounded_enclosure(double_double_of(weight) / double_double_of(heaviest));
      ratio && ratio->radius < 0x1p-90 * ratio->nearest) {
#if defined(TRUECURVE_CHECK_BOUNDS)
    check_bound(Approx(ratio->remainder, to_rational(weight / heaviest - ratio->nearest)),
                ratio->radius);
#endif
    return *ratio;
  }
  const Number ratio = to_number(to_fraction(weight) / to_fraction(heaviest));
  return {ratio.to_double(), remainder_of(ratio)};
}

/// The quarter from `center + from` to `center + to` has its middle control point at
/// `center + from + to`, and weights 1, 1, 2.
void load_quarter(const InlineCurve& ellipse, unsigned quarter, FilterSpan& span) {
  span.degree = 2;
  span.weighted = true;
  double low_size = 0;
  for (const Axis axis : axes) {
    const double u = ellipse.values[2 + axis];
    const double v = ellipse.values[4 + axis];
    const std::array<double, 5> turn{u, v, -u, -v, u};
    const TwoSum start(ellipse.values[axis], turn[quarter]);
    const TwoSum corner(start.sum, turn[quarter + 1]);
    const TwoSum end(ellipse.values[axis], turn[quarter + 1]);
    span.points[0].high[axis] = start.sum;
    span.points[0].low[axis] = start.error;
    span.points[1].high[axis] = corner.sum;
    span.points[1].low[axis] = corner.error + start.error;
    span.points[2].high[axis] = end.sum;
    span.points[2].low[axis] = end.error;
    low_size += std::abs(start.error) + std::abs(corner.error) + std::abs(end.error);
  }
  span.radius = low_size == 0 ? 0 : radius_for(low_size);
  for (int i = 0; i <= 2; ++i) {
    span.points[i].weight = i == 2 ? 1 : 0.5;
    span.points[i].weight_low = 0;
  }
}

void load_remainders(FilterSpan& decimals) {
  double low_size = 0;
  for (FilterPoint& point : std::span(decimals.points).first(decimals.degree + 1)) {
    for (const Axis axis : axes) {
      point.low[axis] = decimal_remainder(point.high[axis], decimals.places);
      low_size = std::max(low_size, std::abs(point.low[axis]));
    }
  }
  decimals.radius = radius_for(low_size);
}

}  // namespace

Box FilterSpan::box() const {
  if (domain != Domain::unit) return Box::plane();
  Box result;
  for (int i = 0; i <= degree; ++i) result.include(points[i].high[x_axis], points[i].high[y_axis]);
  return result;
}

Number FilterSpan::exact_coordinate(int index, Axis axis) const {
  return exact != nullptr ? coordinate(exact[index], axis)
                          : inline_number(points[index].high[axis], places);
}

bool same_decimal(const FilterSpan& decimals, int i, const FilterSpan& stored, int j, Axis axis) {
  return short_decimal(coordinate(stored.exact[j], axis)) ==
         inline_decimal(decimals.points[i].high[axis], decimals.places);
}

void load_filter_span(const BezierShape& shape, FilterSpan& span) {
  load_filter_span(shape.points, span);
  span.domain = shape.domain;
  span.weighted = !shape.weights.empty();
  if (!span.weighted) return;
  const Number& heaviest = *std::ranges::max_element(shape.weights);
  RoundedEnclosure weight;
  for (int i = 0; i <= span.degree; ++i) {
    if (i == 0 || !is_same(shape.weights[i], shape.weights[i - 1]))
      weight = relative_weight(shape.weights[i], heaviest);
    span.points[i].weight = weight.nearest;
    span.points[i].weight_low = weight.remainder;
    span.weight_radius = std::max(span.weight_radius, weight.radius);
  }
}

FilterSpan filter_span_of(const BezierShape& shape) {
  FilterSpan span{};
  load_filter_span(shape, span);
  return span;
}

void load_filter_span(std::span<const Point> points, FilterSpan& span) {
  span.degree = static_cast<int>(points.size()) - 1;
  span.domain = Domain::unit;
  span.weighted = false;
  span.weight_radius = 0;
  span.exact = points.data();
  span.places = 0;
  bool is_in_doubles = true;
  double low_size = 0;
  double radius = 0;
  for (int i = 0; i <= span.degree; ++i) {
    FilterPoint& point = span.points[i];
    for (const Axis axis : axes) {
      const Number& value = coordinate(points[i], axis);
      const double low = remainder_of(value);  // Infinite beyond doubles, and never NaN.
      point.high[axis] = value.to_double();
      point.low[axis] = low;
      is_in_doubles &= value.is_double();
      low_size = std::max(low_size, std::abs(low));
      radius = std::max(radius, radius_of(value));
    }
    point.weight = 1;
    point.weight_low = 0;
  }
  span.radius = is_in_doubles ? 0 : radius_for(low_size) + radius;
}

void load_filter_span(const InlineCurve& curve, unsigned index, FilterSpan& span) {
  using Form = InlineCurve::Form;
  span.domain = domain_of(curve);
  span.exact = nullptr;
  span.places = curve.places;
  span.weight_radius = 0;
  if (curve.form == Form::ellipse) {
    load_quarter(curve, index, span);
    return;
  }
  span.degree = curve.degree;
  span.weighted = curve.form == Form::rational_bezier;
  span.radius = 0;
  for (std::size_t i = 0; i <= curve.degree; ++i) {
    span.points[i] = {{curve.values[2 * i], curve.values[(2 * i) + 1]}, {0, 0}, 1, 0};
  }
  if (curve.places != 0) load_remainders(span);
  if (!span.weighted) return;
  const auto weights = std::span(curve.weights);
  const int exponent = std::ilogb(std::ranges::max(weights)) + 1;
  for (int i = 0; i <= span.degree; ++i) span.points[i].weight = std::ldexp(weights[i], -exponent);
}

}  // namespace truecurve::detail
