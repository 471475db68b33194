#pragma once

#include <string>
#include <string_view>

#include "formats/drawing.hpp"

namespace truecurve::formats {

/// A document of one filled path, with the size and view box of `page`.
std::string write_svg(std::string_view path_data, const Drawing& page);

}  // namespace truecurve::formats
