#include "formats/painted_region.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/text/strings.hpp"

namespace truecurve::formats {

namespace {

Region mapped_region(const Curve& outline, FillRule rule, const Affine& map) {
  return Region(map == Affine{} ? outline : outline.transformed(map), rule);
}

Region union_of_shapes(const Drawing& drawing, const Affine& map, bool only_filled) {
  std::vector<Region> regions;
  for (const DrawingShape& shape : drawing.shapes) {
    if (shape.is_filled || !only_filled) {
      regions.push_back(mapped_region(shape.curve, shape.fill_rule, map));
    }
  }
  return regions.size() == 1 ? regions.front() : unite(regions);
}

FilledDrawing filled_shapes(const Drawing& drawing, const Affine& map) {
  const Region region = union_of_shapes(drawing, map, true);
  const auto& shapes = drawing.shapes;
  const auto first = std::ranges::find(shapes, false, &DrawingShape::is_filled);
  if (first == shapes.end()) return {region, {}};
  if (region.empty()) {
    return {union_of_shapes(drawing, map, false),
            {"no area has a fill, so every outline is filled; with --fill evenodd, an outline "
             "inside another is a hole"}};
  }
  const auto count = std::ranges::count(shapes, false, &DrawingShape::is_filled);
  return {region,
          {fmt::format("left out {} with no fill, first {}; --fill all takes every shape",
                       counted(static_cast<std::size_t>(count), "shape", "shapes"), first->name)}};
}

}  // namespace

FilledDrawing painted_region(const Drawing& drawing, const Affine& map,
                             const FillOptions& options) {
  if (options.fill == Fill::all) return {union_of_shapes(drawing, map, false), {}};
  if (options.fill == Fill::evenodd)
    return {mapped_region(all_outlines(drawing), FillRule::evenodd, map), {}};
  return filled_shapes(drawing, map);
}

}  // namespace truecurve::formats
