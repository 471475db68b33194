#include "formats/svg/attribute_reader.hpp"

#include <string>
#include <utility>

#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {
namespace {

/// So that a long value is not copied for each element that inherits it.
constexpr std::size_t longest_attribute = 255;

void inherit_colour(const Element& element, std::string_view property, std::string& colour) {
  const std::string_view text =
      trim(element.css_value(property).value_or(element.attribute(property).value_or("")));
  if (!text.empty() && text != "inherit" && text != "unset")
    colour = text.substr(0, longest_attribute);
}

/// Inkscape and Illustrator each keep the name that the user gave beside the id.
void enter_group(const Element& group, std::shared_ptr<const DrawingLayer>& layer) {
  const std::string_view id = group.attribute("id").value_or("");
  const std::string_view name =
      group.attribute("inkscape:label").value_or(group.attribute("data-name").value_or(id));
  if (name.empty() && id.empty()) return;
  layer = std::make_shared<const DrawingLayer>(
      DrawingLayer{.name = printable((name.empty() ? id : name).substr(0, longest_attribute)),
                   .id = printable(id.substr(0, longest_attribute)),
                   .is_plain_group = group.attribute("inkscape:groupmode") != "layer",
                   .parent = layer});
}

}  // namespace

void inherit_attributes(const Element& element, std::shared_ptr<const Attributes>& attributes) {
  Attributes own = attributes ? *attributes : Attributes{};
  inherit_colour(element, "fill", own.fill);
  inherit_colour(element, "stroke", own.stroke);
  if (element.tag == "g") enter_group(element, own.layer);
  if (!attributes || own != *attributes)
    attributes = std::make_shared<const Attributes>(std::move(own));
}

}  // namespace truecurve::formats::svg
