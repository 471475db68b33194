// What the later stages find on a pair of spans, in the spans' own parameters.
#pragma once

#include <optional>
#include <vector>

#include "predicates/roots/real_root.hpp"
#include "truecurve/real.hpp"

namespace truecurve::detail {

struct ExactSolution {
  RealRoot s;
  RealRoot t;
  std::optional<int> multiplicity;      ///< Nothing where it is not finite.
  std::optional<RoundedPoint> point{};  ///< If the solver has rounded it.
  /// Whether its query started from the filter, so that doubles may help to round it.
  bool may_use_filter = false;
};

/// A stretch along which s grows and t is monotonic. An end that is absent is at infinity.
struct ExactOverlap {
  std::optional<ExactSolution> from;
  std::optional<ExactSolution> to;
  bool same_direction = true;
};

/// In no order. A point may also be an end of an overlap, and overlaps may continue each other.
struct ExactAnswer {
  std::vector<ExactSolution> points;
  std::vector<ExactOverlap> overlaps;
  /// Whether solutions that come with this answer have the same s if they have the same bounds on
  /// it, as where a straight `b` passes one point several times.
  bool equal_bounds_mean_equal_s = false;
};

}  // namespace truecurve::detail
