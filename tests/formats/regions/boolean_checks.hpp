// Checks of the four operations that need no known answer.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "formats/drawing.hpp"

namespace truecurve::testing {

struct BooleanReport {
  std::vector<std::string> faults;
  std::size_t memberships = 0;  ///< Points decided, each against all four results.
  std::size_t exports = 0;
  std::size_t exports_with_new_contacts = 0;
};

/// Each drawing stands for the union of its shapes, which must be near the origin. The results must
/// keep the area identities, hold exactly the points that winding numbers on the input say, and
/// read back from SVG and DXF. `turn` picks the export that is also set against its exact result.
BooleanReport check_booleans(const formats::Drawing& a, const formats::Drawing& b, unsigned turn);

}  // namespace truecurve::testing
