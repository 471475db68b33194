#pragma once

#include <string>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/text/number_mode.hpp"

namespace truecurve::formats {

/// Reads an SVG or a DXF file, told apart by content; "-" is standard input. `layers` chooses among
/// the layers of a DXF file, as in `parse_dxf`, and has no effect on SVG.
Drawing read_drawing(const std::string& path, NumberMode mode,
                     const std::vector<std::string>& layers = {});

}  // namespace truecurve::formats
