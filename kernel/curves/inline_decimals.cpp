#include "kernel/curves/inline_decimals.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "kernel/numbers/number.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve::detail {
namespace {

int decimal_places_of(const Number& number) {
  constexpr int too_many = std::numeric_limits<int>::max();
  if (const auto& big = Access::big(number))
    return big->source == nullptr ? big->decimal.places : too_many;
  return ShortDecimal::from(number.to_double()).value_or(ShortDecimal{0, too_many}).places;
}

/// Ordered as magnitudes are. Unlike a comparison of doubles, it cannot trap.
std::uint64_t size_key(double value) { return std::bit_cast<std::uint64_t>(value) << 1U; }

}  // namespace

ShortDecimal inline_decimal(double nearest, int places) {
  ShortDecimal decimal{std::llround(nearest * powers_of_ten[places]), places};
  for (; decimal.places > 0 && decimal.significand % 10 == 0; --decimal.places)
    decimal.significand /= 10;
  return decimal;
}

Number inline_number(double value, int places) {
  if (places == 0) return value;
  const DoubleEnvironment environment;
  return to_number(inline_decimal(value, places));
}

bool store_decimals(std::span<const Point* const> points, InlineCurve& curve) {
  if (points.size() > InlineCurve::max_points) return false;
  int places = 0;
  std::uint64_t size = 0;
  for (const Point* point : points) {
    places = std::max({places, decimal_places_of(point->x), decimal_places_of(point->y)});
    size = std::max({size, size_key(point->x.to_double()), size_key(point->y.to_double())});
  }
  if (places > max_inline_places || size >= size_key(powers_of_ten[max_inline_digits - places]))
    return false;
  curve.form = InlineCurve::Form::bezier;
  curve.degree = static_cast<std::uint8_t>(points.size() - 1);
  curve.places = static_cast<std::uint8_t>(places);
  for (std::size_t i = 0; i < InlineCurve::max_points; ++i) {
    const Point& point = *points[std::min(i, points.size() - 1)];
    curve.values[2 * i] = point.x.to_double();
    curve.values[(2 * i) + 1] = point.y.to_double();
  }
  return true;
}

}  // namespace truecurve::detail
