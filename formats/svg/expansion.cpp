#include "formats/svg/expansion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_map>

#include "formats/svg/limits.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

constexpr auto containers =
    std::to_array<std::string_view>({"g", "a", "switch", "svg", "symbol", "use"});

constexpr auto never_drawn = std::to_array<std::string_view>(
    {"animate",        "animateColor",   "animateMotion", "animateTransform",
     "clipPath",       "color-profile",  "cursor",        "defs",
     "desc",           "filter",         "font",          "font-face",
     "linearGradient", "marker",         "mask",          "metadata",
     "pattern",        "radialGradient", "script",        "set",
     "style",          "title",          "view"});

bool is_drawable(const Element& element) {
  return std::ranges::find(never_drawn, element.tag) == never_drawn.end();
}

/// Evaluates conditional attributes as would a viewer in English with no extensions.
bool meets_conditions(const Element& element) {
  if (element.attribute("requiredExtensions")) return false;
  const std::optional<std::string_view> languages = element.attribute("systemLanguage");
  return !languages || std::ranges::any_of(split(*languages, ","), [](std::string_view language) {
    return to_lower(language.substr(0, language.find('-'))) == "en";
  });
}

struct Cost {
  std::size_t elements = 0;  ///< 0 while it is being worked out.
  std::size_t bytes = 0;
  std::size_t height = 0;
};

class CostCounter {
 public:
  explicit CostCounter(const Document& document) : document_(&document) {}

  Cost of(const Element& element, std::size_t depth) {
    const auto [entry, is_new] = costs_.try_emplace(&element);
    Cost& cost = entry->second;
    if (!is_new && cost.elements == 0) {
      element.fail(ErrorCode::invalid_argument,
                   "it contains itself through a cycle of <use>; with --lenient that is not drawn");
    }
    if (depth + cost.height > max_nesting) {
      element.fail(ErrorCode::limit_exceeded,
                   fmt::format("nested through <use> past the limit of {} levels", max_nesting));
    }
    if (is_new) cost = count(element, depth);
    return cost;
  }

 private:
  Cost count(const Element& element, std::size_t depth) {
    Cost cost{.elements = 1, .bytes = attribute_bytes(element)};
    for (const Element* child : drawn_children(*document_, element)) {
      const Cost inner = of(*child, depth + 1);
      cost.elements += inner.elements;
      cost.bytes += inner.bytes;
      cost.height = std::max(cost.height, inner.height + 1);
    }
    if (cost.elements > max_elements || cost.bytes > max_attribute_bytes) {
      element.fail(
          ErrorCode::limit_exceeded,
          fmt::format("<use> expands it past the limit of {} elements or {} MiB of attributes",
                      max_elements, max_attribute_bytes / mebibyte));
    }
    return cost;
  }

  const Document* document_;
  std::unordered_map<const Element*, Cost> costs_;
};

/// Tarjan's strongly connected components, of the elements and what they draw.
class CycleFinder {
 public:
  explicit CycleFinder(const Document& document) : document_(&document) {}

  /// Returns the least index of an unfinished element that this one leads to.
  std::size_t visit(const Element& element, std::size_t depth) {
    const std::size_t index = unfinished_.size();
    if (depth > max_nesting) return finished;  // `CostCounter` refuses it.
    if (const auto [entry, is_new] = indices_.try_emplace(&element, index); !is_new)
      return entry->second;
    unfinished_.push_back(&element);
    std::size_t least = finished;
    for (const Element* child : drawn_children(*document_, element))
      least = std::min(least, visit(*child, depth + 1));
    if (least <= index && element.tag == "use") uses_.push_back(&element);
    if (least < index) return least;
    for (; unfinished_.size() > index; unfinished_.pop_back())
      indices_[unfinished_.back()] = finished;
    return finished;
  }

  std::vector<const Element*> uses() && { return std::move(uses_); }

 private:
  static constexpr std::size_t finished = ~std::size_t{0};

  const Document* document_;
  std::unordered_map<const Element*, std::size_t> indices_;
  std::vector<const Element*> unfinished_;
  std::vector<const Element*> uses_;
};

}  // namespace

bool is_displayed(const Element& element) {
  return element.displayed && is_drawable(element) && meets_conditions(element);
}

std::size_t attribute_bytes(const Element& element) {
  // Children that are not drawn are still looked at, once for each instance.
  std::size_t bytes = element.children.size() + element.css.size();
  // The href of an image holds its pixels, and is never read.
  if (element.tag == "image") return bytes;
  for (const auto& [name, value] : element.attributes) bytes += name.size() + value.size();
  return bytes;
}

std::vector<const Element*> uses_in_cycles(const Document& document) {
  CycleFinder finder(document);
  finder.visit(document.root(), 1);
  return std::move(finder).uses();
}

bool is_container(const Element& element) {
  return std::ranges::find(containers, element.tag) != containers.end();
}

std::vector<const Element*> drawn_children(const Document& document, const Element& element) {
  std::vector<const Element*> drawn;
  if (element.tag == "use") {
    const Element* target = element.is_in_cycle ? nullptr : document.target_of(element);
    // `display` does not apply to a symbol.
    if (target != nullptr && is_drawable(*target) && meets_conditions(*target) &&
        (target->displayed || target->tag == "symbol")) {
      drawn.push_back(target);
    }
  } else if (is_container(element)) {
    for (const Element* child : element.children) {
      if (!is_drawable(*child) || child->tag == "symbol" || !meets_conditions(*child)) continue;
      if (child->displayed) drawn.push_back(child);
      if (element.tag == "switch") break;
    }
  }
  return drawn;
}

void check_expansion(const Document& document) { CostCounter(document).of(document.root(), 1); }

}  // namespace truecurve::formats::svg
