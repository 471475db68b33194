#include "formats/svg/element.hpp"

#include <fmt/format.h>

#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

std::optional<std::string_view> look_up(const NamedValues& values, std::string_view key) {
  for (const auto& [name, value] : values) {
    if (name == key) return value;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string_view> Element::attribute(std::string_view key) const {
  return look_up(attributes, key);
}

std::optional<std::string_view> Element::css_value(std::string_view key) const {
  return look_up(css, key);
}

std::string Element::property(std::string_view key) const {
  return to_lower(trim(css_value(key).value_or(attribute(key).value_or(""))));
}

void Element::fail(ErrorCode code, std::string_view cause) const {
  const std::optional<std::string_view> id = attribute("id");
  throw Error(code, fmt::format("line {}, column {}: <{}{}>: {}", line, column, printable(tag),
                                id ? " id=" + excerpt(*id) : "", cause));
}

}  // namespace truecurve::formats::svg
