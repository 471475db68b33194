// Path data for curves that bound no region, and so need not keep clear of each other.
#pragma once

#include "formats/svg/path_writer.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

struct LinesData {
  PathData data;
  double approximated_within = 0;  ///< As in `ExportReport`.
};

/// Of the options, only the grid, the tolerance and `arcs` apply.
LinesData write_lines_data(const Path& path, const ExportOptions& options);

}  // namespace truecurve::formats
