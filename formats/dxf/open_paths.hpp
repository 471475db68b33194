#pragma once

#include <string_view>
#include <vector>

#include "formats/dxf/entity_text.hpp"
#include "formats/dxf/write_options.hpp"
#include "truecurve/path.hpp"

namespace truecurve::formats::dxf {

/// Entities that draw each subpath, open or closed, as a line that bounds nothing. Unlike
/// `outline_entities`, it keeps curves that lie on each other. `unit` is as in `Drawing::unit`, and
/// `may_round` as for `leading_spline`.
std::vector<EntityText> line_entities(const Path& path, std::string_view unit,
                                      const EntityOptions& options, bool may_round);

}  // namespace truecurve::formats::dxf
