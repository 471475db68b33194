// Which root of one eliminant goes with which root of the other.
#pragma once

#include <vector>

#include "kernel/intersect/algebra/eliminant.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"

namespace truecurve::detail {

/// One span, its eliminant against the other, and all of that one's roots in the span's domain.
struct Projection {
  const ExactSpan& span;
  Eliminant eliminant;
  std::vector<CountedRoot> roots;
};

std::vector<ExactSolution> pair_roots(Projection& a, Projection& b);

}  // namespace truecurve::detail
