#include "formats/json/member_scanner.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>

namespace truecurve::formats {
namespace {

constexpr auto is_space = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
constexpr auto is_delimiter = [](char c) {
  return is_space(c) || c == '{' || c == '}' || c == '[' || c == ']' || c == ',' || c == ':' ||
         c == '"';
};

/// Removes and returns a string, a punctuation mark or a bare word. A string or word that reaches
/// the end of the text unfinished may have been cut short, so it counts as the end: empty.
std::string_view take_token(std::string_view& text) {
  text = {std::ranges::find_if_not(text, is_space), text.end()};
  std::size_t length = 0;
  if (text.starts_with('"')) {
    length = 1;
    while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2U : 1U;
    ++length;
  } else {
    const std::string_view word(text.begin(), std::ranges::find_if(text, is_delimiter));
    length =
        word.size() == text.size() ? std::string_view::npos : std::max<std::size_t>(word.size(), 1);
  }
  if (length > text.size()) return text = {};
  const std::string_view token = text.substr(0, length);
  text.remove_prefix(length);
  return token;
}

/// Removes and returns one token, or everything up to the bracket that matches it.
std::string_view take_value(std::string_view& text) {
  const std::string_view first = take_token(text);
  std::ptrdiff_t depth = 0;
  for (std::string_view token = first; !token.empty(); token = take_token(text)) {
    if (token == "{" || token == "[") ++depth;
    if (token == "}" || token == "]") --depth;
    if (depth <= 0) return {first.begin(), token.end()};
  }
  return {};
}

bool spells(std::string_view token, std::string_view name) {
  if (!token.starts_with('"')) return false;
  // Any ASCII character may also be written as an escape.
  std::string_view rest = token.substr(1);
  for (const char c : name) {
    if (rest.starts_with(c)) {
      rest.remove_prefix(1);
    } else if (unsigned code = 0; rest.starts_with("\\u") && rest.size() > 6 &&
                                  std::from_chars(&rest[2], &rest[6], code, 16).ptr == &rest[6] &&
                                  code == static_cast<unsigned char>(c)) {
      rest.remove_prefix(6);
    } else {
      return false;
    }
  }
  return rest == "\"";
}

}  // namespace

std::string_view scan_for_member(std::string_view text, std::string_view name) {
  if (text.find(name) == std::string_view::npos && text.find('\\') == std::string_view::npos)
    return {};
  const std::size_t start = text.find_first_of("{[");
  if (start == std::string_view::npos || text[start] != '{') return {};
  text.remove_prefix(start + 1);
  std::string_view previous;
  for (auto item = take_value(text); !item.empty() && item != "}"; item = take_value(text)) {
    if (item == ":" && spells(previous, name)) return take_value(text);
    previous = item;
  }
  return {};
}

}  // namespace truecurve::formats
