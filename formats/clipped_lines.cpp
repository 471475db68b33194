#include "formats/clipped_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "formats/canvas.hpp"
#include "formats/text/strings.hpp"
#include "kernel/curves/shape.hpp"
#include "kernel/regions/joined_parts.hpp"

namespace truecurve::formats {

namespace {

using ShapeRuns = std::vector<std::vector<detail::Shape>>;

bool leaves_window(const Curve& curve, const Region& window) {
  return !clip(curve, window, Keep::outside).empty();
}

bool is_loop(const std::vector<detail::Shape>& pieces) {
  return detail::start_of(pieces.front()) == detail::end_of(pieces.back());
}

ShapeRuns seen_subpaths(const DrawingShape& shape, const Region& window, CutLoops loops) {
  const ShapeRuns subpaths = detail::subpaths_of(shape.curve);
  if (loops == CutLoops::closed && shape.is_filled && std::ranges::all_of(subpaths, is_loop))
    return detail::subpaths_of(
        seen_through(Region(shape.curve, shape.fill_rule), window).to_path());
  ShapeRuns seen;
  for (const std::vector<detail::Shape>& pieces : subpaths) {
    Path path = detail::path_from({pieces});
    if (leaves_window(path, window)) {
      const std::vector<Contour> parts = clip(path, window);
      path = loops == CutLoops::closed && !parts.empty() && is_loop(pieces)
                 ? seen_through(Region(path, FillRule::evenodd), window).to_path()
                 : detail::joined_parts(parts);
    }
    std::ranges::move(detail::subpaths_of(path), std::back_inserter(seen));
  }
  return seen;
}

}  // namespace

std::vector<std::string> clip_lines(Drawing& drawing, CutLoops loops) {
  if (std::ranges::none_of(drawing.shapes, innermost_clip,
                           [](const DrawingShape& shape) { return shape.group.get(); }))
    return {};
  Canvas canvas({});
  std::vector<DrawingShape> kept;
  std::vector<std::string> hidden;
  std::vector<std::string> cut;
  for (const DrawingShape& shape : drawing.shapes) {
    const PaintGroup* group = innermost_clip(shape.group.get());
    const Region* window = group == nullptr ? nullptr : &canvas.window_of(*group);
    if (window == nullptr || (!window->empty() && !leaves_window(shape.curve, *window))) {
      kept.push_back(shape);
    } else if (ShapeRuns seen = seen_subpaths(shape, *window, loops); seen.empty()) {
      hidden.push_back(shape.name);
    } else {
      kept.emplace_back(shape).curve = detail::path_from(std::move(seen));
      cut.push_back(shape.name);
    }
  }
  drawing.shapes = std::move(kept);
  std::vector<std::string> notes;
  if (!hidden.empty()) {
    notes.push_back(fmt::format("clips hide {}, first {}",
                                counted(hidden.size(), "shape", "shapes"), hidden.front()));
  }
  if (!cut.empty()) {
    notes.push_back(fmt::format("clips cut {}, first {}; the new ends are rounded to doubles",
                                counted(cut.size(), "shape", "shapes"), cut.front()));
  }
  return notes;
}

}  // namespace truecurve::formats
