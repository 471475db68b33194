// Ties for the nearest point that a few products of integers prove.
#pragma once

#include <optional>

#include "kernel/filter/simd/routes.hpp"
#include "truecurve/detail/small_list.hpp"

namespace truecurve::detail {

/// Solves a span whose distance from the point is the same at s and 1 - s, as it is when the span
/// is its own mirror image in any line through the point. It adds every nearest point in order, the
/// first with the distance, or else none. Returns whether the two ends are equally far.
/// The span is bounded, comparable and polynomial, of degree 3 or less.
bool find_mirror_feet(const FilterSpan& span, const Point& point, SmallList<Foot, 3>& feet);

}  // namespace truecurve::detail
