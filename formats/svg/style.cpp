#include "formats/svg/style.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "formats/svg/css_syntax.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

/// The work of merging one declaration, in the steps of `max_style_steps`.
constexpr std::size_t declaration_steps = 8;

bool is_variable_name(std::string_view name) { return name.starts_with("--"); }
bool is_variable_use(std::string_view value) { return is_keyword(value.substr(0, 4), "var("); }

/// Whether a media query holds on a light screen. Nothing if we cannot tell.
std::optional<bool> holds_on_screen(std::string_view query) {
  std::string text = to_lower(query);
  std::erase_if(text, [](char c) { return white_space.find(c) != std::string_view::npos; });
  if (text.empty() || text == "all" || text == "screen" || text == "(prefers-color-scheme:light)")
    return true;
  if (text == "print" || text == "(prefers-color-scheme:dark)") return false;
  return std::nullopt;
}

}  // namespace

void StyleSheet::spend(std::size_t steps, std::size_t line) {
  steps_ += steps;
  if (steps_ <= max_style_steps) return;
  throw Error(ErrorCode::limit_exceeded,
              fmt::format("line {}: applying the style sheets is past the limit of {} steps", line,
                          max_style_steps));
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

bool StyleSheet::is_valid(const Property& property, std::string_view value, std::size_t line) {
  const bool may_be_long =
      property.kind == PropertyKind::geometry || property.name == "stroke-dasharray";
  if ((may_be_long || value.size() <= max_value_bytes) &&
      (is_variable_use(value) || property.accepts(value))) {
    return true;
  }
  (property.kind == PropertyKind::stroke ? stroke_warnings_ : warnings_)
      ->add(fmt::format("a value of {} that cannot be read is ignored", property.name), line);
  return false;
}

StyleSheet::Block StyleSheet::parse_block(std::string_view text, std::size_t line) {
  Block block;
  while (!text.empty()) {
    auto [rest, stop] = take_until(text, ";{");
    if (stop == '{') {
      take_until(text, "}");
      warnings_->add("nested CSS rules are not applied", line);
      continue;
    }
    std::string_view name = take_until(rest, ":").text;
    const auto [value, bang] = take_until(rest, "!");
    const bool important = is_keyword(trim(rest), "important");
    if (value.empty() || (bang == '!' && !important)) continue;
    if (!is_variable_name(name)) {
      const Property* property = find_property(to_lower(name));
      if (property == nullptr || !is_valid(*property, value, line)) continue;
      name = property->name;
    }
    merge(block, name, {.value = value, .important = important, .order = ++order_});
  }
  return block;
}

void StyleSheet::add_rule(std::string_view selectors, std::string_view body, std::size_t line) {
  const Block block = parse_block(body, line);
  if (block.empty()) return;
  const bool is_only_of_strokes = std::ranges::all_of(block, [](const auto& entry) {
    const Property* property = find_property(entry.first);
    return property != nullptr && property->kind == PropertyKind::stroke;
  });
  Warnings& warnings = is_only_of_strokes ? *stroke_warnings_ : *warnings_;
  std::vector<std::pair<std::string_view, Selector>> parsed;
  for (CssPart part{.text = "", .stop = ','}; part.stop == ',';) {
    part = take_until(selectors, ",");
    std::optional<Selector> selector = parse_selector(part.text);
    if (!selector) {
      warnings.add("a CSS rule with a selector that is not valid is ignored", line);
      return;
    }
    parsed.emplace_back(part.text, *std::move(selector));
  }
  for (const auto& [text, selector] : parsed) {
    if (selector.needs_interaction) continue;
    if (!selector.is_supported) {
      warnings.add("CSS selectors of siblings, and most pseudo-classes, are not applied", line);
      continue;
    }
    const auto [entry, is_new] = by_selector_.try_emplace(text, Rule{selector, {}});
    if (is_new) by_key_[selector.key].push_back(&entry->second);
    spend(declaration_steps * block.size(), line);
    for (auto [property, declaration] : block) {
      declaration.specificity = selector.specificity;
      merge(entry->second.block, property, declaration);
    }
  }
}

void StyleSheet::add_rule_list(std::string_view css, std::size_t line, bool is_nested) {
  for (css = trim(css); !css.empty(); css = trim(css)) {
    // Only an at-rule can end at a semicolon. A stray one spoils the next selector.
    const bool is_at_rule = css.starts_with('@');
    auto [prelude, stop] = take_until(css, is_at_rule ? "{;" : "{");
    const std::string_view body = stop == '{' ? take_until(css, "}").text : "";
    if (!is_at_rule) {
      add_rule(prelude, body, line);
      continue;
    }
    prelude.remove_prefix(1);
    const std::string name = to_lower(take_identifier(prelude));
    if (name == "font-face" || name == "charset" || name == "page") continue;
    if (const auto holds =
            name == "media" && !is_nested ? holds_on_screen(prelude) : std::nullopt) {
      if (*holds) add_rule_list(body, line, true);
    } else {
      warnings_->add("CSS at-rules such as @media and @import are not applied", line);
    }
  }
}

void StyleSheet::add_rules(const Element& style) {
  const std::string type = style.property("type");
  if ((!type.empty() && type != "text/css") || holds_on_screen(style.property("media")) != true) {
    warnings_->add("style sheets of another type or medium are not applied", style.line);
    return;
  }
  add_rule_list(keep_without_comments(style.text), style.line, false);
}

void StyleSheet::merge_matching_rules(const Element& element, Block& winners) {
  if (by_key_.empty()) return;
  for (const std::string& key : selector_keys(element)) {
    const auto found = by_key_.find(key);
    if (found == by_key_.end()) continue;
    for (const Rule* rule : found->second) {
      const bool applies = matches(rule->selector, element, steps_);
      spend(applies ? declaration_steps * rule->block.size() : 0, element.line);
      if (!applies) continue;
      for (const auto& [property, declaration] : rule->block) merge(winners, property, declaration);
    }
  }
}

/// Nothing if a variable has neither a value nor a fallback.
std::optional<std::string_view> StyleSheet::substituted(const Element& element,
                                                        std::string_view value, std::size_t depth) {
  if (!is_variable_use(value)) return value;
  spend(value.size(), element.line);
  std::optional<CssFunction> use = parse_function(value);
  if (!use || !use->rest.empty() || depth == max_reference_nesting) return std::nullopt;
  const auto [name, stop] = take_until(use->arguments, ",");
  for (const Element* scope = &element; scope != nullptr && is_variable_name(name);
       scope = scope->parent) {
    spend(declaration_steps, element.line);
    const std::optional<std::string_view> given = scope->css_value(name);
    if (!given) continue;
    if (const auto found = substituted(*scope, *given, depth + 1)) return found;
    break;
  }
  return stop == ',' ? substituted(element, trim(use->arguments), depth + 1) : std::nullopt;
}

void StyleSheet::substitute_variables(Element& element) {
  for (auto& [name, value] : element.css) {
    const Property* property = is_variable_use(value) ? find_property(name) : nullptr;
    if (property == nullptr) continue;
    const std::string_view found = substituted(element, value, 0).value_or("unset");
    spend(found.size(), element.line);
    value = is_valid(*property, found, element.line) ? found : "unset";
  }
}

void StyleSheet::cascade(Element& element) {
  Block winners;
  if (const auto style = element.attribute("style"))
    winners = parse_block(keep_without_comments(*style), element.line);
  for (auto& entry : winners) entry.second.specificity = {1, 0, 0, 0};
  merge_matching_rules(element, winners);
  for (const auto& [name, value] : element.attributes) {
    if (is_variable_use(value) && find_property(name) != nullptr)
      winners.try_emplace(name, Declaration{.value = value});
  }
  for (const auto& [property, declaration] : winners)
    element.css.emplace_back(property, declaration.value);
  substitute_variables(element);
}

}  // namespace truecurve::formats::svg
