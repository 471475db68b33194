// Between the AutoCAD Color Index and colours as 0xRRGGBB.
#pragma once

#include <cstdint>

#include "formats/attributes.hpp"

namespace truecurve::formats::dxf {

/// As it is seen on white paper, so index 7 is black.
std::uint32_t rgb_of(const DxfColour& colour);

/// The nearest index, with a true colour unless that is exact.
DxfColour colour_from(std::uint32_t rgb);

}  // namespace truecurve::formats::dxf
