// Real numbers with 192 bits after the point, for when double-double arithmetic is too coarse.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "predicates/fixed_integers.hpp"
#include "predicates/floating/double_double.hpp"

namespace truecurve::detail {

/// A multiple of `unit` in two's complement. Sums are exact. The caller keeps every value and
/// result below 2^63 in magnitude.
class FixedPoint {  // NOLINT(*-member-init): `FixedPoint{}` is zero.
 public:
  static constexpr int fraction_bits = 192;
  static constexpr double unit = 0x1p-192;
  /// Bounds the error of a product.
  static constexpr double product_error = 4 * unit;

  FixedPoint() = default;

  // Each of these is the value times 2^exponent, rounded towards zero.
  static FixedPoint from_integer(std::int64_t value, int exponent = 0) {
    const auto size = static_cast<Limb>(magnitude_of(value));
    FixedPoint result{};
    for (int i = 0; i < limb_count; ++i) {
      const int shift = exponent + fraction_bits - (64 * i);
      if (shift > -64 && shift < 64) result.limbs_[i] = shift < 0 ? size >> -shift : size << shift;
    }
    return result.negated_if(value < 0);
  }
  static FixedPoint from_double(double value, int exponent = 0) {
    const auto bits = std::bit_cast<Limb>(value);
    const int biased = static_cast<int>((bits >> 52U) & 0x7ffU);
    constexpr Limb hidden_bit = Limb{1} << 52U;
    const auto size =
        static_cast<std::int64_t>((bits & (hidden_bit - 1)) | (biased != 0 ? hidden_bit : 0));
    return from_integer(value < 0 ? -size : size, exponent + std::max(biased, 1) - 1075);
  }
  /// This one uses the heap.
  static FixedPoint from_rational(Rational value, int exponent = 0) {
    const int shift = exponent + fraction_bits;
    Integer& widened = shift < 0 ? value.get_den() : value.get_num();
    widened <<= std::abs(shift);
    const Integer units = value.get_num() / value.get_den();
    FixedPoint result{};
    mpz_export(result.limbs_.data(), nullptr, -1, sizeof(Limb), 0, 0, units.get_mpz_t());
    return result.negated_if(units < 0);
  }

  /// Rounded towards zero, for a divisor that is not zero.
  [[nodiscard]] FixedPoint divided_by(std::uint64_t divisor) const {
    const bool is_negative = sign_mask() != 0;
    FixedPoint result = negated_if(is_negative);
    Limb rest = 0;
    for (int i = limb_count - 1; i >= 0; --i) {
      const Unsigned128 part = (Unsigned128{rest} << 64U) | result.limbs_[i];
      result.limbs_[i] = static_cast<Limb>(part / divisor);
      rest = static_cast<Limb>(part) - (result.limbs_[i] * divisor);
    }
    return result.negated_if(is_negative);
  }

  /// A multiple of `unit` that is off by at most 2u of itself. It is the leading 62 bits, rounded.
  [[nodiscard]] double to_double() const {
    const bool is_negative = sign_mask() != 0;
    const Limbs size = negated_if(is_negative).limbs_;
    int top = limb_count - 1;
    while (top > 1 && size[top] == 0) --top;
    const Unsigned128 window = (Unsigned128{size[top]} << 64U) | size[top - 1];
    const int dropped = std::max(bit_width_of(window) - 62, 0);
    const auto leading = static_cast<std::int64_t>(window >> dropped);
    const int exponent = (64 * (top - 1)) + dropped - fraction_bits;
    return static_cast<double>(is_negative ? -leading : leading) *
           std::bit_cast<double>(static_cast<Limb>(1023 + exponent) << 52U);
  }

  // These two hold every number within `error` of this one.
  [[nodiscard]] Ball to_ball(double error) const {
    const double middle = to_double();
    return {middle, safe_bound(error + (2 * roundoff * std::abs(middle)))};
  }
  [[nodiscard]] DoubleDouble to_double_double(double error) const {
    const double head = to_double();
    return {head, (*this - from_double(head)).to_ball(error)};
  }

  friend bool operator==(const FixedPoint&, const FixedPoint&) = default;
  friend FixedPoint operator+(const FixedPoint& a, const FixedPoint& b) {
    return joined(a.high() + b.high() + (a.low() + b.low() < a.low() ? 1 : 0), a.low() + b.low());
  }
  friend FixedPoint operator-(const FixedPoint& a, const FixedPoint& b) {
    return joined(a.high() - b.high() - (a.low() < b.low() ? 1 : 0), a.low() - b.low());
  }

  /// Long multiplication of the limbs as unsigned numbers, in which a unit is 1 in column 3. What
  /// is left out is less than
  ///   1 unit   in column 0, which has one product of two limbs
  ///   2 units  in column 1, which has two
  ///   1 unit   in column 2, whose carries are kept.
  /// A negative factor is read as 2^64 too large, so 2^64 times the other factor is taken off.
  friend FixedPoint operator*(const FixedPoint& a, const FixedPoint& b) {
    constexpr int first_column = 2;
    std::array<Limb, limb_count + 2> columns{};
    for (int i = 0; i < limb_count; ++i) {
      Limb carry = 0;
      for (int j = std::max(first_column - i, 0); j < limb_count; ++j) {
        Limb& column = columns[i + j - first_column];
        const Unsigned128 sum = (Unsigned128{a.limbs_[i]} * b.limbs_[j]) + column + carry;
        column = static_cast<Limb>(sum);
        carry = static_cast<Limb>(sum >> 64U);
      }
      columns[i + limb_count - first_column] = carry;
    }
    return FixedPoint({columns[1], columns[2], columns[3], columns[4]}) -
           b.shifted_up(a.sign_mask()) - a.shifted_up(b.sign_mask());
  }

 private:
  using Limb = std::uint64_t;
  static constexpr int limb_count = 4;
  using Limbs = std::array<Limb, limb_count>;

  explicit FixedPoint(const Limbs& limbs) : limbs_(limbs) {}
  static FixedPoint joined(Unsigned128 high, Unsigned128 low) {
    return FixedPoint({static_cast<Limb>(low), static_cast<Limb>(low >> 64U),
                       static_cast<Limb>(high), static_cast<Limb>(high >> 64U)});
  }
  [[nodiscard]] Unsigned128 low() const { return (Unsigned128{limbs_[1]} << 64U) | limbs_[0]; }
  [[nodiscard]] Unsigned128 high() const { return (Unsigned128{limbs_[3]} << 64U) | limbs_[2]; }

  /// All ones for a negative number, and otherwise zero.
  [[nodiscard]] Limb sign_mask() const { return -(limbs_[3] >> 63U); }
  /// Times 2^64, or zero if the mask is.
  [[nodiscard]] FixedPoint shifted_up(Limb mask) const {
    return FixedPoint({0, limbs_[0] & mask, limbs_[1] & mask, limbs_[2] & mask});
  }
  /// Has no branch, since signs are hard to predict.
  [[nodiscard]] FixedPoint negated_if(bool condition) const {
    const Limb mask = -static_cast<Limb>(condition);
    return FixedPoint({limbs_[0] ^ mask, limbs_[1] ^ mask, limbs_[2] ^ mask, limbs_[3] ^ mask}) -
           FixedPoint({mask, mask, mask, mask});
  }

  Limbs limbs_;  ///< From the least. The last is the integer part.
};

}  // namespace truecurve::detail
