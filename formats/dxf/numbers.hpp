// What DXF needs of exact numbers beyond their arithmetic.
#pragma once

#include <string>

#include "truecurve/number.hpp"

namespace truecurve::formats::dxf {

inline Point operator+(const Point& a, const Point& b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(const Point& a, const Point& b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(const Point& a, const Number& k) { return {a.x * k, a.y * k}; }
inline Number dot(const Point& a, const Point& b) { return a.x * b.x + a.y * b.y; }
inline Number cross(const Point& a, const Point& b) { return a.x * b.y - a.y * b.x; }

/// To the accuracy of a double, however close together the points are.
double distance(const Point& a, const Point& b);
bool is_within(const Point& a, const Point& b, const Number& reach);

struct SquareRoot {
  Number value;  ///< If it is irrational, its first 64 bits.
  bool is_exact = false;
};
SquareRoot square_root(const Number& square);

/// The angle less whole turns, in [0, 360).
Number within_a_turn(const Number& degrees);

/// Both throw `ErrorCode::limit_exceeded`.
double finite_double(const Number& value);
void check_digits(const Number& value);

/// Exact for a decimal of up to 100 digits, or of up to 25 if it is a double. Otherwise the
/// shortest text for the nearest double.
std::string decimal_text(const Number& value);
/// "(1.5, 2)", for a message.
std::string point_text(const Point& point);

}  // namespace truecurve::formats::dxf
