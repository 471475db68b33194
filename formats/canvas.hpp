// Regions laid over each other in painting order, through their clips.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "formats/paint.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

/// A fill or a stroke, before it is clipped.
struct PaintedArea {
  Region region;
  const PaintGroup* group = nullptr;
  bool is_white = false;
};

/// The nearest group that clips, from this one outwards; null if there is none.
const PaintGroup* innermost_clip(const PaintGroup* group);

/// Works in the units that `map` gives, and fills each clip once.
class Canvas {
 public:
  explicit Canvas(Affine map) : map_(std::move(map)) {}

  /// What the outline, in the drawing's units, fills.
  [[nodiscard]] Region filled(const Curve& outline, FillRule rule) const;

  /// Where the topmost area is not white. Each edge is swept once for each group round it, and once
  /// for each halving of the areas while white and ink alternate.
  Region composite(std::vector<PaintedArea> areas);

  /// What the clips of a group and of those round it let through. `group` is one that clips.
  const Region& window_of(const PaintGroup& group);

 private:
  const Region& own_clip(const PaintGroup& group);

  Affine map_;
  std::map<const PaintGroup*, Region> own_clips_;
  std::map<const PaintGroup*, Region> windows_;
};

/// `region & window`. There is no sweep if no edge of the window comes near the region.
Region seen_through(const Region& region, const Region& window);

}  // namespace truecurve::formats
