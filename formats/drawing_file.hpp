#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/text/number_mode.hpp"

namespace truecurve::formats {

/// SVG or DXF, told apart by content. `layers` chooses among the layers of a DXF file, as in
/// `parse_dxf`, and has no effect on SVG.
Drawing parse_drawing(std::string_view bytes, const std::string& source, NumberMode mode,
                      const std::vector<std::string>& layers = {});

/// The same from a file; "-" is standard input.
Drawing read_drawing(const std::string& path, NumberMode mode,
                     const std::vector<std::string>& layers = {});

}  // namespace truecurve::formats
