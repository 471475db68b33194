// Telling a broken contour from a mark.
#pragma once

#include <vector>

#include "formats/dxf/loops.hpp"

namespace truecurve::formats::dxf {

/// Two ends of links, as the steps that leave them.
struct Gap {
  Step from;
  Step to;
  double width = 0;  ///< Between spots.
};

/// The gaps in contours that the free links would make, the widest first. Leaving such a contour
/// out would lose a hole, or turn one into the part.
std::vector<Gap> find_gaps(const LineGraph& graph, const std::vector<Walk>& loops);

}  // namespace truecurve::formats::dxf
