#include "formats/json/json_lines.hpp"

#include <utility>

#include "formats/json/query.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats {
namespace {

/// Opens and closes the brackets that are outside strings.
void follow_brackets(std::string_view line, std::string& open) {
  constexpr std::size_t deepest = 1000;
  bool is_in_string = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    if (c == '"') is_in_string = !is_in_string;
    if (is_in_string) {
      if (c == '\\') ++i;
    } else if ((c == '[' || c == '{') && open.size() < deepest) {
      open += c;
    } else if ((c == ']' || c == '}') && !open.empty()) {
      open.pop_back();
    }
  }
}

/// The brackets left open by a line that breaks off where a pretty-printer would break it.
std::string brackets_opened_by(std::string_view line) {
  const std::string_view text = trim(line);
  const bool may_break_off = text.starts_with('[') ||
                             (text.starts_with('{') &&
                              (text.ends_with('{') || text.ends_with('[') || text.ends_with(',')));
  std::string open;
  if (may_break_off) follow_brackets(text, open);
  return open;
}

}  // namespace

// One byte past the limit is enough for a long line to be refused.
JsonLinesReader::JsonLinesReader(LineReader::Source source)
    : lines_(std::move(source), max_query_bytes + 1) {}

/// A whole object at the margin is a query of its own, so a co-process that has sent a broken line
/// still gets its next answer. Only the last element of an array can look the same.
bool JsonLinesReader::continues_value(std::string_view line) {
  if (open_brackets_.empty()) return false;
  std::string own;
  follow_brackets(line, own);
  const bool is_whole_object = line.starts_with('{') && trim(line).ends_with('}') && own.empty();
  if (is_whole_object && !std::exchange(expects_element_, false)) {
    open_brackets_.clear();
    return false;
  }
  follow_brackets(line, open_brackets_);
  expects_element_ = open_brackets_.ends_with('[') && trim(line).ends_with("},");
  return true;
}

std::optional<TextLine> JsonLinesReader::next() {
  while (const std::optional<TextLine> line = lines_.next()) {
    if (line->text.size() > max_query_bytes) return line;
    if (trim(line->text).empty()) continue;
    if (continues_value(line->text)) {
      follows_value_ = open_brackets_.empty();
      continue;
    }
    open_brackets_ = brackets_opened_by(line->text);
    expects_element_ = !open_brackets_.empty() && trim(line->text).ends_with("},");
    if (!std::exchange(follows_value_, false) || open_brackets_.empty()) return line;
  }
  return std::nullopt;
}

std::string_view json_lines_advice(std::string_view line) {
  if (trim(line).starts_with('[')) {
    return "; the input is JSON Lines, with one whole object on each line and no array round them, "
           "as from jq -c '.[]'";
  }
  if (brackets_opened_by(line).empty()) return {};
  return "; the input is JSON Lines, with one whole object on each line, as from jq -c .";
}

}  // namespace truecurve::formats
