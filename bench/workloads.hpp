// The inputs that every contender is timed on.
#pragma once

#include <array>
#include <vector>

namespace truecurve::bench {

/// x and y of four control points.
using Cubic = std::array<double, 8>;

struct CubicPair {
  Cubic a;
  Cubic b;
};

using Workload = std::vector<CubicPair>;

/// Control points uniform in the unit square.
Workload random_pairs();
/// Random cubics with a shared end, whose tangents there agree up to rounding.
Workload joined_pairs();
/// Cubics from real icons whose boxes meet, drawn in random order and in all eight symmetries.
Workload drawing_pairs();

}  // namespace truecurve::bench
