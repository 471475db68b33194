#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "truecurve/error.hpp"

namespace truecurve::formats::svg {

inline constexpr std::string_view inkscape_namespace =
    "http://www.inkscape.org/namespaces/inkscape";

/// Sorted by name.
using NamedValues = std::vector<std::pair<std::string_view, std::string_view>>;

/// An element in the SVG namespace. Its views point into its `Document`.
struct Element {
  std::string_view tag;  ///< Without a prefix.
  std::string name;      ///< "#id", "tag:line" or "tag:line:column".
  std::size_t line = 0;
  std::size_t column = 0;
  NamedValues attributes;  ///< Prefixes are always "xlink:" and "inkscape:".
  const Element* parent = nullptr;
  std::vector<Element*> children;
  std::string text;  ///< Kept only for <style>.
  bool displayed = true;
  bool is_in_cycle = false;  ///< For a <use> that draws itself, when that is no error.
  NamedValues css;           ///< What CSS gives it, each property once.

  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view key) const;
  [[nodiscard]] std::optional<std::string_view> css_value(std::string_view key) const;
  /// From CSS, else from the presentation attribute; trimmed, in lower case, empty if not set.
  [[nodiscard]] std::string property(std::string_view key) const;

  /// Throws an error that names this element and its line.
  [[noreturn]] void fail(ErrorCode code, std::string_view cause) const;

  /// Returns `action()`, and adds this element and `what` to an error from it.
  template <class Action>
  [[nodiscard]] auto blame(std::string_view what, Action action) const {
    try {
      return action();
    } catch (const Error& error) {
      fail(error.code(), std::string(what) + ": " + error.what());
    }
  }
};

}  // namespace truecurve::formats::svg
