// The order of curves round a point, from where they leave a small box. It uses no tangents.
#pragma once

#include "fuzz/referee/outline.hpp"

namespace truecurve::referee {

struct ExactPoint {
  Root x;
  Root y;
};

/// A stretch that leaves a place, and on which neither coordinate turns.
struct Spoke {
  const Span* span;
  Root from;
  std::optional<Root> limit;  ///< Nothing if it is infinite.
  int direction;
};

/// The stretch after a canonical place (`direction` 1) or before it (-1), stopping short of all
/// `events`. Nothing if the curve does not go that way.
std::optional<Spoke> spoke_from(const Outline& outline, const Place& place, int direction,
                                const std::vector<Place>& events);

/// For spokes from one point that overlap or do not meet again: how many of the others come
/// strictly before each, counter-clockwise from the direction of the x axis.
std::vector<int> ranks_around(const ExactPoint& point, const std::vector<Spoke>& spokes);

}  // namespace truecurve::referee
