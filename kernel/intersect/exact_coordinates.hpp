// No enclosure can round a zero or a tie. These find the common ones without an eliminant.
#pragma once

#include "kernel/intersect/curve_pair.hpp"

namespace truecurve::detail {

/// For a solution of the filter's whose parameters are refined. Adds the coordinates that are zero
/// because one span is the other's mirror image, or both if the parameters are simple fractions.
void add_exact_coordinates(const CurvePair& pair, const Solution& solution, Refinement& refined);

}  // namespace truecurve::detail
