#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dxf/entity_text.hpp"
#include "formats/dxf/write_options.hpp"

namespace truecurve::formats::dxf {

/// A whole file with these entities, and the tables, blocks and objects that such a file must have.
/// For R12 there must be no SPLINE or ELLIPSE. It adds notes of what the version cannot hold.
std::string framed(std::span<const SourcedEntity> entities, std::string_view unit,
                   DxfVersion version, std::vector<std::string>& notes);
/// The same for R2000, with all on layer 0.
std::string framed(std::span<const EntityText> entities, std::string_view unit);

}  // namespace truecurve::formats::dxf
