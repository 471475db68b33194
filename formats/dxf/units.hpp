// The values of $INSUNITS.
#pragma once

#include <optional>
#include <string_view>

#include "truecurve/number.hpp"

namespace truecurve::formats::dxf {

/// Code 0, no unit, has the empty name.
std::optional<std::string_view> unit_name(int code);
/// Throws for a unit that DXF does not have.
int unit_code(std::string_view name);
/// The length of one unit. No unit is taken as a millimetre.
Number millimetres_in(std::string_view name);
/// The `Drawing::to_page` of a file in that unit.
Affine to_page(std::string_view name);

}  // namespace truecurve::formats::dxf
