// Ruling out a box because one term of an equation outweighs all those of the other sign. This
// needs only logarithms, so it works on boxes that span thousands of binades.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "predicates/roots/box_expansion.hpp"

namespace truecurve::detail {

/// Of (1 + f) 2^e with f in [0, 1), it is e + f: at most log2, and less by under 0.087. Unlike
/// log2, it and its inverse have the same bits on every platform.
inline double rough_log(double positive) {
  int exponent = 0;
  const double mantissa = std::frexp(positive, &exponent);
  return (exponent - 1) + ((2 * mantissa) - 1);
}

/// Bounds on the `rough_log` of an unknown. The lower is minus infinity if the unknown may be zero.
struct LogRange {
  double lower;
  double upper;
};

class DominanceTest {
 public:
  /// The equation itself.
  explicit DominanceTest(const SeparableTerms<WideDouble>& equation)
      : margin_(margin_for(equation.degree)) {
    const auto add_term = [this](int unknown, int power, const WideDouble& term) {
      if (term.mantissa != 0) add(unknown, power, term.mantissa, term.exponent);
    };
    add_term(0, 0, equation.constant);
    for (int unknown = 0; unknown < 2; ++unknown) {
      for (int k = 0; k < equation.degree; ++k)
        add_term(unknown, k + 1, equation.powers[unknown][k]);
    }
  }

  /// The combination of two equations that has no term in u^power. Where the same two terms lead
  /// both equations, their curves run side by side for many binades, and only this parts them.
  DominanceTest(const SeparableTerms<WideDouble>& f, const SeparableTerms<WideDouble>& g, int power)
      : margin_(margin_for(f.degree)) {
    const std::array pivot{f.powers[0][power - 1], g.powers[0][power - 1]};
    add_minor(0, 0, pivot, {f.constant, g.constant});
    for (int unknown = 0; unknown < 2; ++unknown) {
      for (int k = 0; k < f.degree; ++k) {
        if (unknown != 0 || k + 1 != power)
          add_minor(unknown, k + 1, pivot, {f.powers[unknown][k], g.powers[unknown][k]});
      }
    }
  }

  [[nodiscard]] bool excludes(const std::array<LogRange, 2>& box) const {
    std::array<double, 3> least{none, none, none};
    std::array<double, 3> most = least;
    for (int i = 0; i < count_; ++i) {
      const Term& term = terms_[i];
      const LogRange& range = box[term.unknown];
      const double at_lower = term.power == 0 ? 0 : term.power * range.lower;
      least[term.sign] = std::max(least[term.sign], term.size + at_lower);
      most[term.sign] = std::max(most[term.sign], term.size + (term.power * range.upper));
    }
    return least[positive] > std::max(most[negative], most[either]) + margin_ ||
           least[negative] > std::max(most[positive], most[either]) + margin_;
  }

 private:
  static constexpr double none = -std::numeric_limits<double>::infinity();
  enum Sign : std::uint8_t { positive, negative, either };
  struct Term {
    double size;  ///< The coefficient's `rough_log`. If its sign is in doubt, an upper bound.
    double power;
    int unknown;
    Sign sign;
  };

  /// At most 2n terms oppose the greatest. The one further bit covers 0.087 for a coefficient and
  /// for each of at most ten factors, and 0.006 for the error of each of the two coefficients.
  static double margin_for(int degree) {
    return static_cast<double>(std::bit_width((2U * static_cast<unsigned>(degree)) - 1)) + 1;
  }

  void add(int unknown, int power, double value, int exponent) {
    terms_[count_++] = {rough_log(std::abs(value)) + exponent, 1.0 * power, unknown,
                        value > 0 ? positive : negative};
  }

  /// In units of the greater product's power of two, each product is off by 5u and their difference
  /// by 2u more. So a minor above 2^-40 is good to 2^-8, and any other is below 2^-39.
  void add_minor(int unknown, int power, const std::array<WideDouble, 2>& a,
                 const std::array<WideDouble, 2>& b) {
    const WideDouble first{a[0].mantissa * b[1].mantissa, a[0].exponent + b[1].exponent};
    const WideDouble second{a[1].mantissa * b[0].mantissa, a[1].exponent + b[0].exponent};
    if (first.mantissa == 0 && second.mantissa == 0) return;
    const int unit = std::max(first.exponent, second.exponent);
    const double minor = first.in_units(unit) - second.in_units(unit);
    if (std::abs(minor) > 0x1p-40) {
      add(unknown, power, minor, unit);
    } else {
      terms_[count_++] = {unit - 39.0, 1.0 * power, unknown, either};
    }
  }

  std::array<Term, (2 * max_separable_degree) + 1> terms_{};
  int count_ = 0;
  double margin_;
};

}  // namespace truecurve::detail
