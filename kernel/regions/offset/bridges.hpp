// Leaves out of a raw offset the loops that concave stretches make, where that is proved safe.
//
// A bridge replaces the sites between two points u and w of the course by one piece: the loop along
// the course from u to w, on to an apex x at the distance r from both, and back to u. That is where
// a disc rolling along the course would rest on u and w. Suppose that the sites between
//   1. keep out of the disc, so that the spokes from x cross none of them;
//   2. cannot wind round x or about themselves, so that the loop's winding number is never
//   negative;
//   3. are within 2 r of x, with at most 120 degrees between the spokes.
// By 3, every point of the loop is within r of the course. And the loop covers each point p whose
// nearest point q is between u and w: otherwise the segment from q to p leaves through a spoke, at
// z say, and by 1, |z - q| >= r - |z - x| = |z - u|, so that u is as near.
#pragma once

#include <vector>

#include "kernel/regions/offset/sites.hpp"

namespace truecurve::detail::offsets {

/// What is drawn for one site, or for a bridge that has spokes of its own.
struct Leg {
  enum class Form : std::uint8_t {
    offset,
    collapsed,  ///< An arc that is tighter than the distance, and stops at its centre, `start`.
    apex,       ///< A bridge from this site to the next leg's, with its apex at `start`.
  };

  std::uint32_t site = 0;
  Form form = Form::offset;
  /// Whether it starts where the offset of the leg before it crosses its own.
  bool is_bridged = false;
  double from = -1;  ///< Parameters of the site's arc.
  double to = 1;
  Vec start{};
};

/// In order round the course. For n sites it takes O(n log n) time.
std::vector<Leg> legs_of(const Course& course, const BandStyle& style, double resolution);

}  // namespace truecurve::detail::offsets
