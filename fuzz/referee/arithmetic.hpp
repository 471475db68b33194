// The referee's own polynomial arithmetic, written for plainness.
#pragma once

#include "fuzz/referee/cgal/algebra.hpp"

namespace truecurve::referee {

Polynomial operator+(Polynomial left, const Polynomial& right);
Polynomial operator-(const Polynomial& left, const Polynomial& right);
Polynomial operator*(const Polynomial& left, const Polynomial& right);
Polynomial scaled(const Polynomial& polynomial, const mpz_class& factor);
Polynomial derivative(const Polynomial& polynomial);
mpq_class value_at(const Polynomial& polynomial, const mpq_class& x);
/// The polynomials with these rational coefficients, all times one positive integer.
std::vector<Polynomial> cleared(const std::vector<std::vector<mpq_class>>& rows);

struct Fraction {
  Polynomial numerator{0, 1};
  Polynomial denominator{1};

  /// In lowest terms, with a denominator that is not negative at 0.
  [[nodiscard]] Fraction reduced() const;
  [[nodiscard]] mpq_class at(const mpq_class& x) const;
  /// The numerator of this minus `value`, times the denominator of `value`.
  [[nodiscard]] Polynomial minus(const mpq_class& value) const;
  /// The numerator of `outer` at this.
  [[nodiscard]] Polynomial inside(const Polynomial& outer) const;
};

inline Root zero() { return Root(mpq_class()); }

/// The value of a fraction at a root, where its denominator is not zero.
struct Value {
  Fraction function;
  Root at;
};

/// The sign of `left - right`.
int compare(const Value& left, const mpq_class& right);
/// A rational strictly between two roots, given in increasing order.
mpq_class between(const Root& lower, const Root& upper);

/// The numerator of a(s) - b(t).
Bivariate difference(const Fraction& a, const Fraction& b);
/// With s and t exchanged.
Bivariate transposed(const Bivariate& polynomial);
Bivariate derivative_in_s(const Bivariate& polynomial);
Bivariate derivative_in_t(const Bivariate& polynomial);
/// A positive multiple of the polynomial in t that remains.
Polynomial with_s(const Bivariate& polynomial, const mpq_class& s);

}  // namespace truecurve::referee
