#pragma once

#include <string_view>

#include "formats/text/number_mode.hpp"
#include "truecurve/path.hpp"

namespace truecurve::formats {

/// The path that SVG path data draws; empty for "" and "none". Relative coordinates are summed
/// exactly. An error names the byte offset, counted from 0, and the cause.
Path parse_path_data(std::string_view d, NumberMode mode);

/// As a browser draws malformed data: up to its last whole piece before the fault.
Path parse_path_data_up_to_fault(std::string_view d, NumberMode mode);

}  // namespace truecurve::formats
