// The region of an SVG drawing.
#pragma once

#include "formats/drawing_region.hpp"

namespace truecurve::formats {

/// `fill_drawing` for SVG, with its clips applied. An empty region comes with a warning of why.
FilledDrawing painted_region(const Drawing& drawing, const Affine& map, const FillOptions& options);

}  // namespace truecurve::formats
