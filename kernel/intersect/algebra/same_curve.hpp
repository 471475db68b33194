#pragma once

#include "kernel/curves/exact_span.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"

namespace truecurve::detail {

/// For two spans of positive degree that lie on one algebraic curve.
ExactAnswer intersect_on_one_curve(const ExactSpan& a, const ExactSpan& b);

}  // namespace truecurve::detail
