#pragma once

#include <vector>

#include "truecurve/region.hpp"

namespace truecurve::detail {

/// The points at which the region's contours touch, each once for every pair that meets there.
std::vector<RoundedPoint> touch_points(const Region& region);

}  // namespace truecurve::detail
