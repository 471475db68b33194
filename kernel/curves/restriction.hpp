// Shapes from where they start and end.
#pragma once

#include "kernel/curves/shape.hpp"
#include "kernel/numbers/number.hpp"

namespace truecurve::detail {

/// The curve whose parameters 0 and 1 are these of `bezier`, which may be in either order.
BezierShape restricted(const BezierShape& bezier, const Rational& from, const Rational& to,
                       Domain domain);

/// The arc between two points, given in the basis `u`, `v`, in which it is circular. Its centre is
/// `offset` chord lengths to the left of the chord's middle.
ConicShape arc_over_chord(const Vector& u, const Vector& v, const Vector& start, const Vector& end,
                          const Rational& offset, bool increasing);

}  // namespace truecurve::detail
