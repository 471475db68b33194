// The cascade of CSS, for the properties that matter to us.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/svg/element.hpp"
#include "formats/svg/properties.hpp"
#include "formats/svg/selectors.hpp"
#include "formats/text/warnings.hpp"

namespace truecurve::formats::svg {

/// As in a browser, a declaration or rule that is not valid is dropped, here with a warning.
class StyleSheet {
 public:
  /// The views that `cascade` gives point into `storage`.
  StyleSheet(std::deque<std::string>& storage, Warnings& warnings, Warnings& stroke_warnings)
      : storage_(&storage), warnings_(&warnings), stroke_warnings_(&stroke_warnings) {}

  void add_rules(const Element& style);
  /// Sets the element's `css`, from the rules and its `style`. Its ancestors must have theirs.
  void cascade(Element& element);

 private:
  struct Declaration {
    std::string_view value;
    bool important = false;
    Specificity specificity{};
    std::size_t order = 0;
  };
  using Block = std::map<std::string_view, Declaration>;
  struct Rule {
    Selector selector;
    Block block;
  };

  static void merge(Block& into, std::string_view property, const Declaration& declaration);
  std::string_view keep_without_comments(std::string_view css);
  bool is_valid(const Property& property, std::string_view value, std::size_t line);
  Block parse_block(std::string_view text, std::size_t line);
  void add_rule(std::string_view selectors, std::string_view body, std::size_t line);
  void add_rule_list(std::string_view css, std::size_t line, bool is_nested);
  void merge_matching_rules(const Element& element, Block& winners);
  void substitute_variables(Element& element);
  std::optional<std::string_view> substituted(const Element& element, std::string_view value,
                                              std::size_t depth);
  void spend(std::size_t steps, std::size_t line);

  std::deque<std::string>* storage_;
  Warnings* warnings_;
  Warnings* stroke_warnings_;
  std::map<std::string_view, Rule> by_selector_;
  std::map<std::string, std::vector<const Rule*>> by_key_;
  std::size_t order_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace truecurve::formats::svg
