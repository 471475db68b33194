// The region that a drawing's strokes paint.
#pragma once

#include <optional>
#include <vector>

#include "formats/drawing_region.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::formats {

/// What replaces the shapes' own properties. Lengths are in the result's units.
struct StrokeOverrides {
  /// With this, every shape is stroked, and by a pen that is round in the result's units.
  std::optional<Number> width{};
  std::optional<Cap> cap{};
  std::optional<Join> join{};
  std::optional<Number> miter_limit{};
  std::optional<std::vector<Number>> dashes{};
  std::optional<Number> dash_offset{};
};

/// The union of the strokes, under `map`. The tolerance is in the result's units, and by default a
/// millionth of the size of the stroked shapes together.
FilledDrawing stroke_drawing(const Drawing& drawing, const Affine& map,
                             const StrokeOverrides& overrides = {},
                             const std::optional<Number>& tolerance = {});

}  // namespace truecurve::formats
