// The same few operations on each kind of integer that the algebra of cubics runs in: `Int128`
// where a bound shows that it cannot overflow, `WideInteger` elsewhere, and residues for guesses.
#pragma once

#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

#include "kernel/numbers/wide_integer.hpp"

namespace truecurve::detail {

inline WideInteger operator-(WideInteger value) {
  value.negate();
  return value;
}
inline WideInteger operator-(const WideInteger& a, WideInteger b) {
  b.negate();
  return a + b;
}

inline int signum(Int128 value) {
  return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}
inline int signum(const WideInteger& value) { return value.sign(); }

inline long width_of(Int128 value) { return bit_width_of(magnitude_of(value)); }
inline long width_of(const WideInteger& value) { return value.bit_length(); }

/// `value / 2^shift` rounded towards zero, for a shift that leaves at most 127 bits.
inline Int128 leading_part(Int128 value, long shift) {
  return signum(value) * static_cast<Int128>(magnitude_of(value) >> shift);
}
inline Int128 leading_part(const WideInteger& value, long shift) {
  return shift == 0 ? value.to_int128() : value.shifted(-shift).to_int128();
}

/// The quotient by a positive divisor, if there is no remainder.
inline std::optional<Int128> whole_quotient(Int128 value, Int128 divisor) {
  const Int128 quotient = divisor == 1 ? value : value / divisor;
  if (quotient * divisor != value) return std::nullopt;
  return quotient;
}
inline std::optional<WideInteger> whole_quotient(const WideInteger& value,
                                                 const WideInteger& divisor) {
  if (divisor.bit_length() == 1) return value;
  auto [quotient, is_exact] = value.divided_by(divisor);
  if (!is_exact) return std::nullopt;
  return std::move(quotient);
}

inline void copy_into(Integer& target, Int128 value) { assign(target.get_mpz_t(), value); }
inline void copy_into(Integer& target, const WideInteger& value) { value.copy_to(target); }

/// For a value that `Int` can hold.
template <class Int>
Int integer_as(const Integer& value) {
  if constexpr (std::is_same_v<Int, Int128>) {
    return to_int128(value);
  } else {
    return Int(value);
  }
}

/// The denominator is positive. It need not be in lowest terms.
template <class Int>
struct Ratio {
  Int numerator;
  Int denominator;

  /// For a divisor that is not zero.
  static Ratio of(const Int& dividend, const Int& divisor) {
    return signum(divisor) > 0 ? Ratio{dividend, divisor} : Ratio{-dividend, -divisor};
  }

  [[nodiscard]] Rational reduced() const {
    Rational value;
    copy_into(value.get_num(), numerator);
    copy_into(value.get_den(), denominator);
    value.canonicalize();
    return value;
  }
};

/// An integer modulo a prime.
class Residue {
 public:
  static constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;

  Residue() = default;
  explicit Residue(Int128 value)
      : value_(static_cast<std::uint64_t>(folded(folded(magnitude_of(value))))) {
    if (value < 0) *this = -*this;
  }
  explicit Residue(const WideInteger& value)
      : Residue(
            (value - value.divided_by(WideInteger(prime)).value * WideInteger(prime)).to_int128()) {
  }

  /// From 0 to `prime - 1`.
  [[nodiscard]] std::uint64_t value() const { return value_; }
  /// 0 or 1.
  friend int signum(Residue a) { return static_cast<int>(a.value_ != 0); }

  friend Residue operator-(Residue a) { return Residue() - a; }
  friend Residue operator+(Residue a, Residue b) { return below_twice_prime(a.value_ + b.value_); }
  friend Residue operator-(Residue a, Residue b) {
    return below_twice_prime(a.value_ + (prime - b.value_));
  }
  friend Residue operator*(Residue a, Residue b) {
    const Unsigned128 product = Unsigned128{a.value_} * b.value_;
    return below_twice_prime((static_cast<std::uint64_t>(product) & prime) +
                             static_cast<std::uint64_t>(product >> 61U));
  }

 private:
  /// As 2^61 is 1, the high part may be added to the low part.
  static Unsigned128 folded(Unsigned128 value) {
    const Unsigned128 sum = (value & prime) + (value >> 61U);
    return sum >= prime ? sum - prime : sum;
  }
  static Residue below_twice_prime(std::uint64_t value) {
    Residue result;
    result.value_ = value >= prime ? value - prime : value;
    return result;
  }

  std::uint64_t value_ = 0;
};

}  // namespace truecurve::detail
