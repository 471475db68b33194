#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/encoding.hpp"

namespace truecurve::formats {

struct TextLine {
  std::string_view text;   ///< UTF-8, without its ending. Valid until the next line is read.
  std::size_t number = 0;  ///< From 1.
};

/// Splits a stream into decoded lines, in bounded memory. A line ends at LF, CRLF or CR.
class LineReader {
 public:
  /// Fills some of the buffer and returns the count, 0 at the end. It is called only when no
  /// whole line is left, so it is the place to flush answers before waiting.
  using Source = std::function<std::size_t(std::span<char>)>;

  /// Only the first `kept_bytes` of a line are kept.
  LineReader(Source source, std::size_t kept_bytes);

  /// Nothing at the end of the stream.
  std::optional<TextLine> next();

 private:
  /// Reads until `decoded_` has unconsumed text. False at the end of the stream.
  bool fill();

  Source source_;
  std::size_t kept_bytes_;
  Decoder decoder_;
  std::vector<char> chunk_;
  std::string decoded_;
  std::size_t consumed_ = 0;
  std::string line_;
  std::size_t line_count_ = 0;
  bool after_carriage_return_ = false;
  bool ended_ = false;
};

}  // namespace truecurve::formats
