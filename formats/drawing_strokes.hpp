// The region that a drawing's strokes paint.
#pragma once

#include <optional>
#include <span>
#include <utility>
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

/// Outlines the strokes of one drawing, under `map`. The tolerance is in the result's units, and by
/// default a millionth of the size of the stroked shapes together.
class StrokeOutliner {
 public:
  StrokeOutliner(const Drawing& drawing, Affine map, StrokeOverrides overrides,
                 std::optional<Number> tolerance)
      : drawing_(&drawing),
        map_(std::move(map)),
        overrides_(std::move(overrides)),
        tolerance_(std::move(tolerance)) {}

  /// The union of the strokes of some of its shapes, not yet clipped.
  Region region_of(std::span<const DrawingShape> shapes);
  /// How near all outlines so far are proved to be.
  [[nodiscard]] double distance() const { return distance_; }

 private:
  const Drawing* drawing_;
  Affine map_;
  StrokeOverrides overrides_;
  std::optional<Number> tolerance_;
  double distance_ = 0;
};

/// The union of the strokes, each within its clips.
FilledDrawing stroke_drawing(const Drawing& drawing, const Affine& map,
                             const StrokeOverrides& overrides = {},
                             const std::optional<Number>& tolerance = {});

}  // namespace truecurve::formats
