// truecurve's side of each workload.
#pragma once

#include <memory>
#include <vector>

#include "bench/survey.hpp"

namespace truecurve::bench {

/// What the doubles of a workload stand for.
enum class Coordinates { doubles, decimals };

struct OurRuns {
  /// Reads all that a user would: s, t, x and y of each contact and the ends of each overlap, or
  /// each nearest point with its parameter and distance.
  Run rounded;
  /// Reads only the count, the kinds and proved enclosures. It is empty but for intersections.
  Run unrounded;
  /// The answers that peers are judged by. Each intersection has a `Role` after its x and y.
  Run reference;
};

template <class Input>
OurRuns truecurve_runs(const std::shared_ptr<const std::vector<Input>>& inputs,
                       Coordinates coordinates);

}  // namespace truecurve::bench
