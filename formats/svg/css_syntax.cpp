#include "formats/svg/css_syntax.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "formats/svg/scanner.hpp"
#include "formats/svg/text.hpp"
#include "formats/text/encoding.hpp"

namespace truecurve::formats::svg {

namespace {

bool is_quote(char c) { return c == '"' || c == '\''; }

bool starts_name(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return std::isalpha(byte) != 0 || c == '_' || c == '\\' || byte >= 0x80;
}

bool continues_name(char c) { return starts_name(c) || c == '-' || (c >= '0' && c <= '9'); }

/// The length up to and with the first of `ends` after `from` that is not escaped.
std::size_t length_through(std::string_view css, std::size_t from, char end, char other_end) {
  while (from < css.size() && css[from] != end && css[from] != other_end)
    from += css[from] == '\\' ? 2 : 1;
  return std::min(from + 1, css.size());
}

bool starts_unquoted_url(std::string_view css) {
  if (!is_keyword(css.substr(0, 4), "url(")) return false;
  const std::size_t first = css.find_first_not_of(white_space, 4);
  return first == std::string_view::npos || !is_quote(css[first]);
}

/// Of the string, unquoted URL, escape or single character that starts the text.
std::size_t token_length(std::string_view css) {
  if (is_quote(css.front())) return length_through(css, 1, css.front(), '\n');
  if ((css.front() == 'u' || css.front() == 'U') && starts_unquoted_url(css))
    return length_through(css, 4, ')', ')');
  return css.front() == '\\' && css.size() > 1 ? 2 : 1;
}

/// `css` starts just after the backslash, and is not empty.
void take_escape(std::string_view& css, std::string& name) {
  const std::string_view digits = css.substr(0, 6);
  std::uint32_t code = 0;
  const char* const end =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
  if (end == digits.data()) {
    name += css.front();
    css.remove_prefix(1);
    return;
  }
  append_utf8(name, code == 0 || code > 0x10ffff ? 0xfffd : code);
  css.remove_prefix(static_cast<std::size_t>(end - digits.data()));
  if (css.substr(0, 1).find_first_of(white_space) == 0) css.remove_prefix(1);
}

}  // namespace

std::string without_comments(std::string_view css) {
  std::string kept;
  while (!css.empty()) {
    std::size_t length = token_length(css);
    if (css.starts_with("/*")) {
      length = std::min(css.find("*/", 2), css.size() - 2) + 2;
      // A comment parts two names, though it is no white space: "no/**/ne" is not "none".
      if (!kept.empty() && continues_name(kept.back()) && length < css.size() &&
          continues_name(css[length])) {
        kept += ' ';
      }
    } else if (css.starts_with("<!--") || css.starts_with("-->")) {
      length = css.front() == '<' ? 4 : 3;
    } else {
      kept += css.substr(0, length);
    }
    css.remove_prefix(length);
  }
  return kept;
}

CssPart take_until(std::string_view& css, std::string_view stops) {
  constexpr std::string_view openers = "({[";
  constexpr std::string_view closers = ")}]";
  std::string awaited;
  std::size_t end = 0;
  for (; end < css.size(); end += token_length(css.substr(end))) {
    const char c = css[end];
    if (awaited.empty() && stops.find(c) != std::string_view::npos) break;
    if (const std::size_t kind = openers.find(c); kind != std::string_view::npos) {
      awaited += closers[kind];
    } else if (awaited.ends_with(c)) {
      awaited.pop_back();
    }
  }
  const CssPart taken{trim(css.substr(0, end)), end < css.size() ? css[end] : '\0'};
  css.remove_prefix(std::min(end + 1, css.size()));
  return taken;
}

std::string take_identifier(std::string_view& css) {
  const std::size_t first = css.starts_with('-') ? 1 : 0;
  if (first >= css.size() || !(starts_name(css[first]) || css[first] == '-')) return {};
  std::string name;
  while (!css.empty() && continues_name(css.front())) {
    const char c = css.front();
    css.remove_prefix(1);
    if (c == '\\' && !css.empty()) {
      take_escape(css, name);
    } else {
      name += c;
    }
  }
  return name;
}

std::string_view unquoted(std::string_view text) {
  const bool is_string = text.size() >= 2 && is_quote(text.front()) && text.back() == text.front();
  return is_string ? text.substr(1, text.size() - 2) : text;
}

bool is_keyword(std::string_view text, std::string_view keyword) {
  return text.size() == keyword.size() && to_lower(text) == keyword;
}

bool is_inheriting_keyword(std::string_view text) {
  return is_keyword(text, "inherit") || is_keyword(text, "unset") || is_keyword(text, "revert") ||
         is_keyword(text, "revert-layer");
}

std::optional<CssFunction> parse_function(std::string_view text) {
  const std::string name = take_identifier(text);
  if (name.empty() || !text.starts_with('(')) return std::nullopt;
  text.remove_prefix(1);
  const std::string_view arguments = take_until(text, ")").text;
  return CssFunction{to_lower(name), arguments, trim(text)};
}

std::optional<Dimension> parse_dimension(std::string_view text) {
  const std::string_view literal = Scanner(text, NumberMode::exact).peek_number();
  if (literal.empty() || !text.starts_with(literal)) return std::nullopt;
  try {
    const double value = Number::parse(literal).to_double();
    if (!std::isfinite(value)) return std::nullopt;
    return Dimension{value, text.substr(literal.size())};
  } catch (const Error& error) {
    if (error.code() == ErrorCode::cancelled) throw;
    return std::nullopt;
  }
}

}  // namespace truecurve::formats::svg
