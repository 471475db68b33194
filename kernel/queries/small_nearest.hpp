// `nearest` for one polynomial curve of degree 3 or less, with no bookkeeping for spans and joints.
#pragma once

#include "truecurve/queries.hpp"

namespace truecurve::detail {

using NearestQuery = Nearest (*)(const Curve& curve, const Point& point, const Options& options);

/// For any other curve, or if it has no proof, it calls `otherwise`. A result is large, and so is
/// built where the caller wants it.
Nearest nearest_on_small_curve(const Curve& curve, const Point& point, const Options& options,
                               NearestQuery otherwise);

}  // namespace truecurve::detail
