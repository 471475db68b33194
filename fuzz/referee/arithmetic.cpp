#include "fuzz/referee/arithmetic.hpp"

#include <algorithm>

namespace truecurve::referee {
namespace {

template <class Coefficient>
std::vector<Coefficient> trimmed(std::vector<Coefficient> polynomial) {
  while (!polynomial.empty() && polynomial.back() == Coefficient()) polynomial.pop_back();
  return polynomial;
}

}  // namespace

Polynomial operator+(Polynomial left, const Polynomial& right) {
  left.resize(std::max(left.size(), right.size()));
  for (std::size_t i = 0; i < right.size(); ++i) left[i] += right[i];
  return trimmed(std::move(left));
}

Polynomial operator-(const Polynomial& left, const Polynomial& right) {
  return scaled(right, -1) + left;
}

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  Polynomial product(left.size() + right.size());
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t j = 0; j < right.size(); ++j) product[i + j] += left[i] * right[j];
  }
  return trimmed(std::move(product));
}

Polynomial scaled(const Polynomial& polynomial, const mpz_class& factor) {
  return polynomial * Polynomial{factor};
}

Polynomial derivative(const Polynomial& polynomial) {
  Polynomial result;
  for (std::size_t i = 1; i < polynomial.size(); ++i) result.emplace_back(polynomial[i] * i);
  return result;
}

mpq_class value_at(const Polynomial& polynomial, const mpq_class& x) {
  mpq_class sum;
  for (std::size_t i = polynomial.size(); i-- > 0;) sum = sum * x + polynomial[i];
  return sum;
}

std::vector<Polynomial> cleared(const std::vector<std::vector<mpq_class>>& rows) {
  mpz_class scale = 1;
  for (const auto& row : rows) {
    for (const mpq_class& coefficient : row) scale = lcm(scale, coefficient.get_den());
  }
  std::vector<Polynomial> polynomials;
  for (const auto& row : rows) {
    Polynomial integers;
    for (const mpq_class& coefficient : row) integers.emplace_back(coefficient * scale);
    polynomials.push_back(trimmed(std::move(integers)));
  }
  return polynomials;
}

Fraction Fraction::reduced() const {
  if (numerator.empty()) return {{}, {1}};
  Polynomial common = gcd(numerator, denominator);
  if (common[0] * denominator[0] < 0) common = scaled(common, -1);
  return {quotient(numerator, common), quotient(denominator, common)};
}

mpq_class Fraction::at(const mpq_class& x) const {
  return value_at(numerator, x) / value_at(denominator, x);
}

Polynomial Fraction::minus(const mpq_class& value) const {
  return scaled(numerator, value.get_den()) - scaled(denominator, value.get_num());
}

Polynomial Fraction::inside(const Polynomial& outer) const {
  Polynomial sum;
  Polynomial power{1};
  for (std::size_t i = outer.size(); i-- > 0; power = power * denominator) {
    sum = sum * numerator + scaled(power, outer[i]);
  }
  return sum;
}

int compare(const Value& left, const mpq_class& right) {
  return sign_at(left.function.minus(right), left.at) * sign_at(left.function.denominator, left.at);
}

mpq_class between(const Root& lower, const Root& upper) {
  for (int bits = 2;; bits *= 2) {
    const mpq_class from = lower.bounds(bits).second;
    const mpq_class to = upper.bounds(bits).first;
    if (from < to) return (from + to) / 2;
  }
}

Bivariate difference(const Fraction& a, const Fraction& b) {
  Bivariate result(std::max(b.numerator.size(), b.denominator.size()));
  for (std::size_t j = 0; j < result.size(); ++j) {
    if (j < b.denominator.size()) result[j] = scaled(a.numerator, b.denominator[j]);
    if (j < b.numerator.size()) result[j] = result[j] - scaled(a.denominator, b.numerator[j]);
  }
  return trimmed(std::move(result));
}

Bivariate transposed(const Bivariate& polynomial) {
  Bivariate result;
  for (std::size_t j = 0; j < polynomial.size(); ++j) {
    result.resize(std::max(result.size(), polynomial[j].size()), Polynomial(polynomial.size()));
    for (std::size_t i = 0; i < polynomial[j].size(); ++i) result[i][j] = polynomial[j][i];
  }
  for (Polynomial& row : result) row = trimmed(std::move(row));
  return result;
}

Bivariate derivative_in_s(const Bivariate& polynomial) {
  Bivariate result;
  for (const Polynomial& row : polynomial) result.push_back(derivative(row));
  return trimmed(std::move(result));
}

Bivariate derivative_in_t(const Bivariate& polynomial) {
  return transposed(derivative_in_s(transposed(polynomial)));
}

Polynomial with_s(const Bivariate& polynomial, const mpq_class& s) {
  std::vector<mpq_class> values;
  values.reserve(polynomial.size());
  for (const Polynomial& row : polynomial) values.push_back(value_at(row, s));
  return cleared({values})[0];
}

}  // namespace truecurve::referee
