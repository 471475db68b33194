// Conversions from and to SVG path data, the text of a `d` attribute.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "truecurve/path.hpp"

namespace truecurve {

/// Its decimals are taken exactly. An error names the byte offset and the cause.
TRUECURVE_API Path from_path_data(std::string_view d);

/// Absolute commands, rounded as in docs/booleans.md. A piece that SVG cannot hold becomes cubics
/// within `tolerance`: by default, a millionth of the curve's size or less. Throws for a ray or a
/// line.
TRUECURVE_API std::string to_path_data(const Curve& curve,
                                       const std::optional<Number>& tolerance = {});

}  // namespace truecurve
