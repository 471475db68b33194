// DXF, in and out: see docs/dxf.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/dxf/joining.hpp"
#include "formats/read_options.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

/// Whether the bytes start as a DXF file does, ASCII or binary, or as a DWG file.
bool looks_like_dxf(std::string_view bytes);

/// One shape for each visible curve of model space, in drawing units with y upwards. `source` names
/// the file in messages.
Drawing parse_dxf(std::string_view bytes, const std::string& source,
                  const ReadOptions& options = {});

/// Whether an arc may be an ARC or an ELLIPSE, whose ends a reader works out.
enum class ArcEnds : std::uint8_t { implied, stated };

/// The text of a file with these closed subpaths, y upwards. `unit` is as in `Drawing::unit`.
std::string write_dxf(const Path& outline, const std::string& unit,
                      ArcEnds ends = ArcEnds::implied);
/// The same for a region, valid as written.
std::string write_region_dxf(const Region& region, const ExportOptions& options,
                             const std::string& unit, ExportReport& report);

}  // namespace truecurve::formats
