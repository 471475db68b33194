// Stage 2 for polynomial spans whose coordinates differ hugely in size, where the eliminants would
// have many thousand bits.
#pragma once

#include <optional>

#include "kernel/curves/exact_span.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"

namespace truecurve::detail {

/// Every solution, with its point rounded unless that is a zero or a tie. The roots are deferred:
/// they are enclosed to any precision without algebra. Nothing for other spans, or unless every
/// solution is a crossing away from the ends that doubles can isolate.
std::optional<ExactAnswer> solve_mixed_exponents(const ExactSpan& a, const ExactSpan& b);

}  // namespace truecurve::detail
