// Exact algebra for two polynomial spans of degree at most 3, in integers that need no heap. It
// takes the coincidences of drawn shapes, which happen at rational parameters: tangencies, ends on
// the other span, cusps and nodes, straight cubics, and pieces of one curve.
#pragma once

#include "kernel/filter/solutions.hpp"
#include "kernel/intersect/algebra/cubics/power_curve.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"

namespace truecurve::detail {

/// Fills the empty `isolated` and `exact` as `intersect_spans` does, and returns true. Returns
/// false, and leaves them empty, where the general algebra is needed. `Int` is `WideInteger`, or
/// `Int128` for a narrow `GridPair`.
template <class Int>
bool solve_cubics(const PowerCurve<Int>& a, const PowerCurve<Int>& b, Solutions& isolated,
                  ExactAnswer& exact);

}  // namespace truecurve::detail
