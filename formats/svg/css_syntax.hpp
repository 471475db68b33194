// The tokens of CSS, after CSS Syntax Level 3.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace truecurve::formats::svg {

/// Comments and the markers `<!--` and `-->` start neither in a string nor in a `url()`.
std::string without_comments(std::string_view css);

struct CssPart {
  std::string_view text;  ///< Trimmed.
  char stop = '\0';       ///< Null at the end of the text.
};

/// Takes the text before the first of `stops` that is outside strings and brackets, and that stop.
CssPart take_until(std::string_view& css, std::string_view stops);

/// Takes an identifier and resolves its escapes. It is empty if none starts here.
std::string take_identifier(std::string_view& css);

/// The inside of a string in quotes. Any other text stays as it is.
std::string_view unquoted(std::string_view text);

/// Ignores case. `keyword` is in lower case.
bool is_keyword(std::string_view text, std::string_view keyword);
/// Whether it is `inherit`, or a keyword that means the same for an inherited property.
bool is_inheriting_keyword(std::string_view text);

struct CssFunction {
  std::string name;  ///< In lower case.
  std::string_view arguments;
  std::string_view rest;  ///< What follows it, trimmed.
};

/// Nothing unless the text starts with a function.
std::optional<CssFunction> parse_function(std::string_view text);

struct Dimension {
  double value = 0;  ///< Finite.
  std::string_view unit;
};

/// A number and whatever follows it, for values that place no geometry.
std::optional<Dimension> parse_dimension(std::string_view text);

}  // namespace truecurve::formats::svg
