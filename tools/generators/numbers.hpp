// Exact numbers, and the ways to draw them.
#pragma once

#include <gmpxx.h>

#include <optional>

#include "tools/generators/choices.hpp"

namespace truecurve::fuzz {

/// In lowest terms.
mpq_class ratio(long numerator, long denominator);
mpq_class power_of_two(int exponent);
/// The double that equals the value, if there is one.
std::optional<double> as_double(const mpq_class& value);
/// A double next to the value, or the value itself if it is beyond their range.
mpq_class near_double(const mpq_class& value);
bool is_decimal(const mpq_class& value);
/// The spacing of 53-bit numbers at a value that is not zero.
mpq_class ulp_of(const mpq_class& value);

enum class NumberStyle {
  lattice,   ///< Integers up to 4, among which coincidences are the rule.
  integers,  ///< Up to 127.
  tenths,    ///< Decimals that are not doubles.
  doubles,   ///< All 53 bits in use.
  scattered  ///< Short significands, with exponents up to `spread` apart.
};

mpq_class draw_number(Choices& choices, NumberStyle style, int spread);
/// In [0, 1]: mostly an end or a simple fraction, and sometimes very near an end.
mpq_class draw_parameter(Choices& choices);

}  // namespace truecurve::fuzz
