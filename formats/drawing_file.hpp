#pragma once

#include <string>
#include <string_view>

#include "formats/drawing.hpp"
#include "formats/read_options.hpp"

namespace truecurve::formats {

/// SVG or DXF, told apart by content.
Drawing parse_drawing(std::string_view bytes, const std::string& source,
                      const ReadOptions& options = {});

/// The same from a file; "-" is standard input.
Drawing read_drawing(const std::string& path, const ReadOptions& options = {});

}  // namespace truecurve::formats
