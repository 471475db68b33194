#pragma once

#include <bit>
#include <compare>
#include <concepts>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <string_view>

#include "truecurve/detail/export.h"

namespace truecurve {

namespace detail {
struct Access;
struct BigNumber;
}  // namespace detail

/// An exact rational number. One that is a double needs no heap. Arithmetic never rounds.
class TRUECURVE_API Number {
 public:
  Number() = default;

  /// Exactly `value`. Throws for NaN and infinity.
  TRUECURVE_INLINE Number(double value) {
    // Tested on the bits, so that -ffinite-math-only cannot remove the check.
    constexpr std::uint64_t exponent = 0x7ffULL << 52U;
    constexpr std::uint64_t negative_zero = 1ULL << 63U;
    const auto bits = std::bit_cast<std::uint64_t>(value);
    if ((bits & exponent) == exponent) refuse_non_finite(bits);
    bits_ = bits == negative_zero ? 0 : bits;
  }

  template <std::integral Int>
    requires(std::numeric_limits<Int>::digits <= 64)
  Number(Int value) {
    if constexpr (std::numeric_limits<Int>::digits <= 53) {
      bits_ = std::bit_cast<std::uint64_t>(static_cast<double>(value));
    } else {
      *this = parse(std::to_string(value));
    }
  }

  Number(long double) = delete;  // It would be rounded silently.

  /// Exactly the value of a decimal ("-1.5e-3"), a fraction ("1/3") or a hex float ("0x1.8p3").
  static Number parse(std::string_view text);

  /// The nearest double, ties to even; an infinity beyond the range of doubles.
  [[nodiscard]] double to_double() const noexcept { return std::bit_cast<double>(bits_); }
  /// Whether `to_double` is exact.
  [[nodiscard]] bool is_double() const noexcept { return big_ == nullptr; }
  /// An integer, or a fraction in lowest terms.
  [[nodiscard]] std::string to_string() const;

  friend TRUECURVE_API Number operator-(const Number& value);
  friend TRUECURVE_API Number operator+(const Number& left, const Number& right);
  friend TRUECURVE_API Number operator-(const Number& left, const Number& right);
  friend TRUECURVE_API Number operator*(const Number& left, const Number& right);
  /// Throws when `right` is zero.
  friend TRUECURVE_API Number operator/(const Number& left, const Number& right);
  friend TRUECURVE_API bool operator==(const Number& left, const Number& right);
  friend TRUECURVE_API std::strong_ordering operator<=>(const Number& left, const Number& right);

 private:
  friend detail::Access;
  [[noreturn]] static void refuse_non_finite(std::uint64_t bits);

  std::uint64_t bits_ = 0;  ///< Of the nearest double.
  std::shared_ptr<const detail::BigNumber> big_;
};

/// A closed interval that is proved to hold a value.
struct Enclosure {
  double lower = 0;
  double upper = 0;
};

/// An exact point or vector: what curves are made from.
struct Point {
  Number x;
  Number y;

  friend bool operator==(const Point&, const Point&) = default;
};

/// The exact map (x, y) -> (a x + c y + e, b x + d y + f), named as in SVG's `matrix`.
struct TRUECURVE_API Affine {
  Number a = 1;
  Number b = 0;
  Number c = 0;
  Number d = 1;
  Number e = 0;
  Number f = 0;

  /// An exact rotation about the origin. The angle is rounded once: see docs/guarantees.md.
  static Affine rotation(const Number& degrees);

  friend bool operator==(const Affine&, const Affine&) = default;
};

TRUECURVE_API Point operator*(const Affine& map, const Point& point);
/// The map that applies `inner`, then `outer`.
TRUECURVE_API Affine operator*(const Affine& outer, const Affine& inner);

}  // namespace truecurve
