// Correct rounding of the simple solutions that double-double arithmetic leaves in doubt: those of
// spans that nearly overlap or touch, and values that are tiny beside the spans.
#pragma once

#include "kernel/filter/rounding.hpp"

namespace truecurve::detail {

/// Newton's method with 192 bits, for any two spans. Zeros and ties stay in doubt. Only a
/// coordinate that is neither a double nor a short decimal needs the heap.
Refinement refine_in_fixed_point(const FilterSpan& a, const FilterSpan& b,
                                 const Solution& solution);

}  // namespace truecurve::detail
