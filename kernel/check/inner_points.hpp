// What a judge needs of a region: its outline, and points among which to look for a witness.
#pragma once

#include <utility>
#include <vector>

#include "kernel/check/approximate_curve.hpp"
#include "truecurve/region.hpp"

namespace truecurve::detail::oracle {

/// Near all of the boundary, even where it is too thin for a valid outline to keep.
Path plain_outline(const Region& region);

std::pair<std::size_t, std::size_t> faces_and_holes(const Region& region);

/// For each contour: the middles of a few chords across the region, and then points along it that
/// are at most `inset` inside. They are found in floating point, so some may be outside.
std::vector<RoundedPoint> inner_points(const Region& region, double inset);

/// At most `count` points, spread evenly over the curve's pieces.
std::vector<RoundedPoint> points_along(const Curve& curve, std::size_t count);

}  // namespace truecurve::detail::oracle
