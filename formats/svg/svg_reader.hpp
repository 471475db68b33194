// Reads SVG as docs/svg.md describes. Errors name the file, line, element and cause.
#pragma once

#include <string>
#include <string_view>

#include "formats/drawing.hpp"
#include "formats/read_options.hpp"

namespace truecurve::formats {

/// `source` is how messages name these bytes.
Drawing parse_svg(std::string_view bytes, const std::string& source,
                  const ReadOptions& options = {});

}  // namespace truecurve::formats
