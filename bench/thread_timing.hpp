// One job against two. The commands run as a user runs them, from a file to text.
#pragma once

#include "bench/results.hpp"

namespace truecurve::bench {

/// `truecurve query` on random cubic pairs.
ThreadTiming time_query_command(bool quick);
/// `truecurve intersect` on a drawing of random cubics.
ThreadTiming time_intersect_command(bool quick);
/// `intersect_batch` on random cubic pairs.
ThreadTiming time_batch(bool quick);

}  // namespace truecurve::bench
