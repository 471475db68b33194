#pragma once

#include "bench/contests.hpp"
#include "bench/results.hpp"

namespace truecurve::bench {

/// Times and judges all who run on the workload. Throws if truecurve answers no case.
Standing measure(const NamedContest& named, const Setup& setup);

}  // namespace truecurve::bench
