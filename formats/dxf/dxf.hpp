// ASCII DXF, in and out: see docs/dxf.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/read_options.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

/// Whether the bytes start as a DXF file does, ASCII or binary, or as a DWG file.
bool looks_like_dxf(std::string_view bytes);

/// One shape for each visible curve of model space, in drawing units with y upwards. `source` names
/// the file in messages.
Drawing parse_dxf(std::string_view bytes, const std::string& source,
                  const ReadOptions& options = {});

struct JoinedLoops {
  Path outline;                    ///< Closed subpaths, to be filled by the even-odd rule.
  std::vector<std::string> notes;  ///< What was moved or left out, for the user to read.
};

/// Chains the shapes into closed loops, bringing together ends that are within `tolerance` drawing
/// units of each other. Throws for a gap that remains, with its coordinates.
JoinedLoops join_loops(const Drawing& drawing, const std::optional<Number>& tolerance);

struct JoinedLines {
  /// Each has one subpath, and the name of the first entity in it.
  std::vector<DrawingShape> shapes;
  std::vector<std::string> notes;
};

/// The same for lines that need not close. A line runs on wherever exactly two ends meet.
JoinedLines join_lines(const Drawing& drawing, const std::optional<Number>& tolerance);

/// Whether an arc may be an ARC or an ELLIPSE, whose ends a reader works out.
enum class ArcEnds : std::uint8_t { implied, stated };

/// The text of a file with these closed subpaths, y upwards. `unit` is as in `Drawing::unit`.
std::string write_dxf(const Path& outline, const std::string& unit,
                      ArcEnds ends = ArcEnds::implied);
/// The same for a region, valid as written.
std::string write_region_dxf(const Region& region, const ExportOptions& options,
                             const std::string& unit, ExportReport& report);

}  // namespace truecurve::formats
