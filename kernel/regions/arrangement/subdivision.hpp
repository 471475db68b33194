// The planar subdivision that open and closed polycurves make, from one sweep.
#pragma once

#include <span>
#include <vector>

#include "kernel/regions/boundary.hpp"

namespace truecurve::detail {

/// What one operand's winding number gains across an edge.
struct WindingStep {
  Index operand;
  int change;
};

struct BoundedFace {
  Boundary boundary;
  /// A neighbour, or `no_index` for the unbounded face. These links form a tree.
  Index parent = no_index;
  /// From the parent to this face, for the polycurves whose weight's `a` is not 0.
  std::vector<WindingStep> steps;
};

/// In the order in which the input first reaches their boundaries. No polycurve may be a point.
std::vector<BoundedFace> bounded_faces(std::span<const Polycurve> polycurves,
                                       const QueryContext& context);

}  // namespace truecurve::detail
