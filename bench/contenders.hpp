// Each contender goes from raw doubles to a result. It returns a value that depends on all of it.
#pragma once

#include "bench/workloads.hpp"

namespace truecurve::bench {

using Contender = double(const CubicPair& pair);

/// The count, the kinds and proved enclosures.
Contender truecurve_proved;
/// With s, t, x and y correctly rounded too.
Contender truecurve_rounded;
Contender lib2geom_intersect;

bool is_settled_by_filter(const CubicPair& pair);

}  // namespace truecurve::bench
