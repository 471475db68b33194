// The region of an SVG drawing.
#pragma once

#include "formats/drawing_region.hpp"

namespace truecurve::formats {

/// `fill_drawing` for SVG, with any fill but `Fill::cut`.
FilledDrawing painted_region(const Drawing& drawing, const Affine& map, const FillOptions& options);

}  // namespace truecurve::formats
