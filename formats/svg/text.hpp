// Small operations on the text of XML and CSS.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/text/strings.hpp"

namespace truecurve::formats::svg {

/// The non-empty, trimmed parts between any of the separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// Printable, and safe as XML content or as an attribute value.
std::string escape_xml(std::string_view text);

}  // namespace truecurve::formats::svg
