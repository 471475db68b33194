// Curves that bound no region, as the text of a drawing file.
#pragma once

#include <string>
#include <vector>

#include "formats/output_page.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

struct LinesFile {
  std::string text;
  double approximated_within = 0;  ///< As in `ExportReport`.
  /// How the file differs from the path, beyond the last digits of its numbers.
  std::vector<std::string> warnings{};
  std::vector<std::string> notes{};
  Path source =
      PathBuilder().build();  ///< What was rounded: the path itself, or what `arcs` made of it.
};

/// Thin strokes in SVG, and open entities in DXF. The path and the options are in the page's user
/// units, and only the grid, the tolerance and the distance for arcs apply.
LinesFile write_lines(const Path& path, const OutputPage& page, const ExportOptions& options);

}  // namespace truecurve::formats
