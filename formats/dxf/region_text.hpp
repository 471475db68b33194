// The entities of `write_dxf` and `write_region_dxf`, for files that hold several outlines.
#pragma once

#include <string>
#include <vector>

#include "formats/dxf/dxf.hpp"
#include "formats/dxf/entity_text.hpp"
#include "formats/dxf/write_options.hpp"

namespace truecurve::formats::dxf {

std::vector<EntityText> outline_entities(const Path& outline, const std::string& unit, ArcEnds ends,
                                         const EntityOptions& options = {});

struct RegionEntities {
  Path outline;  ///< What the entities draw.
  std::vector<EntityText> entities;
};
RegionEntities region_entities(const Region& region, const ExportOptions& options,
                               const std::string& unit, ExportReport& report,
                               const EntityOptions& entity_options = {});

}  // namespace truecurve::formats::dxf
