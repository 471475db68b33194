#include "formats/svg/paint_reader.hpp"

#include <algorithm>
#include <vector>

#include "formats/svg/apply_property.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/text.hpp"
#include "kernel/curves/box.hpp"

namespace truecurve::formats::svg {

namespace {

/// An opacity below this is zero in a picture of 8 bits a channel.
constexpr double least_visible_alpha = 0.5 / 255;
/// Channels of 250 and more look white. Some editors write white as #fefefe.
constexpr double least_ink_darkness = 5.5 / 255;

bool is_gradient(const Element& element) {
  return element.tag == "linearGradient" || element.tag == "radialGradient";
}

/// The value that an element sets, or else the nearest ancestor if `is_inherited` or it says so.
std::string value_in_place(const Element& element, std::string_view property, bool is_inherited) {
  for (const Element* scope = &element; scope != nullptr; scope = scope->parent) {
    std::string value = scope->property(property);
    if (value != "inherit" && !(is_inherited && (value.empty() || value == "currentcolor")))
      return value;
  }
  return {};
}

CssColour colour_of_stop(const Element& stop) {
  std::string text = value_in_place(stop, "stop-color", false);
  if (text == "currentcolor") text = value_in_place(stop, "color", true);
  CssColour colour = parse_colour(text).value_or(CssColour{});
  colour.alpha *= parse_opacity(value_in_place(stop, "stop-opacity", false)).value_or(1);
  return colour;
}

/// A paint server, and those from which it takes what it lacks.
class ServerChain {
 public:
  ServerChain(const Document& document, const Element& server) {
    for (const Element* link = &server; link != nullptr && links_.size() < max_reference_nesting;
         link = document.target_of(*link)) {
      if (is_gradient(server) ? !is_gradient(*link) : link->tag != "pattern") break;
      links_.push_back(link);
    }
  }

  [[nodiscard]] std::string_view attribute(std::string_view name) const {
    for (const Element* link : links_) {
      if (const auto value = link->attribute(name)) return trim(value->substr(0, max_value_bytes));
    }
    return {};
  }

  [[nodiscard]] const std::vector<const Element*>& links() const { return links_; }

 private:
  std::vector<const Element*> links_;
};

bool is_level_or_upright(const Curve& outline) {
  const detail::Box box = detail::control_box(outline);
  return box.min_x == box.max_x || box.min_y == box.max_y;
}

}  // namespace

PaintReader::Swatch PaintReader::Swatch::of(const CssColour& colour) {
  const double darkness = colour.alpha * (1 - std::min({colour.red, colour.green, colour.blue}));
  return {colour.alpha, colour.alpha, darkness, darkness};
}

void PaintReader::Swatch::include(const Swatch& other) {
  least_alpha = std::min(least_alpha, other.least_alpha);
  most_alpha = std::max(most_alpha, other.most_alpha);
  least_darkness = std::min(least_darkness, other.least_darkness);
  most_darkness = std::max(most_darkness, other.most_darkness);
}

void PaintReader::inherit(const Element& element, PaintProperties& properties) {
  const PaintProperties initial;
  const PaintProperties parent = properties;
  const auto paint_of = [&](std::string_view text) {
    const std::optional<PaintValue> value = parse_paint(text);
    if (value && value->kind == PaintValue::Kind::context_fill) return std::optional(parent.fill);
    const bool is_of_stroke = value && value->kind == PaintValue::Kind::context_stroke;
    return is_of_stroke ? parent.stroke : value;
  };
  const auto apply = [&](std::string_view name, auto member, const auto& parse) {
    apply_property(element, name, properties.*member, initial.*member, parse, *warnings_);
  };
  apply("fill", &PaintProperties::fill, paint_of);
  apply("stroke", &PaintProperties::stroke, paint_of);
  apply("color", &PaintProperties::colour, [&](std::string_view text) {
    return is_keyword(text, "currentcolor") ? parent.colour : parse_colour(text);
  });
  apply("fill-opacity", &PaintProperties::fill_opacity, parse_opacity);
  apply("stroke-opacity", &PaintProperties::stroke_opacity, parse_opacity);
  apply("paint-order", &PaintProperties::is_stroke_first, parse_is_stroke_first);
  if (element.property("opacity") != "inherit") properties.opacity = initial.opacity;
  apply("opacity", &PaintProperties::opacity, parse_opacity);
  properties.total_opacity *= properties.opacity;
}

/// Nothing if it has no stops of its own.
const std::optional<PaintReader::Swatch>& PaintReader::stops_of(const Element& gradient) {
  const auto [entry, is_new] = stops_.try_emplace(&gradient);
  std::optional<Swatch>& swatch = entry->second;
  if (!is_new) return swatch;
  for (const Element* stop : gradient.children) {
    if (stop->tag != "stop") continue;
    const Swatch own = Swatch::of(colour_of_stop(*stop));
    if (swatch) {
      swatch->include(own);
      swatch->needs_bounding_box = true;
    } else {
      swatch = own;
    }
  }
  return swatch;
}

/// Nothing if the element is no paint server.
std::optional<PaintReader::Swatch> PaintReader::read_server(const Element& server) {
  if (!is_gradient(server) && server.tag != "pattern") return std::nullopt;
  const ServerChain chain(*document_, server);
  const auto has = [&](std::string_view side) {
    return parse_dimension(chain.attribute(side)).value_or(Dimension{}).value > 0;
  };
  for (const Element* link : chain.links()) {
    if (!is_gradient(server)) {
      if (!link->children.empty() && has("width") && has("height"))
        return Swatch{.most_alpha = 1, .most_darkness = 1};
    } else if (std::optional<Swatch> swatch = stops_of(*link)) {
      if (chain.attribute("gradientUnits") == "userSpaceOnUse") swatch->needs_bounding_box = false;
      return swatch;
    }
  }
  return Swatch{};
}

PaintReader::Swatch PaintReader::swatch_of(const PaintValue& value, const CssColour& current,
                                           const Curve& outline, std::size_t line) {
  const Swatch plain =
      Swatch::of(value.kind == PaintValue::Kind::current_colour ? current : value.colour);
  if (!value.server) return plain;
  std::optional<Swatch> served;
  if (const Element* server = document_->find(*value.server)) {
    const auto [entry, is_new] = servers_.try_emplace(server);
    if (is_new) entry->second = read_server(*server);
    served = entry->second;
  }
  if (!served && plain.most_alpha == 0)
    warnings_->add("a gradient or pattern that is not in this file paints nothing", line);
  return served && !(served->needs_bounding_box && is_level_or_upright(outline)) ? *served : plain;
}

void PaintReader::paint(const PaintProperties& properties, const Curve& outline,
                        DrawingShape& shape) {
  // Returns whether there is any paint.
  const auto read = [&](const PaintValue& value, double opacity, Tone& tone) {
    const Swatch swatch = swatch_of(value, properties.colour, outline, shape.line);
    const double strength = opacity * properties.total_opacity;
    const bool is_seen = swatch.most_alpha * strength >= least_visible_alpha;
    tone = Tone::clear;
    if (swatch.most_darkness * strength >= least_ink_darkness) {
      tone = Tone::ink;
      if (swatch.least_darkness * strength < least_ink_darkness) shape.paint.is_uneven = true;
    } else if (is_seen && 1 - (swatch.least_alpha * opacity) < least_ink_darkness) {
      tone = Tone::white;
    }
    return is_seen;
  };
  shape.is_filled = read(properties.fill, properties.fill_opacity, shape.paint.fill);
  shape.paint.has_stroke_paint =
      read(properties.stroke, properties.stroke_opacity, shape.paint.stroke);
  shape.paint.is_stroke_first = properties.is_stroke_first;
  const auto rgb_of = [&](const PaintValue& value) -> std::optional<std::uint32_t> {
    if (value.server && document_->find(*value.server) != nullptr) return std::nullopt;
    return (value.kind == PaintValue::Kind::current_colour ? properties.colour : value.colour)
        .rgb();
  };
  if (shape.is_filled) shape.paint.fill_rgb = rgb_of(properties.fill);
  if (shape.paint.has_stroke_paint) shape.paint.stroke_rgb = rgb_of(properties.stroke);
}

bool is_translucent(const PaintProperties& properties) {
  return 1 - properties.opacity >= least_ink_darkness;
}

}  // namespace truecurve::formats::svg
