#pragma once

#include <vector>

#include "kernel/check/scale.hpp"

namespace truecurve::detail::oracle {

/// Copies of a curve in which each control point has made one of the scale's moves, by fixed
/// patterns and their opposites. Joints stay joined. A subpath with a conic moves as one.
std::vector<Curve> perturbed_copies(const Curve& curve, const Scale& scale, unsigned patterns = 8);

}  // namespace truecurve::detail::oracle
