// What is written with a contour, from the shape that it came from.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/attributes.hpp"

namespace truecurve::formats {

using SvgAttributes = std::vector<std::pair<std::string_view, std::string>>;

/// A shape's attributes as each format writes them, with lengths in the output's units.
struct Appearance {
  std::shared_ptr<const DrawingLayer> layer{};

  // For DXF.
  LineStyle style{};
  Number linetype_scale = 1;

  // For SVG. The colours are valid CSS, or empty if the shape has none of its own.
  std::string area_colour{};
  std::string line_colour{};
  bool is_stroked = false;  ///< Whether it has a stroke even when it is filled.
  SvgAttributes pen{};      ///< `stroke-width` and the like.
};

struct Source {
  /// Never null. Sources that look the same share one.
  std::shared_ptr<const Appearance> appearance = std::make_shared<const Appearance>();
  std::string id{};
  std::size_t operand = 0;
};

/// Layer 0 of DXF stands for no layer.
inline bool is_named_layer(const DrawingLayer* layer) {
  return layer != nullptr && (layer->name != "0" || !layer->id.empty());
}

}  // namespace truecurve::formats
