// Seeded curves, and exact constructions on control points that owe nothing to the kernel.
#pragma once

#include <string_view>
#include <vector>

#include "tests/support/random.hpp"
#include "truecurve/truecurve.hpp"

namespace truecurve::testing {

using Points = std::vector<Point>;

inline Number exact(std::string_view text) { return Number::parse(text); }

Path polyline(const Points& points);

/// On a small lattice, where coincidences are common, or else anywhere in the unit square.
Point random_point(Random& random, bool lattice);
Points random_points(Random& random, int degree, bool lattice);
/// Any kind of curve or path.
Curve random_curve(Random& random, bool lattice);
/// An invertible map with rational entries.
Affine random_map(Random& random);

/// The polynomial curve's control points on [from, to], which may reach outside [0, 1].
Points restricted(const Points& points, const Number& from, const Number& to);
Point exact_point(const Points& points, const Number& parameter);
/// Control points for (sum x[k] s^k, sum y[k] s^k) on [from, to].
Points from_monomials(std::vector<Number> x, std::vector<Number> y, const Number& from = 0,
                      const Number& to = 1);
/// A cubic that touches `a` at a(s), at its own parameter t.
Points tangent_to(Random& random, const Points& a, const Number& s, const Number& t);

}  // namespace truecurve::testing
