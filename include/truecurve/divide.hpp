// The faces into which curves divide the plane.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "truecurve/region.hpp"

namespace truecurve {

struct DividedFace {
  /// It has one face, perhaps with holes. Its edges' `operand`s are indices of the curves. It keeps
  /// a vertex wherever a neighbour has one on their border.
  Region region;
  /// The indices of the curves whose closed subpaths fill it, in rising order.
  std::vector<std::size_t> inside;
};

/// Every bounded face that the curves make, exactly. They may be open or closed, and what bounds
/// nothing is left out. `rules` has one fill rule for each curve, or none if all are nonzero.
/// Throws for a ray or a line.
TRUECURVE_API std::vector<DividedFace> divide(std::span<const Curve> curves,
                                              std::span<const FillRule> rules = {},
                                              const Options& options = {});

}  // namespace truecurve
