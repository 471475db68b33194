#include "kernel/numbers/short_decimal.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace truecurve::detail {
namespace {

constexpr auto powers_of_five = [] {
  std::array<std::uint64_t, ShortDecimal::max_places + 1> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 5 * powers[i - 1];
  return powers;
}();

/// For an exponent in the normal range.
double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

/// A positive fraction as `(quotient + rest / divisor) 2^exponent`, with 2^61 <= quotient < 2^63.
struct LongDivision {
  std::int64_t quotient;
  std::uint64_t rest;
  std::uint64_t divisor;
  int exponent;

  /// For a numerator below 2^126.
  LongDivision(Unsigned128 numerator, std::uint64_t denominator) {  // NOLINT(*-member-init)
    const int up = 126 - bit_width_of(numerator);
    const int down = std::countl_zero(denominator);
    numerator <<= up;
    divisor = denominator << down;
    quotient = static_cast<std::int64_t>(numerator / divisor);
    rest = static_cast<std::uint64_t>(numerator - (static_cast<Unsigned128>(quotient) * divisor));
    exponent = down - up;
  }

  /// The quotient has more than 55 bits, so a rest only matters for breaking a tie.
  [[nodiscard]] double rounded_quotient() const {
    return static_cast<double>(quotient | static_cast<std::int64_t>(rest != 0));
  }
};

/// `numerator / (2^twos 5^fives)`, for a fraction in lowest terms with a numerator below 2^63.
std::optional<ShortDecimal> decimal_of_fraction(Int128 numerator, int twos, int fives) {
  const int places = std::max(twos, fives);
  if (places > ShortDecimal::max_places) return std::nullopt;
  const int gap = std::abs(twos - fives);
  const std::uint64_t factor = twos > fives ? power_of_five(gap) : std::uint64_t{1} << gap;
  return ShortDecimal::from(numerator * factor, places);
}

}  // namespace

std::uint64_t power_of_five(int exponent) { return powers_of_five[exponent]; }

std::optional<ShortDecimal> ShortDecimal::from(Int128 significand, int places) {
  if (significand == 0) return ShortDecimal{};
  for (; bit_width_of(magnitude_of(significand)) > 63; significand /= 10, --places) {
    if (places == 0 || significand % 10 != 0) return std::nullopt;
  }
  ShortDecimal decimal{static_cast<std::int64_t>(significand), places};
  for (; decimal.places > 0 && decimal.significand % 10 == 0; --decimal.places)
    decimal.significand /= 10;
  if (decimal.places > max_places) return std::nullopt;
  return decimal;
}

std::optional<ShortDecimal> ShortDecimal::from(double value) {
  // The caller's processor may take a subnormal number for zero, so the bits are tested. Without
  // `volatile`, Clang would turn that test back into a comparison of doubles.
  const volatile auto stored_bits = std::bit_cast<std::uint64_t>(value);
  const std::uint64_t bits = stored_bits;
  if ((bits << 1U) == 0) return ShortDecimal{};
  const std::uint64_t mantissa = (bits & ((1ULL << 52U) - 1)) | (1ULL << 52U);
  const int zeros = std::countr_zero(mantissa);
  const int exponent = static_cast<int>((bits >> 52U) & 0x7ffU) - 1075 + zeros;
  if (exponent > 62) return std::nullopt;
  const Int128 odd = std::signbit(value) ? -Int128{mantissa >> zeros} : Int128{mantissa >> zeros};
  return exponent >= 0 ? from(odd * (Int128{1} << exponent), 0)
                       : decimal_of_fraction(odd, -exponent, 0);
}

std::optional<ShortDecimal> ShortDecimal::from(const Rational& value) {
  if (bit_length(value.get_num()) > 63) return std::nullopt;
  const Bits twos = mpz_scan1(value.get_den_mpz_t(), 0);
  if (twos > max_places || bit_length(value.get_den()) > twos + 63) return std::nullopt;
  const auto odd = static_cast<std::uint64_t>(to_int128(value.get_den()) >> twos);
  const auto* power = std::ranges::lower_bound(powers_of_five, odd);
  if (power == powers_of_five.end() || *power != odd) return std::nullopt;
  return decimal_of_fraction(to_int128(value.get_num()), static_cast<int>(twos),
                             static_cast<int>(power - powers_of_five.begin()));
}

std::optional<ShortDecimal> ShortDecimal::parse(std::string_view text) {
  constexpr std::size_t longest = 36;  // So that the digits stay below 2^127.
  if (text.size() > longest) return std::nullopt;
  std::size_t at = 0;
  const auto take = [&](char wanted) {
    if (at == text.size() || text[at] != wanted) return false;
    ++at;
    return true;
  };
  const auto take_sign = [&] { return !take('+') && take('-') ? -1 : 1; };
  const auto take_digits = [&](Int128& number) {
    const std::size_t start = at;
    for (; at < text.size() && text[at] >= '0' && text[at] <= '9'; ++at)
      number = (10 * number) + (text[at] - '0');
    return static_cast<int>(at - start);
  };
  const int sign = take_sign();
  Int128 digits = 0;
  const int whole = take_digits(digits);
  int places = take('.') ? take_digits(digits) : 0;
  if (whole + places == 0) return std::nullopt;
  if (take('e') || take('E')) {
    const int exponent_sign = take_sign();
    Int128 exponent = 0;
    if (take_digits(exponent) == 0 || exponent > max_places) return std::nullopt;
    places -= exponent_sign * static_cast<int>(exponent);
  }
  if (at != text.size()) return std::nullopt;
  for (; places < 0; ++places, digits *= 10) {
    if (digits >> 63U != 0) return std::nullopt;
  }
  return from(sign * digits, places);
}

Rational ShortDecimal::value() const {
  std::int64_t numerator = significand;
  const int twos = std::min(places, std::countr_zero(static_cast<std::uint64_t>(numerator)));
  numerator /= std::int64_t{1} << twos;
  int fives = 0;
  for (; fives < places && numerator % 5 == 0; ++fives) numerator /= 5;
  Rational result;
  assign(result.get_num_mpz_t(), numerator);
  assign(result.get_den_mpz_t(), Int128{power_of_five(places - fives)} << (places - twos));
  return result;
}

std::optional<Int128> ShortDecimal::scaled(int more_places, int bits) const {
  const int shift = more_places - places;
  const Int128 product = Int128{significand} * power_of_five(shift);
  if (bit_width_of(magnitude_of(product)) + shift > bits) return std::nullopt;
  return product * (Int128{1} << shift);
}

TwoDoubles round_to_doubles(const ShortDecimal& decimal) {
  if (decimal.significand == 0) return {0, 0};
  if (std::abs(decimal.significand) < std::int64_t{1} << 53U && decimal.places <= 22) {
    // Both terms are doubles, and so is the remainder of their rounded quotient.
    const auto numerator = static_cast<double>(decimal.significand);
    const double power =
        static_cast<double>(power_of_five(decimal.places)) * power_of_two(decimal.places);
    const double nearest = numerator / power;
    return {nearest, std::fma(-nearest, power, numerator) / power};
  }
  const LongDivision whole(magnitude_of(decimal.significand), power_of_five(decimal.places));
  const double rounded = whole.rounded_quotient();
  const double scale =
      (decimal.significand < 0 ? -1 : 1) * power_of_two(whole.exponent - decimal.places);
  const Int128 excess =
      ((Int128{whole.quotient} - static_cast<std::uint64_t>(rounded)) * whole.divisor) + whole.rest;
  if (excess == 0) return {rounded * scale, 0};
  const LongDivision rest(magnitude_of(excess), whole.divisor);
  return {rounded * scale,
          rest.rounded_quotient() * power_of_two(rest.exponent) * (excess < 0 ? -scale : scale)};
}

std::optional<ShortDecimal> sum_of(const ShortDecimal& left, const ShortDecimal& right) {
  const int places = std::max(left.places, right.places);
  const auto first = left.scaled(places, 126);
  const auto second = right.scaled(places, 126);
  if (!first || !second) return std::nullopt;
  return ShortDecimal::from(*first + *second, places);
}

std::optional<ShortDecimal> product_of(const ShortDecimal& left, const ShortDecimal& right) {
  return ShortDecimal::from(Int128{left.significand} * right.significand,
                            left.places + right.places);
}

}  // namespace truecurve::detail
