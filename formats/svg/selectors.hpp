// CSS selectors, after Selectors Level 3.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/svg/element.hpp"

namespace truecurve::formats::svg {

/// `[name]`, `[name=value]` and so on. A class is `[class~=value]`, and an id `[id=value]`.
struct AttributeTest {
  std::string name;
  char relation = '\0';  ///< The first character of the operator; null if there is none.
  std::string value{};
};

/// What one element must be.
struct CompoundSelector {
  bool is_child = false;  ///< Whether the compound before it is its parent, or any ancestor.
  std::string tag{};      ///< Empty for any.
  std::vector<AttributeTest> tests{};
  bool is_root = false;
  bool is_first_child = false;
  bool is_last_child = false;
};

/// The counts of `style` attributes, ids, classes and types.
using Specificity = std::array<int, 4>;

struct Selector {
  std::vector<CompoundSelector> compounds;
  Specificity specificity{};
  bool needs_interaction = false;  ///< As `:hover` does. It never matches.
  bool is_supported = true;
  /// "#id", ".class", "tag" or "": one of the `selector_keys` of every element that it matches.
  std::string key;
};

/// Nothing if it is not valid.
std::optional<Selector> parse_selector(std::string_view text);

std::vector<std::string> selector_keys(const Element& element);

/// Adds the work that it does to `steps`.
bool matches(const Selector& selector, const Element& element, std::size_t& steps);

}  // namespace truecurve::formats::svg
