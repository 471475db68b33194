// The entities that are areas and not lines: HATCH, SOLID and TRACE.
#pragma once

#include <optional>

#include "formats/dxf/space.hpp"
#include "formats/text/warnings.hpp"
#include "truecurve/curve.hpp"

namespace truecurve::formats::dxf {

bool is_area(const Record& record);

/// Closed subpaths, to be filled by the even-odd rule. Nothing if there are none.
std::optional<Curve> area_outline(const Record& record, const View& view, Warnings& warnings);

}  // namespace truecurve::formats::dxf
