// An equation c + p(u) + q(v) = 0 on one box, in plain doubles.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "predicates/floating/approx.hpp"
#include "predicates/roots/corner_search.hpp"

namespace truecurve::detail {

/// `mantissa * 2^exponent`, with the mantissa's size in [1/2, 1), or zero.
struct WideDouble {
  static constexpr int exponent_of_zero = -(1 << 28);

  double mantissa = 0;
  int exponent = exponent_of_zero;

  /// Off by less than 2u of the value.
  static WideDouble truncated(const Integer& value) {
    if (value == 0) return {};
    long power = 0;
    const double mantissa = mpz_get_d_2exp(&power, value.get_mpz_t());
    return {mantissa, static_cast<int>(power)};
  }

  /// The value over 2^unit, for a unit of at least `exponent`. Below 2^-200 it becomes zero.
  [[nodiscard]] double in_units(int unit) const {
    const int shift = exponent - unit;
    if (shift < -200) return 0;
    return mantissa * std::bit_cast<double>(static_cast<std::uint64_t>(1023 + shift) << 52U);
  }
};

/// `powers[unknown][k]` is the coefficient of that unknown's power k + 1.
template <class Coefficient>
struct SeparableTerms {  // NOLINT(*-member-init): powers are set up to the degree.
  int degree;
  Coefficient constant;
  std::array<std::array<Coefficient, max_separable_degree>, 2> powers;
};

/// An equation in the coordinates that take a box to the square [-1, 1]^2, times a power of two.
///   n  the degree
///   N  the sum of the terms' magnitudes at the box's far corner, which bounds the expansion's norm
/// In units of u N, the errors of the coefficients add up to at most
///   2       from reading the integers
///   2n      from the Taylor shift
///   n + 1   from the powers of the radius, and from joining the constants
///   2       from one `combined`
///   2n + 2  from one sum or evaluation of the coefficients.
/// That is 5n + 7, taken as 6n + 8. The box's far corner is at 1/2 or more, so N > 2^-11, and what
/// `in_units` drops is far below u N.
class BoxExpansion {
 public:
  // NOLINTNEXTLINE(*-member-init)
  BoxExpansion(const SeparableTerms<WideDouble>& equation, const SolutionBox& box) {
    const int n = terms_.degree = equation.degree;
    int unit = equation.constant.exponent;
    for (int unknown = 0; unknown < 2; ++unknown) {
      for (int k = 0; k < n; ++k) {
        const int growth = (k + 1) * box[unknown].exponent;
        unit = std::max(unit, equation.powers[unknown][k].exponent + growth);
      }
    }
    terms_.constant = equation.constant.in_units(unit);
    double norm = std::abs(value_of(terms_.constant));
    for (int unknown = 0; unknown < 2; ++unknown) {
      for (int k = 0; k < n; ++k) {
        terms_.powers[unknown][k] =
            equation.powers[unknown][k].in_units(unit - ((k + 1) * box[unknown].exponent));
      }
      norm += variation(unknown, box[unknown].middle + box[unknown].radius);
      move_to(box[unknown], terms_.powers[unknown]);
    }
    error_ = safe_bound(norm * ((6 * n) + 8) * roundoff);
    check_bound(terms_.constant, error_);
  }

  /// `of_a * a + of_b * b`, for two expansions that are not themselves combined.
  static BoxExpansion combined(double of_a, const BoxExpansion& a, double of_b,
                               const BoxExpansion& b) {
    BoxExpansion sum;
    sum.terms_.degree = a.terms_.degree;
    sum.terms_.constant = (a.terms_.constant * of_a) + (b.terms_.constant * of_b);
    sum.error_ = safe_bound((std::abs(of_a) * a.error_) + (std::abs(of_b) * b.error_));
    for (int unknown = 0; unknown < 2; ++unknown) {
      for (int k = 0; k < sum.terms_.degree; ++k) {
        sum.terms_.powers[unknown][k] =
            (a.terms_.powers[unknown][k] * of_a) + (b.terms_.powers[unknown][k] * of_b);
        check_bound(sum.terms_.powers[unknown][k], sum.error_);
      }
    }
    return sum;
  }

  /// At the centre.
  [[nodiscard]] double slope(int unknown) const { return value_of(terms_.powers[unknown][0]); }

  /// The sum of the magnitudes of one unknown's terms at `reach`.
  [[nodiscard]] double variation(int unknown, double reach) const {
    double sum = 0;
    for (int k = terms_.degree - 1; k >= 0; --k)
      sum = (sum + std::abs(value_of(terms_.powers[unknown][k]))) * reach;
    return sum;
  }

  /// True only if there is no zero within `reach` of the centre, which is at most 1.
  [[nodiscard]] bool excludes_zero(double reach) const {
    return std::abs(value_of(terms_.constant)) >
           safe_bound(variation(0, reach) + variation(1, reach) + error_);
  }

  /// Bounds the 1-norm of the gradient of the equation less this unknown, all over the square.
  [[nodiscard]] double distance_from(int unknown) const {
    double sum = std::abs(slope(unknown) - 1) + std::abs(slope(1 - unknown));
    for (const auto& powers : terms_.powers) {
      for (int k = 1; k < terms_.degree; ++k) sum += (k + 1) * std::abs(value_of(powers[k]));
    }
    return safe_bound(sum + (terms_.degree * error_));
  }

  /// In the square, this is within `error` of the true value.
  [[nodiscard]] Approx value_at(const std::array<double, 2>& at) const {
    Approx total = terms_.constant;
    for (int unknown = 0; unknown < 2; ++unknown) {
      Approx sum = 0.0;
      for (int k = terms_.degree - 1; k >= 0; --k)
        sum = (sum + terms_.powers[unknown][k]) * at[unknown];
      total = total + sum;
    }
    return total;
  }
  /// Only a guess.
  [[nodiscard]] double slope_at(int unknown, double at) const {
    double sum = 0;
    for (int k = terms_.degree - 1; k >= 0; --k)
      sum = (sum * at) + ((k + 1) * value_of(terms_.powers[unknown][k]));
    return sum;
  }
  [[nodiscard]] double error() const { return error_; }

 private:
  BoxExpansion() = default;  // NOLINT(*-member-init)

  /// Substitutes `middle + radius x` for one unknown.
  void move_to(const ScaledRange& range, std::array<Approx, max_separable_degree>& powers) {
    const int n = terms_.degree;
    for (int first = 0; first < n; ++first) {
      for (int k = n - 2; k >= std::max(first - 1, 0); --k)
        powers[k] = powers[k] + (powers[k + 1] * range.middle);
      if (first == 0) terms_.constant = terms_.constant + (powers[0] * range.middle);
    }
    Approx power = range.radius;
    for (int k = 0; k < n; ++k, power = power * range.radius) powers[k] = powers[k] * power;
  }

  SeparableTerms<Approx> terms_;
  double error_;
};

}  // namespace truecurve::detail
