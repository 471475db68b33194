// Pairs of tangent arcs in place of curves.
#pragma once

#include <span>
#include <vector>

#include "kernel/regions/offset/plain_bezier.hpp"

namespace truecurve::detail::offsets {

struct FittedArc {
  PlainArc arc;
  Vec end;
  /// Whether it starts at the middle of a biarc, where the tangent is not the curve's.
  bool is_second = false;
};

struct BiarcRequest {
  double tolerance = 0;
  double resolution = 0;
  /// Whether to search for the longest biarcs, or take the first that fit.
  bool is_frugal = false;
  /// Where a curve is tighter than its band, its normals may sweep past a butt cap or a bevel. If
  /// this is set, the arcs of such a span also follow its normals, out to this distance.
  double band = 0;
};

/// Adds arcs for spans that lie end to end, and returns how near they are proved to be. The arcs
/// are tangent to each other and to the spans' ends, except round a cusp.
double fit_biarcs(std::span<const PlainBezier> spans, const BiarcRequest& request,
                  std::vector<FittedArc>& arcs);

/// About how many arcs that would add, at the least.
double expected_arcs(const PlainBezier& span, double tolerance);

}  // namespace truecurve::detail::offsets
