#include "formats/dxf/numbers.hpp"

#include <cmath>

#include "formats/dxf/limits.hpp"
#include "formats/text/double_text.hpp"
#include "kernel/numbers/unit_circle.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats::dxf {

using detail::Rational;
using detail::to_number;
using detail::to_rational;

double distance(const Point& a, const Point& b) {
  const Point step = b - a;
  return std::hypot(step.x.to_double(), step.y.to_double());
}

bool is_within(const Point& a, const Point& b, const Number& reach) {
  const Point step = b - a;
  return dot(step, step) <= reach * reach;
}

SquareRoot square_root(const Number& square) {
  const Rational value = to_rational(square);
  const Rational root = detail::construction_sqrt(value);
  return {.value = to_number(root), .is_exact = root * root == value};
}

Number within_a_turn(const Number& degrees) {
  const Rational angle = to_rational(degrees);
  return to_number(angle - 360 * detail::floor_of(angle / 360));
}

double finite_double(const Number& value) {
  if (std::isinf(value.to_double())) {
    throw Error(ErrorCode::limit_exceeded, "a coordinate is beyond the range of doubles");
  }
  return value.to_double();
}

void check_digits(const Number& value) {
  if (value.is_double()) return;
  const Rational exact = to_rational(value);
  if (mpz_sizeinbase(exact.get_num_mpz_t(), 10) + mpz_sizeinbase(exact.get_den_mpz_t(), 10) >
      max_derived_digits) {
    throw Error(ErrorCode::limit_exceeded, "its exact coordinates are past the limit of " +
                                               std::to_string(max_derived_digits) + " digits");
  }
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

std::string point_text(const Point& point) {
  return '(' + format_double(point.x.to_double()) + ", " + format_double(point.y.to_double()) + ')';
}

}  // namespace truecurve::formats::dxf
