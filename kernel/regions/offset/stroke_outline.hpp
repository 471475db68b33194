// A stroke before its overlaps are removed, for those who map many strokes and fill them at once.
#pragma once

#include "kernel/query_context.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::detail {

struct RawOutline {
  /// Closed subpaths that wind positively round the points of the result, and round no other point.
  Path path;
  double approximated_within = 0;
};

RawOutline stroke_outline(const Curve& curve, const Number& width, const StrokeStyle& style);

/// What the outline fills. Its exports report `approximated_within` as part of their distance.
Region region_within(const RawOutline& outline, const QueryContext& context);

}  // namespace truecurve::detail
