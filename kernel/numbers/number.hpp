// Between the public `Number` and GMP.
#pragma once

#include "predicates/rational.hpp"
#include "truecurve/number.hpp"

namespace truecurve::detail {

Rational to_rational(const Number& number);
Number to_number(const Rational& value);
/// What is left of a number after its nearest double, itself rounded to nearest.
double remainder_of(const Number& number);

/// A vector of GMP fractions, for the arithmetic of constructions.
struct Vector {
  Rational x;
  Rational y;

  /// A quarter turn counter-clockwise.
  [[nodiscard]] Vector perpendicular() const { return {-y, x}; }

  friend bool operator==(const Vector& a, const Vector& b) { return a.x == b.x && a.y == b.y; }
  friend Vector operator+(const Vector& a, const Vector& b) { return {a.x + b.x, a.y + b.y}; }
  friend Vector operator-(const Vector& a, const Vector& b) { return {a.x - b.x, a.y - b.y}; }
  friend Vector operator*(const Vector& a, const Rational& k) { return {a.x * k, a.y * k}; }
  friend Vector operator/(const Vector& a, const Rational& k) { return {a.x / k, a.y / k}; }
  friend Rational dot(const Vector& a, const Vector& b) { return a.x * b.x + a.y * b.y; }
  friend Rational cross(const Vector& a, const Vector& b) { return a.x * b.y - a.y * b.x; }
};

inline Vector to_vector(const Point& point) { return {to_rational(point.x), to_rational(point.y)}; }
inline Point to_point(const Vector& vector) { return {to_number(vector.x), to_number(vector.y)}; }

/// The coordinates of `vector` in the basis `u`, `v`.
inline Vector in_basis(const Vector& vector, const Vector& u, const Vector& v) {
  if (u.y == 0 && v.x == 0) return {vector.x / u.x, vector.y / v.y};
  return Vector{cross(vector, v), cross(u, vector)} / cross(u, v);
}

}  // namespace truecurve::detail
