#include "formats/text/strings.hpp"

#include <algorithm>

#include "formats/text/encoding.hpp"

namespace truecurve::formats {

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(white_space);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(white_space) - first + 1);
}

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, utf8_character_length(text));
    // UTF-8 sorts as its code points do. XML forbids U+FFFE and U+FFFF.
    const bool bad = character < " " || (character >= "\x7f" && character < "\u00a0") ||
                     character == "\xef\xbf\xbe" || character == "\xef\xbf\xbf";
    result += bad ? "\ufffd" : character;
    text.remove_prefix(std::max<std::size_t>(character.size(), 1));
  }
  return result;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t length = 32;
  return '"' + printable(text.substr(0, length)) + (text.size() > length ? "...\"" : "\"");
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return std::to_string(count).append(" ").append(count == 1 ? one : many);
}

}  // namespace truecurve::formats
