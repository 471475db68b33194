// JSON Lines, and what to say of JSON that is laid out otherwise.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/text/line_reader.hpp"

namespace truecurve::formats {

/// Gives the lines that are to be answered. It skips blank ones, and all but the first of
/// a run of pretty-printed JSON, so that this is refused once. It never reads ahead.
class JsonLinesReader {
 public:
  explicit JsonLinesReader(LineReader::Source source);

  std::optional<TextLine> next();

 private:
  [[nodiscard]] bool continues_value(std::string_view line) const;

  LineReader lines_;
  std::string open_brackets_;  // Of the value that is being skipped.
  // Of the last line: whether it continued a value, and whether it ended an object with a comma.
  bool has_skipped_ = false;
  bool expects_element_ = false;
};

/// What to add to the error for a line that is an array or starts pretty-printed JSON. It is empty
/// for any other.
std::string_view json_lines_advice(std::string_view line);

}  // namespace truecurve::formats
