#include "formats/drawing_region.hpp"

#include <algorithm>
#include <iterator>

#include "formats/dxf/dxf.hpp"
#include "formats/painted_region.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats {

Path all_outlines(const Drawing& drawing) {
  std::vector<std::vector<detail::Shape>> subpaths;
  for (const DrawingShape& shape : drawing.shapes) {
    std::ranges::move(detail::subpaths_of(shape.curve), std::back_inserter(subpaths));
  }
  return detail::path_from(subpaths);
}

FilledDrawing cut_region(const Drawing& drawing, const Affine& map, const FillOptions& options) {
  JoinedLoops loops = join_loops(drawing, options.join_tolerance);
  return {.region = Region(map == Affine{} ? loops.outline : loops.outline.transformed(map),
                           FillRule::evenodd),
          .notes = std::move(loops.notes),
          .is_cutting_file = true};
}

FilledDrawing fill_drawing(const Drawing& drawing, const Affine& map, const FillOptions& options) {
  if (drawing.format == DrawingFormat::dxf) return cut_region(drawing, map, options);
  return painted_region(drawing, map, options);
}

}  // namespace truecurve::formats
