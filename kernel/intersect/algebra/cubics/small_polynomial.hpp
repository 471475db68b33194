// Polynomials of degree at most 9, held without the heap.
#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "kernel/intersect/algebra/cubics/integers.hpp"

namespace truecurve::detail {

template <class Int>
struct SmallPolynomial {
  using Self = SmallPolynomial;

  std::array<Int, 10> terms{};  ///< From the constant up. Those above the degree are zero.
  int degree = -1;

  static Self constant(const Int& value) {
    Self result;
    result.terms[0] = value;
    result.trim_from(0);
    return result;
  }

  /// Sets the degree, which is at most `highest`.
  void trim_from(int highest) {
    for (degree = highest; degree >= 0 && signum(terms[degree]) == 0;) --degree;
  }

  const Int& operator[](int exponent) const { return terms[exponent]; }
  [[nodiscard]] bool is_zero() const { return degree < 0; }

  template <class Other>
  [[nodiscard]] SmallPolynomial<Other> as() const {
    SmallPolynomial<Other> result;
    for (int k = 0; k <= degree; ++k) result.terms[k] = Other(terms[k]);
    result.trim_from(degree);
    return result;
  }

  /// The bits of the largest coefficient.
  [[nodiscard]] long width() const {
    long widest = 0;
    for (int k = 0; k <= degree; ++k) widest = std::max(widest, width_of(terms[k]));
    return widest;
  }

  [[nodiscard]] Self derivative() const {
    Self result;
    for (int k = 1; k <= degree; ++k) result.terms[k - 1] = terms[k] * Int(k);
    result.trim_from(std::max(degree - 1, 0));
    return result;
  }

  [[nodiscard]] Int value_at_one() const {
    Int sum{};
    for (int k = 0; k <= degree; ++k) sum = sum + terms[k];
    return sum;
  }

  /// For a degree of at most 3: the value at `x`, times the cube of its denominator.
  [[nodiscard]] Int cubic_at(const Ratio<Int>& x) const {
    const auto& [p, q] = x;
    const Int square = q * q;
    return (((terms[3] * p) + (terms[2] * q)) * p + (terms[1] * square)) * p +
           (terms[0] * (square * q));
  }

  /// Divides by q t - p and returns true, if p / q is a root. It is in lowest terms, so by Gauss's
  /// lemma the quotient is whole. It is in [0, 1], so no step exceeds the sum of the terms' sizes.
  bool divide_out(const Ratio<Int>& root) {
    if (degree < 1 || (signum(root.numerator) == 0 && signum(terms[0]) != 0)) return false;
    Self quotient;
    Int rest = terms[degree];
    for (int k = degree - 1; k >= 0; --k) {
      std::optional<Int> term = whole_quotient(rest, root.denominator);
      if (!term) return false;
      rest = terms[k] + (*term * root.numerator);
      quotient.terms[k] = *std::move(term);
    }
    if (signum(rest) != 0) return false;
    quotient.degree = degree - 1;
    *this = std::move(quotient);
    return true;
  }

  // Sums of products are formed in place, since copying costs as much as multiplying.
  void add(const Self& other, const Int& factor) {
    for (int k = 0; k <= other.degree; ++k) terms[k] = terms[k] + (other[k] * factor);
    trim_from(std::max(degree, other.degree));
  }
  void add(const Self& first, const Self& second) {
    for (int i = 0; i <= first.degree; ++i) {
      for (int j = 0; j <= second.degree; ++j) terms[i + j] = terms[i + j] + (first[i] * second[j]);
    }
    trim_from(std::max(degree, first.degree + second.degree));
  }
};

}  // namespace truecurve::detail
