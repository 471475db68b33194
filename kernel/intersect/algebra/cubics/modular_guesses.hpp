// What arithmetic modulo one prime suggests, at a small part of the exact cost. It only chooses
// what to try, and no answer rests on it.
#pragma once

#include <optional>

#include "kernel/intersect/algebra/cubics/power_curve.hpp"

namespace truecurve::detail {

/// The greatest common divisor of a polynomial and its derivative, up to a constant factor.
SmallPolynomial<Residue> repeated_factor(const SmallPolynomial<Residue>& polynomial);

/// For a power of q t - p with 0 < p < q < 2^30, gives p / q. Any fraction that it gives is in
/// (0, 1) and in lowest terms.
std::optional<Ratio<Int128>> lone_root(const SmallPolynomial<Residue>& factor);

/// Whether the algebraic curves seem to be one, to be tangent, or to meet at a singular point of
/// `b` or at an end of either span. Also if a span is straight and is not a segment.
bool seem_degenerate(const PowerCurve<Residue>& a, const PowerCurve<Residue>& b);

}  // namespace truecurve::detail
