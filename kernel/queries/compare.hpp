// Comparing constructed points.
#pragma once

#include "kernel/queries/site.hpp"

namespace truecurve::detail {

/// The sign of the first's coordinate minus the second's.
int compare_coordinates(const Site& p, const Site& q, Axis axis, const Cascade& cascade);
bool is_same_point(const Site& p, const Site& q, const Cascade& cascade);

}  // namespace truecurve::detail
