// As much of CSS as decides which shapes are drawn, and how they are stroked.
#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <map>
#include <string>
#include <string_view>

#include "formats/svg/element.hpp"
#include "formats/text/warnings.hpp"

namespace truecurve::formats::svg {

/// Properties that change what is seen, but not the outlines that we read.
inline constexpr std::array<std::string_view, 7> effect_properties{
    "clip-path", "mask", "filter", "marker", "marker-start", "marker-mid", "marker-end"};

/// Properties that we read from attributes only.
inline constexpr std::array<std::string_view, 14> geometry_properties{
    "transform", "translate", "rotate", "scale", "d", "x",  "y",
    "width",     "height",    "cx",     "cy",    "r", "rx", "ry"};

inline constexpr std::array<std::string_view, 8> stroke_properties{"stroke",
                                                                   "stroke-width",
                                                                   "stroke-linecap",
                                                                   "stroke-linejoin",
                                                                   "stroke-miterlimit",
                                                                   "stroke-dasharray",
                                                                   "stroke-dashoffset",
                                                                   "vector-effect"};

bool is_stroke_property(std::string_view name);

/// Rules whose selector is `*`, `type`, `.class`, `#id`, `type.class` or `type#id`.
class StyleSheet {
 public:
  /// The views that `cascade` returns point into `storage`.
  StyleSheet(std::deque<std::string>& storage, Warnings& warnings, Warnings& stroke_warnings)
      : storage_(&storage), warnings_(&warnings), stroke_warnings_(&stroke_warnings) {}

  void add_rules(const Element& style);
  /// The winning value of each property that matters, from the rules and the `style` attribute.
  NamedValues cascade(const Element& element);

 private:
  struct Declaration {
    std::string_view value;
    bool important = false;
    int specificity = 0;
    std::size_t order = 0;
  };
  using Block = std::map<std::string_view, Declaration>;

  static void merge(Block& into, std::string_view property, const Declaration& declaration);
  std::string_view keep_without_comments(std::string_view css);
  Block parse_block(std::string_view text);
  void add_rule(std::string_view selectors, std::string_view body, std::size_t line);

  std::deque<std::string>* storage_;
  Warnings* warnings_;
  Warnings* stroke_warnings_;
  std::map<std::string, Block> by_selector_;
  std::size_t order_ = 0;
};

}  // namespace truecurve::formats::svg
