#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "formats/svg/css_syntax.hpp"
#include "formats/svg/element.hpp"
#include "formats/svg/text.hpp"
#include "formats/text/warnings.hpp"

namespace truecurve::formats::svg {

/// Replaces the inherited `value` if the element sets the property, by CSS or else by an attribute.
/// As in a browser, text for which `parse` gives nothing is ignored, here with a warning.
template <class Value, class Parse>
void apply_property(const Element& element, std::string_view property, Value& value,
                    const Value& initial, const Parse& parse, Warnings& warnings) {
  for (const auto& given : {element.css_value(property), element.attribute(property)}) {
    const std::string_view text = trim(given.value_or(""));
    if (text.empty()) continue;
    if (is_inheriting_keyword(text)) return;
    if (std::optional<Value> parsed = is_keyword(text, "initial") ? initial : parse(text)) {
      value = *std::move(parsed);
      return;
    }
    warnings.add("a value of " + std::string(property) + " that cannot be read is ignored",
                 element.line);
  }
}

}  // namespace truecurve::formats::svg
