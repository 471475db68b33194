#include "formats/svg/style.hpp"

#include <algorithm>
#include <cctype>
#include <optional>
#include <tuple>

#include "formats/svg/css_syntax.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

constexpr int type_specificity = 1;
constexpr int class_specificity = 10;
constexpr int id_specificity = 100;
constexpr int inline_specificity = 1000;

constexpr std::array<std::string_view, 7> other_properties{
    "display", "visibility", "fill", "fill-rule", "overflow", "transform-origin", "transform-box"};

/// The name in static storage; empty for a property that does not matter.
std::string_view known_property(std::string_view name) {
  const std::string lower = to_lower(name);
  const auto find_in = [&](const auto& names) {
    const auto* found = std::ranges::find(names, lower);
    return found == names.end() ? std::string_view() : *found;
  };
  return std::max({find_in(other_properties), find_in(effect_properties),
                   find_in(geometry_properties), find_in(stroke_properties)});
}

bool is_name(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '-' || c == '_' || c >= 0x80;
  });
}

/// Nothing for a selector that we cannot match. `*` is given as the empty one.
std::optional<int> specificity_of(std::string_view selector) {
  const std::string_view type = selector.substr(0, selector.find_first_of(".#"));
  if (!is_name(type)) return std::nullopt;
  const int of_type = type.empty() ? 0 : type_specificity;
  if (type.size() == selector.size()) return of_type;
  if (!is_name(selector.substr(type.size() + 1))) return std::nullopt;
  return of_type + (selector[type.size()] == '#' ? id_specificity : class_specificity);
}

}  // namespace

bool is_stroke_property(std::string_view name) {
  return std::ranges::find(stroke_properties, name) != stroke_properties.end();
}

void StyleSheet::merge(Block& into, std::string_view property, const Declaration& declaration) {
  const auto rank = [](const Declaration& d) {
    return std::tie(d.important, d.specificity, d.order);
  };
  Declaration& held = into.try_emplace(property, declaration).first->second;
  if (rank(declaration) > rank(held)) held = declaration;
}

std::string_view StyleSheet::keep_without_comments(std::string_view css) {
  return storage_->emplace_back(without_comments(css));
}

StyleSheet::Block StyleSheet::parse_block(std::string_view text) {
  Block block;
  while (!text.empty()) {
    std::string_view value = take_until(text, ";").text;
    const std::string_view property = known_property(take_until(value, ":").text);
    if (property.empty()) continue;
    const std::string_view plain = take_until(value, "!").text;
    if (plain.empty()) continue;
    merge(block, property,
          {.value = plain, .important = to_lower(trim(value)) == "important", .order = ++order_});
  }
  return block;
}

void StyleSheet::add_rule(std::string_view selectors, std::string_view body, std::size_t line) {
  if (body.find('{') != std::string_view::npos)
    warnings_->add("nested CSS rules are not applied", line);
  const Block block = parse_block(body);
  const bool is_only_of_strokes =
      std::ranges::all_of(block, is_stroke_property, &Block::value_type::first);
  Warnings& warnings = is_only_of_strokes ? *stroke_warnings_ : *warnings_;
  while (!block.empty() && !selectors.empty()) {
    std::string_view selector = take_until(selectors, ",").text;
    if (selector.starts_with('*')) selector.remove_prefix(1);
    const std::optional<int> specificity = specificity_of(selector);
    if (!specificity) {
      warnings.add("CSS selectors other than type, class and id are not applied", line);
      continue;
    }
    for (auto [property, declaration] : block) {
      declaration.specificity = *specificity;
      merge(by_selector_[std::string(selector)], property, declaration);
    }
  }
}

void StyleSheet::add_rules(const Element& style) {
  const std::string type = style.property("type");
  const std::string media = style.property("media");
  if ((!type.empty() && type != "text/css") ||
      (!media.empty() && media != "all" && media != "screen")) {
    warnings_->add("style sheets of another type or medium are not applied", style.line);
    return;
  }
  for (std::string_view css = keep_without_comments(style.text); !css.empty();) {
    const auto [prelude, stop] = take_until(css, "{;");
    const std::string_view body = stop == '{' ? take_until(css, "}").text : "";
    if (!prelude.starts_with('@')) {
      add_rule(prelude, body, style.line);
    } else if (!prelude.starts_with("@font-face") && !prelude.starts_with("@charset")) {
      warnings_->add("CSS at-rules such as @media and @import are not applied", style.line);
    }
  }
}

NamedValues StyleSheet::cascade(const Element& element) {
  Block winners;
  if (const auto style = element.attribute("style"))
    winners = parse_block(keep_without_comments(*style));
  for (auto& entry : winners) entry.second.specificity = inline_specificity;

  const auto match = [&](const std::string& qualifier) {
    for (const std::string& selector : {qualifier, std::string(element.tag) + qualifier}) {
      const auto found = by_selector_.find(selector);
      if (found == by_selector_.end()) continue;
      for (const auto& [property, declaration] : found->second)
        merge(winners, property, declaration);
    }
  };
  match("");
  if (const auto id = element.attribute("id")) match('#' + std::string(*id));
  for (const std::string_view name : split(element.attribute("class").value_or(""), white_space)) {
    match('.' + std::string(name));
  }

  NamedValues values;
  for (const auto& [property, declaration] : winners)
    values.emplace_back(property, declaration.value);
  return values;
}

}  // namespace truecurve::formats::svg
