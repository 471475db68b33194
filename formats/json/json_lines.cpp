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

/// Only what a pretty-printer could have written next counts. So the lines after one that is merely
/// broken are still answered, and a co-process does not wait in vain.
bool JsonLinesReader::continues_value(std::string_view line) const {
  if (open_brackets_.empty()) return false;
  const std::string_view text = trim(line);
  const bool is_in_array = open_brackets_.back() == '[';
  if (text.starts_with('{') && !is_in_array) return false;
  if (line.starts_with(' ') || line.starts_with('\t')) return true;
  if (text.starts_with('{')) return expects_element_ || text.ends_with("},");
  if (text.starts_with(is_in_array ? ']' : '}')) return has_skipped_ || expects_element_;
  return !is_in_array && text.starts_with('"') && text.find("\":") != std::string_view::npos;
}

std::optional<TextLine> JsonLinesReader::next() {
  while (const std::optional<TextLine> line = lines_.next()) {
    if (line->text.size() > max_query_bytes) return line;
    const std::string_view text = trim(line->text);
    if (text.empty()) continue;
    const bool follows_value = has_skipped_ && open_brackets_.empty();
    has_skipped_ = continues_value(line->text);
    expects_element_ = text.ends_with("},");
    if (has_skipped_) {
      follow_brackets(text, open_brackets_);
      continue;
    }
    open_brackets_ = brackets_opened_by(text);
    if (!follows_value || open_brackets_.empty()) return line;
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
