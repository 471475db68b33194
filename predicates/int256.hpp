#pragma once

#include <compare>
#include <cstdint>

#include "predicates/fixed_integers.hpp"

namespace truecurve::detail {

/// An integer in two's complement. Arithmetic wraps, so the caller must bound its results.
class Int256 {
 public:
  Int256() = default;
  Int256(Int128 value) : high_(value < 0 ? ~Unsigned128{0} : 0), low_(value) {}

  /// The low 128 bits of the value over 2^shift, rounded down. The shift is at most 128.
  [[nodiscard]] Int128 shifted_down(unsigned shift) const {
    if (shift == 0 || shift == 128) return static_cast<Int128>(shift == 0 ? low_ : high_);
    return static_cast<Int128>((high_ << (128 - shift)) | (low_ >> shift));
  }
  /// Of the magnitude.
  [[nodiscard]] int bit_width() const {
    const Int256 size = *this < 0 ? -*this : *this;
    return size.high_ != 0 ? 128 + bit_width_of(size.high_) : bit_width_of(size.low_);
  }

  friend bool operator==(const Int256&, const Int256&) = default;
  friend std::strong_ordering operator<=>(const Int256& a, const Int256& b) {
    if (a.high_ == b.high_) return a.low_ <=> b.low_;
    return static_cast<Int128>(a.high_) <=> static_cast<Int128>(b.high_);
  }

  friend Int256 operator+(const Int256& a, const Int256& b) {
    const Unsigned128 low = a.low_ + b.low_;
    return {a.high_ + b.high_ + (low < a.low_ ? 1 : 0), low};
  }
  friend Int256 operator-(const Int256& a, const Int256& b) {
    return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
  }
  friend Int256 operator-(const Int256& a) { return Int256(0) - a; }
  friend Int256 operator*(const Int256& a, const Int256& b) {
    const auto lower = [](Unsigned128 x) -> Unsigned128 { return static_cast<std::uint64_t>(x); };
    const auto upper = [](Unsigned128 x) { return x >> 64U; };
    const Unsigned128 first =
        (upper(a.low_) * lower(b.low_)) + upper(lower(a.low_) * lower(b.low_));
    const Unsigned128 second = (lower(a.low_) * upper(b.low_)) + lower(first);
    const Unsigned128 carried = (upper(a.low_) * upper(b.low_)) + upper(first) + upper(second);
    return {carried + (a.high_ * b.low_) + (a.low_ * b.high_), a.low_ * b.low_};
  }

 private:
  Int256(Unsigned128 high, Unsigned128 low) : high_(high), low_(low) {}

  Unsigned128 high_ = 0;
  Unsigned128 low_ = 0;
};

}  // namespace truecurve::detail
