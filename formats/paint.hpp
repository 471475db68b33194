// How the shapes of an SVG drawing are painted and clipped.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "truecurve/curve.hpp"
#include "truecurve/queries.hpp"

namespace truecurve::formats {

/// What a paint does on white paper.
enum class Tone {
  clear,  ///< It neither marks the paper nor hides what is on it.
  white,  ///< It hides what is under it.
  ink,
};

struct ShapePaint {
  Tone fill = Tone::ink;
  Tone stroke = Tone::clear;
  bool has_stroke_paint = false;  ///< Also true for a stroke of no width, which some cutters want.
  bool is_stroke_first = false;
  bool is_uneven = false;  ///< Whether its ink is a pattern, or a gradient that fades to the paper.
  /// As 0xRRGGBB. Nothing for a gradient or a pattern.
  std::optional<std::uint32_t> fill_rgb{};
  std::optional<std::uint32_t> stroke_rgb{};
};

struct PaintGroup;

struct ClipShape {
  Curve curve;  ///< In the drawing's user units.
  FillRule rule = FillRule::nonzero;
  std::shared_ptr<const PaintGroup> group{};  ///< Its own clips.
};

/// Shapes that are painted together, and then clipped or made translucent as a whole.
struct PaintGroup {
  /// Only what is in the union of these is seen. Nothing for a translucent group, whose white hides
  /// nothing outside the group.
  std::optional<std::vector<ClipShape>> clip;
  std::shared_ptr<const PaintGroup> outer;
  std::size_t depth;  ///< 0 if it has no `outer`.

  PaintGroup(std::optional<std::vector<ClipShape>> shapes, std::shared_ptr<const PaintGroup> parent)
      : clip(std::move(shapes)), outer(std::move(parent)), depth(outer ? outer->depth + 1 : 0) {}
};

}  // namespace truecurve::formats
