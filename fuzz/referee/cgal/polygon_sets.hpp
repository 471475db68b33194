// CGAL's boolean operations on segments and circular arcs, behind a plain interface.
#pragma once

#include <gmpxx.h>

#include <array>
#include <vector>

namespace truecurve::referee {

using RationalPoint = std::array<mpq_class, 2>;

/// From `start` to the next corner's start, with a DXF bulge; 0 for a segment.
struct Corner {
  RationalPoint start;
  mpq_class bulge;
};

/// One step of a chain of operations that begins with the empty set.
struct SetStep {
  enum class Operation { unite, intersect, subtract, exclusive_or };
  Operation operation;
  /// A simple outline that runs counter-clockwise.
  std::vector<Corner> outline;
};

struct SetSummary {
  /// For each connected part of the interior, its number of holes, in increasing order.
  std::vector<int> holes;
  /// For each sample: 1 inside, 0 on the boundary, -1 outside.
  std::vector<int> sides;
};

SetSummary summarise(const std::vector<SetStep>& steps, const std::vector<RationalPoint>& samples);

}  // namespace truecurve::referee
