// Small operations on the text of XML and CSS.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace truecurve::formats::svg {

inline constexpr std::string_view white_space = " \t\n\r\f";

std::string_view trim(std::string_view text);
std::string to_lower(std::string_view text);
/// The non-empty, trimmed parts between any of the separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// With U+FFFD for control characters and for bytes that are not UTF-8.
std::string printable(std::string_view text);
/// The printable start of `text`, in quotes, for a message.
std::string excerpt(std::string_view text);
/// Printable, and safe as XML content or as an attribute value.
std::string escape_xml(std::string_view text);

}  // namespace truecurve::formats::svg
