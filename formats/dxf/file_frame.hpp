#pragma once

#include <span>
#include <string>
#include <string_view>

#include "formats/dxf/entity_text.hpp"

namespace truecurve::formats::dxf {

/// A whole R2000 file with these entities on layer 0, and the tables, blocks and objects that such
/// a file must have.
std::string framed(std::span<const EntityText> entities, std::string_view unit);

}  // namespace truecurve::formats::dxf
