#include "formats/drawing_region.hpp"

#include <algorithm>
#include <iterator>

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

Region exclusive_union(std::span<const Region> regions) {
  if (regions.size() < 2) return regions.empty() ? Region() : regions.front();
  const std::size_t half = regions.size() / 2;
  return exclusive_union(regions.first(half)) ^ exclusive_union(regions.subspan(half));
}

FilledDrawing fill_drawing(const Drawing& drawing, const Affine& map, const FillOptions& options) {
  const bool is_dxf = drawing.format == DrawingFormat::dxf;
  FilledDrawing filled =
      is_dxf ? cut_region(drawing, map, options) : painted_region(drawing, map, options);
  if (is_dxf && options.fill && drawing.has_only_areas) {
    filled.warnings.emplace_back("--fill has no effect, since the file has only filled areas");
  } else if (is_dxf && options.fill && options.fill != Fill::cut && options.fill != Fill::evenodd) {
    filled.warnings.emplace_back(
        "--fill painted, all and ink have no effect on DXF, which has no paint");
  }
  if (options.join_tolerance && !filled.is_cutting_file)
    filled.warnings.emplace_back(
        "--join-tolerance has no effect, since no lines are taken as cuts");
  return filled;
}

}  // namespace truecurve::formats
