// Whether a fitted track is still a simple contour, as its source was.
#pragma once

#include "kernel/regions/offset/track.hpp"

namespace truecurve::detail::offsets {

/// 1 if a closed track is proved to be simple and to run counter-clockwise, -1 if simple and
/// clockwise, and else 0. It gives up where a proof would take long.
int sense_of(const Track& track, double resolution);

/// It holds the track, which must be fitted.
Box box_of(const Track& track);

}  // namespace truecurve::detail::offsets
