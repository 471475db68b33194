// Interval arithmetic over the directed rounding of MPFR.
//
// The contract of every enclosure in this project: the result holds the exact result of the
// operation for every choice of exact operands within the operands' enclosures.
#pragma once

#include <optional>
#include <utility>

#include "predicates/big_float.hpp"
#include "predicates/rational.hpp"

namespace truecurve::detail {

/// A closed interval of reals, which may be unbounded but is never empty: no end is NaN, the lower
/// is below +infinity and the upper is above -infinity. A result has the precision of its left
/// operand.
class Interval {
 public:
  Interval(const Rational& value, Bits precision);
  /// [lower, upper] / 2^shift.
  Interval(const Integer& lower, const Integer& upper, Bits shift, Bits precision);
  /// The whole line if no real number lies between them, as when a computation in doubles
  /// overflowed.
  static Interval between(double lower, double upper, Bits precision);
  static Interval pi(Bits precision);

  Interval(const Interval& other);
  Interval(Interval&& other) noexcept;
  Interval& operator=(const Interval& other);
  Interval& operator=(Interval&& other) noexcept;
  ~Interval() = default;

  [[nodiscard]] Bits precision() const { return static_cast<Bits>(mpfr_get_prec(lower_.get())); }
  [[nodiscard]] bool is_bounded() const;
  /// -1 or 1, or nothing when the interval holds zero.
  [[nodiscard]] std::optional<int> sign() const;
  [[nodiscard]] bool contains(const Rational& value) const;
  /// The ends of a bounded interval.
  [[nodiscard]] Rational lower() const;
  [[nodiscard]] Rational upper() const;
  [[nodiscard]] double lower(mpfr_rnd_t rounding) const;
  [[nodiscard]] double upper(mpfr_rnd_t rounding) const;
  /// A point near the middle of a bounded interval, at its own precision or any greater one.
  [[nodiscard]] Interval middle(Bits least_precision) const;
  /// The width is at most 2^-this of every value within, unless this is 0.
  [[nodiscard]] Bits significant_bits() const;

  Interval& operator+=(const Interval& other);
  Interval& operator+=(const Integer& other);
  Interval& operator-=(const Interval& other);
  Interval& operator*=(const Interval& other) { return assign_product(*this, other); }
  /// The whole line when the divisor holds zero.
  Interval& operator/=(const Interval& other);
  /// Keeps this interval's precision, and allocates nothing unless both factors hold zero.
  Interval& assign_product(const Interval& left, const Interval& right);
  void negate();
  friend void swap(Interval& left, Interval& right) noexcept {
    swap(left.lower_, right.lower_);
    swap(left.upper_, right.upper_);
  }

  friend Interval operator+(Interval left, const Interval& right) {
    return std::move(left += right);
  }
  friend Interval operator-(Interval left, const Interval& right) {
    return std::move(left -= right);
  }
  friend Interval operator*(Interval left, const Interval& right) {
    return std::move(left *= right);
  }
  friend Interval operator/(Interval left, const Interval& right) {
    return std::move(left /= right);
  }
  /// The greatest absolute value within, as an interval of no width; [0, infinity) if there is
  /// none.
  friend Interval magnitude(const Interval& value);
  friend Interval atan(Interval value);
  friend Interval sin(Interval value);
  friend Interval cos(Interval value);
  /// The root of the part that is not negative; [0, infinity) if there is none.
  friend Interval sqrt(Interval value);

 private:
  using UnaryFunction = int(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
  using BinaryFunction = int(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
  struct Operands {
    const Float& left;
    const Float& right;
  };

  explicit Interval(Bits precision) : lower_(precision), upper_(precision) {}

  /// Rounds outwards. A left operand may be either end of this interval.
  void set_ends(BinaryFunction* function, Operands for_lower, Operands for_upper);
  /// Encloses a value that MPFR has just rounded down into the lower end, returning `error_sign`.
  void set_upper_from_rounded_lower(int error_sign);
  void set_whole_line();
  void apply_increasing(UnaryFunction* function);
  void apply_sinusoid(UnaryFunction* function);

  Float lower_;
  Float upper_;
};

/// The direction of (x, y), in [0, 2 pi]. It is all of that range while the side of the positive
/// x axis is in doubt.
Interval angle_of(const Interval& x, const Interval& y);

}  // namespace truecurve::detail
