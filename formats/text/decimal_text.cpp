#include "formats/text/decimal_text.hpp"

#include <cmath>

#include "formats/text/double_text.hpp"
#include "kernel/numbers/number.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

using detail::Rational;
using detail::to_rational;

double finite_double(const Number& value) {
  if (std::isinf(value.to_double())) {
    throw Error(ErrorCode::limit_exceeded, "a coordinate is beyond the range of doubles");
  }
  return value.to_double();
}

std::string decimal_text(const Number& value) {
  const double nearest = finite_double(value);
  if (nearest == 0) return "0";
  const Rational exact = to_rational(value);
  detail::Decimal decimal = detail::nearest_decimal(exact, value.is_double() ? 25 : 100);
  if (decimal.value() != exact) return format_double(nearest);
  for (; decimal.exponent != 0 && decimal.significand % 10 == 0; ++decimal.exponent) {
    decimal.significand /= 10;
  }
  return decimal.text();
}

Number as_written(const Number& value) { return Number::parse(decimal_text(value)); }

Point as_written(const Point& point) { return {as_written(point.x), as_written(point.y)}; }

Number power_of_ten_within(const Number& value) {
  const Rational exact = to_rational(value);
  const Rational power = detail::Decimal{1, detail::nearest_decimal(exact, 1).exponent}.value();
  return detail::to_number(power <= exact ? power : Rational(power / 10));
}

}  // namespace truecurve::formats
