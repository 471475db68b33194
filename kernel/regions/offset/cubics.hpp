// A few cubics in place of the many arcs that are a curve's offset.
#pragma once

#include <vector>

#include "kernel/regions/offset/frame_pen.hpp"

namespace truecurve::detail::offsets {

/// Arcs that are tangent to each other.
struct ArcRun {
  std::vector<PlainArc> arcs;
  /// The indices of the arcs that start with the curve's own tangent, without 0.
  std::vector<std::size_t> knots;
  /// Whether it was cut at a corner, so that a cubic's tangent there is free.
  bool has_free_start = false;
  bool has_free_end = false;
};

/// Draws from the pen's current point to `end`, which must be well within the tolerance of the
/// run's ends. Returns how near that is proved to be. What is drawn crosses each normal of the arcs
/// once, so the band that it bounds never folds.
double draw_cubics(const ArcRun& run, const Vec& end, double tolerance, FramePen& pen);

}  // namespace truecurve::detail::offsets
