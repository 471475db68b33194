#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/svg/element.hpp"
#include "formats/text/number_mode.hpp"
#include "formats/text/warnings.hpp"

namespace truecurve::formats::svg {

/// How the attributes of a document are read, and what becomes of malformed ones.
struct Reading {
  NumberMode mode;
  bool is_lenient;
  Warnings* warnings;

  /// Returns `parse()`. If that finds the attribute malformed, it throws an error that names the
  /// element, or when lenient returns nothing and warns that the attribute "is `outcome`".
  template <class Parse>
  [[nodiscard]] auto attempt(const Element& element, std::string_view attribute, const Parse& parse,
                             std::string_view outcome = "ignored") const
      -> std::optional<decltype(parse())> {
    try {
      return parse();
    } catch (const Error& error) {
      const std::string name(attribute);
      if (error.code() == ErrorCode::limit_exceeded || error.code() == ErrorCode::cancelled)
        element.fail(error.code(), name + ": " + error.what());
      if (!is_lenient) {
        element.fail(error.code(),
                     name + ": " + error.what() + "; with --lenient it is " + std::string(outcome));
      }
      warnings->add("a malformed " + name + " attribute is " + std::string(outcome), element.line);
      return std::nullopt;
    }
  }
};

}  // namespace truecurve::formats::svg
