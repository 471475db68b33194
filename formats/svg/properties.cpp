#include "formats/svg/properties.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "formats/svg/css_syntax.hpp"
#include "formats/svg/lengths.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

bool is_any_value(std::string_view /*text*/) { return true; }
bool is_paint(std::string_view text) { return parse_paint(text).has_value(); }
bool is_colour(std::string_view text) { return parse_colour(text).has_value(); }
bool is_opacity(std::string_view text) { return parse_opacity(text).has_value(); }
bool is_paint_order(std::string_view text) { return parse_is_stroke_first(text).has_value(); }
bool is_function(std::string_view text) { return parse_function(text).has_value(); }

bool is_length(std::string_view text) {
  const std::optional<Dimension> length = parse_dimension(text);
  return length && (length->unit == "%" || to_pixels({0, to_lower(length->unit)}));
}

bool is_size(std::string_view text) {
  return is_length(text) && parse_dimension(text).value_or(Dimension{}).value >= 0;
}

bool is_ratio(std::string_view text) {
  const std::optional<Dimension> ratio = parse_dimension(text);
  return ratio && ratio->unit.empty() && ratio->value >= 0;
}

bool is_size_list(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ", \t\n\r\f");
  return !parts.empty() && std::ranges::all_of(parts, is_size);
}

constexpr std::string_view display_keywords =
    " none inline block inline-block list-item run-in compact marker contents flow flow-root flex "
    "inline-flex grid inline-grid ruby table inline-table table-row-group table-header-group "
    "table-footer-group table-row table-column-group table-column table-cell table-caption ";

constexpr Property geometry_property(std::string_view name) {
  return {name, PropertyKind::geometry, "", is_any_value};
}

constexpr Property effect_property(std::string_view name) {
  return {name, PropertyKind::general, " none ", is_function};
}

constexpr auto known_properties = std::to_array<Property>({
    {"fill", PropertyKind::general, "", is_paint},
    {"stroke", PropertyKind::general, "", is_paint},
    {"color", PropertyKind::general, " currentcolor ", is_colour},
    {"stop-color", PropertyKind::general, " currentcolor ", is_colour},
    {"opacity", PropertyKind::general, "", is_opacity},
    {"fill-opacity", PropertyKind::general, "", is_opacity},
    {"stroke-opacity", PropertyKind::general, "", is_opacity},
    {"stop-opacity", PropertyKind::general, "", is_opacity},
    {"display", PropertyKind::general, display_keywords, nullptr},
    {"visibility", PropertyKind::general, " visible hidden collapse ", nullptr},
    {"fill-rule", PropertyKind::general, " nonzero evenodd ", nullptr},
    {"clip-rule", PropertyKind::general, " nonzero evenodd ", nullptr},
    {"clip-path", PropertyKind::general, " none fill-box stroke-box view-box ", is_function},
    {"overflow", PropertyKind::general, " visible hidden clip scroll auto ", nullptr},
    {"transform-origin", PropertyKind::general, "", is_any_value},
    {"transform-box", PropertyKind::general, "", is_any_value},
    {"paint-order", PropertyKind::stroke, "", is_paint_order},
    {"stroke-width", PropertyKind::stroke, "", is_size},
    {"stroke-linecap", PropertyKind::stroke, " butt round square ", nullptr},
    {"stroke-linejoin", PropertyKind::stroke, " miter round bevel ", nullptr},
    {"stroke-miterlimit", PropertyKind::stroke, "", is_ratio},
    {"stroke-dasharray", PropertyKind::stroke, " none ", is_size_list},
    {"stroke-dashoffset", PropertyKind::stroke, "", is_length},
    {"vector-effect", PropertyKind::stroke,
     " none non-scaling-stroke non-scaling-size non-rotation fixed-position ", nullptr},
    {"mix-blend-mode", PropertyKind::general, "", is_any_value},
    effect_property("mask"),
    effect_property("mask-image"),
    effect_property("filter"),
    effect_property("marker"),
    effect_property("marker-start"),
    effect_property("marker-mid"),
    effect_property("marker-end"),
    geometry_property("transform"),
    geometry_property("translate"),
    geometry_property("rotate"),
    geometry_property("scale"),
    geometry_property("d"),
    geometry_property("x"),
    geometry_property("y"),
    geometry_property("width"),
    geometry_property("height"),
    geometry_property("cx"),
    geometry_property("cy"),
    geometry_property("r"),
    geometry_property("rx"),
    geometry_property("ry"),
});

}  // namespace

bool Property::accepts(std::string_view text) const {
  if (is_inheriting_keyword(text) || is_keyword(text, "initial")) return true;
  if (is_other_value != nullptr && is_other_value(text)) return true;
  return text.find(' ') == std::string_view::npos &&
         keywords.find(' ' + to_lower(text) + ' ') != std::string_view::npos;
}

const Property* find_property(std::string_view name) {
  const auto* found = std::ranges::find(known_properties, name, &Property::name);
  return found == known_properties.end() ? nullptr : found;
}

std::optional<std::string_view> parse_url(std::string_view text) {
  if (!is_keyword(text.substr(0, 4), "url(") || !text.ends_with(')')) return std::nullopt;
  return unquoted(trim(text.substr(4, text.size() - 5)));
}

std::optional<double> parse_opacity(std::string_view text) {
  const std::optional<Dimension> given = parse_dimension(text);
  if (!given || (!given->unit.empty() && given->unit != "%")) return std::nullopt;
  return std::clamp(given->value / (given->unit.empty() ? 1 : 100), 0.0, 1.0);
}

std::optional<PaintValue> parse_paint(std::string_view text) {
  PaintValue paint;
  if (is_keyword(text.substr(0, 4), "url(")) {
    // A URL in quotes may hold a bracket.
    const std::size_t first = std::min(text.find_first_not_of(white_space, 4), text.size() - 1);
    const bool is_quoted = text[first] == '"' || text[first] == '\'';
    const std::size_t length =
        text.find(')', is_quoted ? text.find(text[first], first + 1) : 4) + 1;
    paint.server = parse_url(text.substr(0, length));
    if (!paint.server) return std::nullopt;
    text = trim(text.substr(length));
    if (text.empty()) return paint;
  }
  if (is_keyword(text, "currentcolor")) {
    paint.kind = PaintValue::Kind::current_colour;
  } else if (is_keyword(text, "context-fill")) {
    paint.kind = PaintValue::Kind::context_fill;
  } else if (is_keyword(text, "context-stroke")) {
    paint.kind = PaintValue::Kind::context_stroke;
  } else if (const std::optional<CssColour> colour = parse_colour(text)) {
    paint.colour = *colour;
  } else if (!is_keyword(text, "none")) {
    return std::nullopt;
  }
  return paint;
}

std::optional<bool> parse_is_stroke_first(std::string_view text) {
  const std::string lower = to_lower(text);
  if (lower == "normal") return false;
  const std::vector<std::string_view> words = split(lower, white_space);
  const auto is_part = [&](std::string_view word) {
    return (word == "fill" || word == "stroke" || word == "markers") &&
           std::ranges::count(words, word) == 1;
  };
  if (!std::ranges::all_of(words, is_part)) return std::nullopt;
  return lower.find("stroke") < lower.find("fill");
}

}  // namespace truecurve::formats::svg
