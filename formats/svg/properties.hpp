// The CSS properties that matter to us, and the grammar of their values.
#pragma once

#include <optional>
#include <string_view>

#include "formats/svg/colour.hpp"

namespace truecurve::formats::svg {

enum class PropertyKind {
  general,
  stroke,    ///< It matters only where strokes are outlined.
  geometry,  ///< It is read from attributes only.
};

struct Property {
  std::string_view name;
  PropertyKind kind;
  /// Its keywords, each between spaces.
  std::string_view keywords;
  /// For its other values; null if it has none.
  bool (*is_other_value)(std::string_view text);

  [[nodiscard]] bool accepts(std::string_view text) const;
};

/// Null for a property that does not matter. `name` is in lower case.
const Property* find_property(std::string_view name);

/// The inside of `url(...)`, if that is the whole text.
std::optional<std::string_view> parse_url(std::string_view text);

/// From 0 to 1.
std::optional<double> parse_opacity(std::string_view text);

/// A value of `fill` or `stroke`.
struct PaintValue {
  enum class Kind { colour, current_colour, context_fill, context_stroke };

  /// With a `server`, these two are its fallback. `none` is a transparent colour.
  Kind kind = Kind::colour;
  CssColour colour{.alpha = 0};
  std::optional<std::string_view> server{};
};

std::optional<PaintValue> parse_paint(std::string_view text);

/// Whether a value of `paint-order` puts the stroke under the fill.
std::optional<bool> parse_is_stroke_first(std::string_view text);

}  // namespace truecurve::formats::svg
