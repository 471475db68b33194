#include "formats/dxf/numbers.hpp"

#include "formats/dxf/limits.hpp"
#include "formats/text/double_text.hpp"
#include "kernel/numbers/number.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats::dxf {

using detail::Rational;
using detail::to_number;
using detail::to_rational;

Number within_a_turn(const Number& degrees) {
  const Rational angle = to_rational(degrees);
  return to_number(angle - 360 * detail::floor_of(angle / 360));
}

Number sweep_between(const Number& start, const Number& end) {
  constexpr double noise = 1e-6;
  const Number sweep = within_a_turn(end - start);
  return sweep < noise && magnitude(end - start) > 180 && (sweep == 0 || end > start) ? 360 : sweep;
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

std::string point_text(const Point& point) {
  return '(' + format_double(point.x.to_double()) + ", " + format_double(point.y.to_double()) + ')';
}

}  // namespace truecurve::formats::dxf
