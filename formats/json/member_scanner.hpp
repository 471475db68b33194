#pragma once

#include <string_view>

namespace truecurve::formats {

/// The value of the outermost object's first member `name`, as it is written in `text`; empty if
/// there is none. Only brackets and quotes are followed, so this also works on most malformed or
/// cut-off text, but what it returns is then not sure to be JSON.
std::string_view scan_for_member(std::string_view text, std::string_view name);

}  // namespace truecurve::formats
