#pragma once

#include <optional>
#include <span>

#include "formats/dxf/space.hpp"
#include "formats/text/warnings.hpp"
#include "truecurve/curve.hpp"

namespace truecurve::formats::dxf {

/// What an entity other than INSERT draws, as seen in `view`. Nothing, and a warning, if that is no
/// curve. `vertices` are the records that follow a POLYLINE.
std::optional<Curve> entity_curve(const Record& record, std::span<const Record> vertices,
                                  const View& view, Warnings& warnings);

/// Whether it has no coordinate and no radius.
bool is_empty(const Record& record);

/// The view of the entity's own coordinate system, with a warning if that is tilted.
View object_view(const Record& record, const View& view, Warnings& warnings);

}  // namespace truecurve::formats::dxf
