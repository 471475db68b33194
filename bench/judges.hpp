// Whether a peer's answer is right, within tolerances that are generous to it.
#pragma once

#include <span>

namespace truecurve::bench {

enum class Verdict {
  right,
  miscounted,  ///< Every point is in a right place, but there are too many or too few.
  wrong,
  unjudged,
};

/// `truth` and `claim` are the values of an `Answer`. `size` is that of the largest coordinate.
using Judge = Verdict(std::span<const double> truth, std::span<const double> claim, double size);

/// Wrong if it misses a point, or gives one where there is none. Points at the ends of curves may
/// be left out or repeated, and pairs that overlap are not judged.
Judge judge_points;
/// By the distance alone, so any one of several ties will do.
Judge judge_nearest;
/// Wrong if the two outlines fill a block of 2 by 2 samples differently, in a grid of 256 by 256.
Judge judge_outline;

}  // namespace truecurve::bench
