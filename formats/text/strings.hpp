// Small operations on the text of a file.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace truecurve::formats {

inline constexpr std::string_view white_space = " \t\n\r\f";

std::string_view trim(std::string_view text);
std::string to_lower(std::string_view text);

/// With U+FFFD for control characters and for bytes that are not UTF-8.
std::string printable(std::string_view text);
/// The printable start of `text`, in quotes, for a message.
std::string excerpt(std::string_view text);

/// "1 hole", "2 holes".
std::string counted(std::size_t count, std::string_view one, std::string_view many);

}  // namespace truecurve::formats
