// A span as integer polynomials, as the later stages take it.
#pragma once

#include <algorithm>
#include <vector>

#include "kernel/curves/filter_span.hpp"
#include "kernel/numbers/number.hpp"
#include "predicates/algebraic_value.hpp"
#include "predicates/isolation.hpp"

namespace truecurve::detail {

/// The curve (x, y) / w. The three have no common factor, and w is positive on the domain.
struct ExactSpan {
  Polynomial x;
  Polynomial y;
  Polynomial w;
  Domain domain = Domain::unit;

  /// 0 for a point. A raised degree does not count.
  [[nodiscard]] int degree() const { return std::max({x.degree(), y.degree(), w.degree()}); }
  [[nodiscard]] RationalFunction coordinate(Axis axis) const { return {axis == x_axis ? x : y, w}; }
  [[nodiscard]] Vector at(const Rational& parameter) const {
    return Vector{x(parameter), y(parameter)} / w(parameter);
  }
  /// A polynomial whose roots are the parameters at which the curve is at `point`.
  [[nodiscard]] Polynomial fibre(const Vector& point) const;
};

ExactSpan exact_span_of(const BezierShape& shape);

/// Whether a(s) = b(t).
bool coincide(const ExactSpan& a, const RealRoot& s, const ExactSpan& b, const RealRoot& t);

}  // namespace truecurve::detail
