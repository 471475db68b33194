// Input in any Unicode encoding, as UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace truecurve::formats {

/// Turns a stream of bytes into UTF-8, chunk by chunk. UTF-16 and UTF-32 are known by their
/// byte-order mark, which is dropped, or by the zero bytes of an ASCII first character; their bad
/// code units become U+FFFD. Anything else passes through unchecked, for the parser to judge.
class Decoder {
 public:
  /// Appends the text of `bytes` to `out`, holding back a character that is not yet complete.
  void feed(std::string_view bytes, std::string& out);
  /// Appends what was held back, at the end of the stream.
  void finish(std::string& out);

 private:
  void detect();
  void decode_pending(std::string& out);
  [[nodiscard]] std::uint32_t unit_at(std::size_t offset) const;

  std::string pending_;
  std::size_t unit_size_ = 0;  // 0 until the encoding is known.
  bool big_endian_ = false;
};

/// A whole file through a `Decoder`.
std::string decode_text(std::string_view bytes);

/// `code` is at most 0x10ffff.
void append_utf8(std::string& out, std::uint32_t code);

/// The length of the well-formed UTF-8 character that `text` starts with; 0 if there is none.
std::size_t utf8_character_length(std::string_view text);

}  // namespace truecurve::formats
