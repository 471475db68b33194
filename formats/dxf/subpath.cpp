#include "formats/dxf/subpath.hpp"

#include <fmt/format.h>

#include <utility>

#include "formats/attributes.hpp"

namespace truecurve::formats::dxf {

std::vector<Subpath> nonempty_subpaths(const Drawing& drawing) {
  std::vector<Subpath> subpaths;
  for (const DrawingShape& shape : drawing.shapes) {
    for (Pieces& pieces : detail::subpaths_of(shape.curve)) {
      std::erase_if(pieces, detail::is_point);
      if (pieces.empty()) continue;
      Point start = detail::start_of(pieces.front());
      Point end = detail::end_of(pieces.back());
      subpaths.push_back({.pieces = std::move(pieces),
                          .start = std::move(start),
                          .end = std::move(end),
                          .shape = &shape});
    }
  }
  return subpaths;
}

std::string purpose_of(const Subpath& subpath) {
  const Attributes* attributes = subpath.shape->attributes.get();
  if (attributes == nullptr) return "";
  const LineStyle& style = attributes->style;
  return fmt::format("{}\n{}\n{}\n{}", attributes->layer ? attributes->layer->name : "",
                     style.colour ? style.colour->index : 0,
                     style.linetype ? style.linetype->name : "", attributes->stroke);
}

}  // namespace truecurve::formats::dxf
