#include "formats/svg/selectors.hpp"

#include <algorithm>
#include <span>

#include "formats/svg/css_syntax.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

constexpr auto interactive_states = std::to_array<std::string_view>(
    {"hover", "active", "focus", "focus-visible", "focus-within", "visited", "target"});

class SelectorParser {
 public:
  explicit SelectorParser(std::string_view text) : text_(trim(text)) {}

  std::optional<Selector> parse() && {
    for (bool is_child = false; read_compound(is_child);) {
      if (text_.empty()) return std::move(selector_);
      const bool has_space = skip_space();
      is_child = take('>');
      if (!is_child && (take('+') || take('~') || take('|'))) {
        selector_.is_supported = false;
      } else if (!is_child && !has_space) {
        break;
      }
      skip_space();
    }
    return std::nullopt;
  }

 private:
  bool take(char c) {
    if (!text_.starts_with(c)) return false;
    text_.remove_prefix(1);
    return true;
  }

  bool skip_space() {
    const std::size_t size = text_.size();
    text_ = trim(text_);
    return text_.size() != size;
  }

  bool read_compound(bool is_child) {
    const std::size_t size = text_.size();
    CompoundSelector& compound = selector_.compounds.emplace_back();
    compound.is_child = is_child;
    if (!take('*')) compound.tag = take_identifier(text_);
    if (!compound.tag.empty()) ++selector_.specificity[3];
    selector_.key = compound.tag;
    while (!text_.empty() && std::string_view("#.[:").find(text_.front()) != std::string::npos) {
      if (!read_qualifier(compound)) return false;
    }
    return text_.size() != size;
  }

  bool read_qualifier(CompoundSelector& compound) {
    const char sign = text_.front();
    text_.remove_prefix(1);
    ++selector_.specificity.at(sign == '#' ? 1 : 2);
    if (sign == '[') return read_attribute_test(compound);
    if (sign == ':') return read_pseudo_class(compound);
    const std::string name = take_identifier(text_);
    compound.tests.push_back({sign == '#' ? "id" : "class", sign == '#' ? '=' : '~', name});
    if (!selector_.key.starts_with('#')) selector_.key = sign + name;
    return !name.empty();
  }

  bool read_attribute_test(CompoundSelector& compound) {
    auto [inside, stop] = take_until(text_, "]");
    AttributeTest& test = compound.tests.emplace_back(AttributeTest{take_identifier(inside)});
    inside = trim(inside);
    if (stop != ']' || test.name.empty()) return false;
    if (inside.empty()) return true;
    test.relation = inside.front();
    const std::size_t equals = inside.find('=');
    if (equals > 1 || std::string_view("=~^$*").find(test.relation) == std::string::npos) {
      selector_.is_supported = false;
      return test.relation == '|';
    }
    inside = trim(inside.substr(equals + 1));
    if (const std::string_view value = unquoted(inside); value != inside) {
      test.value = value;
      return true;
    }
    test.value = take_identifier(inside);
    // What is left may be a flag for the case of letters.
    if (!inside.empty()) selector_.is_supported = false;
    return !test.value.empty() || !inside.empty();
  }

  bool read_pseudo_class(CompoundSelector& compound) {
    const bool is_pseudo_element = take(':');
    const std::string name = to_lower(take_identifier(text_));
    if (take('(')) {
      take_until(text_, ")");
      selector_.is_supported = false;
    } else if (is_pseudo_element || std::ranges::count(interactive_states, name) != 0) {
      selector_.needs_interaction = true;
    } else if (name == "root") {
      compound.is_root = true;
    } else if (name == "first-child") {
      compound.is_first_child = true;
    } else if (name == "last-child") {
      compound.is_last_child = true;
    } else {
      selector_.is_supported = false;
    }
    return !name.empty();
  }

  std::string_view text_;
  Selector selector_;
};

bool passes(const AttributeTest& test, const Element& element, std::size_t& steps) {
  const std::optional<std::string_view> value = element.attribute(test.name);
  ++steps;
  if (!value || test.relation == '\0') return value.has_value();
  steps += value->size() * (test.relation == '*' ? test.value.size() : 1);
  if (test.relation == '=') return *value == test.value;
  if (test.value.empty()) return false;
  if (test.relation == '~') return std::ranges::count(split(*value, white_space), test.value) != 0;
  if (test.relation == '^') return value->starts_with(test.value);
  if (test.relation == '$') return value->ends_with(test.value);
  return value->find(test.value) != std::string_view::npos;
}

bool fits(const CompoundSelector& compound, const Element& element, std::size_t& steps) {
  ++steps;
  if (!compound.tag.empty() && compound.tag != element.tag) return false;
  if (const Element* parent = element.parent;
      parent != nullptr &&
      (compound.is_root || (compound.is_first_child && parent->children.front() != &element) ||
       (compound.is_last_child && parent->children.back() != &element))) {
    return false;
  }
  return std::ranges::all_of(
      compound.tests, [&](const AttributeTest& test) { return passes(test, element, steps); });
}

/// `nowhere_above` says that no ancestor can match either, which keeps the search polynomial.
enum class Match { here, not_here, nowhere_above };

Match match_upwards(std::span<const CompoundSelector> compounds, const Element& element,
                    std::size_t& steps) {
  if (!fits(compounds.back(), element, steps)) return Match::not_here;
  if (compounds.size() == 1) return Match::here;
  for (const Element* above = element.parent; above != nullptr; above = above->parent) {
    const Match match = match_upwards(compounds.first(compounds.size() - 1), *above, steps);
    if (match != Match::not_here || compounds.back().is_child) return match;
  }
  return Match::nowhere_above;
}

}  // namespace

std::optional<Selector> parse_selector(std::string_view text) {
  return SelectorParser(text).parse();
}

std::vector<std::string> selector_keys(const Element& element) {
  std::vector<std::string> keys{"", std::string(element.tag)};
  if (const auto id = element.attribute("id")) keys.push_back('#' + std::string(*id));
  for (const std::string_view name : split(element.attribute("class").value_or(""), white_space))
    keys.push_back('.' + std::string(name));
  return keys;
}

bool matches(const Selector& selector, const Element& element, std::size_t& steps) {
  return match_upwards(selector.compounds, element, steps) == Match::here;
}

}  // namespace truecurve::formats::svg
