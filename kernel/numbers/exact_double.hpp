// Arithmetic that stays in doubles only while nothing is rounded.
#pragma once

#include <cmath>
#include <limits>

#include "predicates/floating/double_double.hpp"

namespace truecurve::detail {

/// A real number that is either exactly this double or unknown.
class ExactDouble {
 public:
  ExactDouble(double exact = 0) : value_(exact) {}
  static ExactDouble unknown() { return std::numeric_limits<double>::quiet_NaN(); }

  [[nodiscard]] bool is_known() const { return std::isfinite(value_); }
  [[nodiscard]] double value() const { return value_; }

  friend ExactDouble operator-(ExactDouble a) { return -a.value_; }
  friend ExactDouble operator+(ExactDouble a, ExactDouble b) {
    const TwoSum result(a.value_, b.value_);
    return result.error == 0 ? result.sum : unknown();
  }
  friend ExactDouble operator-(ExactDouble a, ExactDouble b) { return a + -b; }
  friend ExactDouble operator*(ExactDouble a, ExactDouble b) {
    if (a.value_ == 0 || b.value_ == 0) return 0;
    const double product = a.value_ * b.value_;
    return is_product(a.value_, b.value_, product) ? product : unknown();
  }
  /// For a divisor that is not zero.
  friend ExactDouble operator/(ExactDouble a, ExactDouble b) {
    if (a.value_ == 0) return 0;
    const double quotient = a.value_ / b.value_;
    return is_product(quotient, b.value_, a.value_) ? quotient : unknown();
  }

 private:
  /// The remainder of a product that is not tiny cannot underflow to zero.
  static bool is_product(double a, double b, double product) {
    return std::abs(product) > 0x1p-900 && std::fma(a, b, -product) == 0;
  }

  double value_;
};

}  // namespace truecurve::detail
