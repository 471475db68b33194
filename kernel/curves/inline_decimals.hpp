// Small polynomial curves of short decimals, which are held inline as their nearest doubles.
//
// Each coordinate is n / 10^places with |n| < 10^15. No two such numbers round to one double, so
// the doubles tell them apart and give them back.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "kernel/numbers/short_decimal.hpp"
#include "truecurve/curve.hpp"

namespace truecurve::detail {

/// 5^11 is the last power of five with 26 bits, which `decimal_remainder` needs.
inline constexpr int max_inline_places = 11;
inline constexpr int max_inline_digits = 15;

inline constexpr auto powers_of_ten = [] {
  std::array<double, max_inline_digits + 1> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

/// n, in a double. The product is within 1/4 of it, and adding 1.5 * 2^52 rounds to an integer.
inline double decimal_digits(double nearest, int places) {
  return ((nearest * powers_of_ten[places]) + 0x1.8p52) - 0x1.8p52;
}

/// What the nearest double leaves of the decimal, rounded to nearest. Halves of 26 bits multiply
/// exactly (Dekker), the first difference is exact by Sterbenz's lemma, and the second is the
/// remainder of a rounded quotient, which is a double.
inline double decimal_remainder(double nearest, int places) {
  const double power = powers_of_ten[places];
  const double spread = nearest * (0x1p27 + 1);
  const double high = spread - (spread - nearest);
  return ((decimal_digits(nearest, places) - (high * power)) - ((nearest - high) * power)) / power;
}

// The rest holds in any rounding mode.
ShortDecimal inline_decimal(double nearest, int places);
/// With no places, `value` is itself the number.
Number inline_number(double value, int places);

inline Point inline_point(const InlineCurve& curve, std::size_t i) {
  return {inline_number(curve.values[2 * i], curve.places),
          inline_number(curve.values[(2 * i) + 1], curve.places)};
}

/// False, with nothing stored, unless the points are at most four, and all fit as decimals.
bool store_decimals(std::span<const Point* const> points, InlineCurve& curve);

}  // namespace truecurve::detail
