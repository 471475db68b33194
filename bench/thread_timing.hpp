// The built command as a user runs it, from a file to text, with one job and with two.
#pragma once

#include "bench/results.hpp"

namespace truecurve::bench {

/// `truecurve query` on random cubic pairs.
CommandTiming time_query_command(bool quick);
/// `truecurve intersect` on a drawing of random cubics.
CommandTiming time_intersect_command(bool quick);

}  // namespace truecurve::bench
