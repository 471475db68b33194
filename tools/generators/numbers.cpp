#include "tools/generators/numbers.hpp"

#include <cmath>
#include <cstdlib>

namespace truecurve::fuzz {
namespace {

/// Within 1 of the binary logarithm.
int exponent_of(const mpq_class& value) {
  return static_cast<int>(mpz_sizeinbase(value.get_num_mpz_t(), 2)) -
         static_cast<int>(mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

}  // namespace

mpq_class ratio(long numerator, long denominator) {
  mpq_class result(numerator, denominator);
  result.canonicalize();
  return result;
}

mpq_class power_of_two(int exponent) {
  const auto shift = static_cast<mp_bitcnt_t>(std::abs(exponent));
  return exponent < 0 ? mpq_class(mpq_class(1) >> shift) : mpq_class(mpq_class(1) << shift);
}

std::optional<double> as_double(const mpq_class& value) {
  const mpz_srcptr numerator = value.get_num_mpz_t();
  if (value == 0) return 0.0;
  if (mpz_popcount(value.get_den_mpz_t()) != 1) return std::nullopt;
  const auto significant = mpz_sizeinbase(numerator, 2) - mpz_scan1(numerator, 0);
  const auto places = mpz_scan1(value.get_den_mpz_t(), 0);
  if (significant > 53 || places > 1074 || exponent_of(value) > 1023) return std::nullopt;
  long exponent = 0;
  const double significand = mpz_get_d_2exp(&exponent, numerator);
  return std::ldexp(significand, static_cast<int>(exponent - static_cast<long>(places)));
}

mpq_class near_double(const mpq_class& value) {
  return exponent_of(value) > 1023 ? value : mpq_class(value.get_d());
}

bool is_decimal(const mpq_class& value) {
  mpz_class rest;
  mpz_remove(rest.get_mpz_t(), value.get_den_mpz_t(), mpz_class(5).get_mpz_t());
  return mpz_popcount(rest.get_mpz_t()) == 1;
}

mpq_class ulp_of(const mpq_class& value) { return power_of_two(exponent_of(value) - 52); }

mpq_class draw_number(Choices& choices, NumberStyle style, int spread) {
  switch (style) {
    case NumberStyle::lattice:
      return choices.around_zero(4);
    case NumberStyle::integers:
      return choices.around_zero(127);
    case NumberStyle::tenths:
      return ratio(choices.around_zero(127), 10);
    case NumberStyle::doubles: {
      // Hashed, so that two bytes fill the significand.
      const std::uint64_t bits = mixed(mixed(0, choices.below(1U << 16U)), 0) >> 10U;
      return std::ldexp(static_cast<double>(bits) - 0x1p53, -51);
    }
    case NumberStyle::scattered:
      break;
  }
  const int significand = choices.around_zero(7);
  return significand * power_of_two(choices.one_in(3) ? -choices.between(0, spread) : 0);
}

mpq_class draw_parameter(Choices& choices) {
  const int denominator = choices.among({2, 1, 4, 8, 3, 5, 16, 2, 4, 0});
  if (denominator != 0) return ratio(choices.between(0, denominator), denominator);
  const mpq_class margin = power_of_two(-choices.between(1, 60));
  return choices.one_in(2) ? mpq_class(1 - margin) : margin;
}

}  // namespace truecurve::fuzz
