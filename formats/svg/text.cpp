#include "formats/svg/text.hpp"

#include <algorithm>

#include "formats/text/encoding.hpp"

namespace truecurve::formats::svg {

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

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    const std::string_view part = trim(text.substr(start, end - start));
    if (!part.empty()) parts.push_back(part);
    start = end + 1;
  }
  return parts;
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

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (std::string_view("<>&\"'").find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped += "&#" + std::to_string(static_cast<int>(c)) + ';';
    }
  }
  return escaped;
}

}  // namespace truecurve::formats::svg
