// Curves that bound no region, as the text of a drawing file.
#pragma once

#include <span>

#include "formats/sheet.hpp"

namespace truecurve::formats {

struct LinesFile : DrawingText {
  /// What was rounded: the lines themselves, or what `arcs` made of them.
  Path source = PathBuilder().build();
};

/// Thin strokes in SVG, and open entities in DXF. The lines and the options are in the page's user
/// units, and only the grid, the tolerance and the distance for arcs apply.
LinesFile write_lines(std::span<const SourcedLines> lines, const Provenance& provenance,
                      const OutputPage& page, const ExportOptions& options);

}  // namespace truecurve::formats
