#include "formats/svg/element.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/svg/limits.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

std::optional<std::string_view> look_up(const NamedValues& values, std::string_view key) {
  const auto found = std::ranges::lower_bound(values, key, {}, &NamedValues::value_type::first);
  if (found == values.end() || found->first != key) return std::nullopt;
  return found->second;
}

}  // namespace

std::optional<std::string_view> Element::attribute(std::string_view key) const {
  return look_up(attributes, key);
}

std::optional<std::string_view> Element::css_value(std::string_view key) const {
  return look_up(css, key);
}

std::string Element::property(std::string_view key) const {
  const std::string_view value = css_value(key).value_or(attribute(key).value_or(""));
  return to_lower(trim(value.substr(0, max_value_bytes)));
}

void Element::fail(ErrorCode code, std::string_view cause) const {
  const std::optional<std::string_view> id = attribute("id");
  throw Error(code, fmt::format("line {}, column {}: <{}{}>: {}", line, column, printable(tag),
                                id ? " id=" + excerpt(*id) : "", cause));
}

}  // namespace truecurve::formats::svg
