// Whether fitted tracks still bound a region, as their source did.
#pragma once

#include <span>

#include "kernel/regions/offset/track.hpp"

namespace truecurve::detail::offsets {

/// True only if each closed track is simple, and no two come within `apart` of each other. It gives
/// up where that would take long to show.
bool are_simple_and_apart(std::span<const Track> tracks, double apart, double resolution);

/// 1 if a simple closed track runs counter-clockwise, -1 if clockwise, and 0 if that is in doubt.
int sense_of(const Track& track, double resolution);

/// It holds the track, which must be fitted.
Box box_of(const Track& track);

}  // namespace truecurve::detail::offsets
