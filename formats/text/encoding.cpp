#include "formats/text/encoding.hpp"

#include <array>
#include <bit>

namespace truecurve::formats {
namespace {

using namespace std::string_view_literals;

constexpr std::uint32_t replacement_character = 0xfffd;
constexpr std::size_t longest_mark = 4;

struct ByteOrderMark {
  std::string_view bytes;
  std::size_t unit_size;
  bool big_endian;
};

// UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
constexpr std::array<ByteOrderMark, 5> byte_order_marks{{
    {.bytes = "\xff\xfe\0\0"sv, .unit_size = 4, .big_endian = false},
    {.bytes = "\0\0\xfe\xff"sv, .unit_size = 4, .big_endian = true},
    {.bytes = "\xff\xfe"sv, .unit_size = 2, .big_endian = false},
    {.bytes = "\xfe\xff"sv, .unit_size = 2, .big_endian = true},
    {.bytes = "\xef\xbb\xbf"sv, .unit_size = 1, .big_endian = false},
}};

bool is_surrogate(std::uint32_t unit) { return unit >= 0xd800 && unit < 0xe000; }
bool is_high_surrogate(std::uint32_t unit) { return unit >= 0xd800 && unit < 0xdc00; }
bool is_low_surrogate(std::uint32_t unit) { return unit >= 0xdc00 && unit < 0xe000; }
bool is_scalar_value(std::uint32_t code) { return code <= 0x10ffff && !is_surrogate(code); }

std::size_t utf8_length(std::uint32_t code) {
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

}  // namespace

void append_utf8(std::string& out, std::uint32_t code) {
  constexpr std::array<std::uint32_t, 4> lead_bits{0x00, 0xc0, 0xe0, 0xf0};
  std::size_t trailing = utf8_length(code) - 1;
  out += static_cast<char>(lead_bits[trailing] | (code >> (6 * trailing)));
  while (trailing-- > 0) out += static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3fU));
}

void Decoder::feed(std::string_view bytes, std::string& out) {
  if (unit_size_ == 1) {
    out += bytes;
    return;
  }
  pending_ += bytes;
  if (unit_size_ == 0) {
    // A short first line of plain text must not wait for more bytes, or a co-process would stall.
    const bool plain_line = pending_.size() >= 2 && pending_.back() == '\n' &&
                            pending_.find('\0') == std::string::npos &&
                            static_cast<unsigned char>(pending_.front()) < 0x80;
    if (pending_.size() < longest_mark && !plain_line) return;
    detect();
  }
  decode_pending(out);
}

void Decoder::finish(std::string& out) {
  if (unit_size_ == 0) detect();
  decode_pending(out);
  if (!pending_.empty()) append_utf8(out, replacement_character);
  pending_.clear();
}

void Decoder::detect() {
  for (const ByteOrderMark& mark : byte_order_marks) {
    if (pending_.starts_with(mark.bytes)) {
      unit_size_ = mark.unit_size;
      big_endian_ = mark.big_endian;
      pending_.erase(0, mark.bytes.size());
      return;
    }
  }
  for (const std::size_t size : {4U, 2U}) {
    for (const bool big_endian : {false, true}) {
      unit_size_ = size;
      big_endian_ = big_endian;
      if (pending_.size() >= size && unit_at(0) > 0 && unit_at(0) < 0x80) return;
    }
  }
  unit_size_ = 1;
}

void Decoder::decode_pending(std::string& out) {
  if (unit_size_ == 1) {
    out += pending_;
    pending_.clear();
    return;
  }
  std::size_t offset = 0;
  for (; offset + unit_size_ <= pending_.size(); offset += unit_size_) {
    std::uint32_t code = unit_at(offset);
    if (unit_size_ == 2 && is_high_surrogate(code)) {
      if (offset + 4 > pending_.size()) break;
      if (const std::uint32_t low = unit_at(offset + 2); is_low_surrogate(low)) {
        code = 0x10000 + ((code - 0xd800) << 10U) + (low - 0xdc00);
        offset += 2;
      }
    }
    append_utf8(out, is_scalar_value(code) ? code : replacement_character);
  }
  pending_.erase(0, offset);
}

std::uint32_t Decoder::unit_at(std::size_t offset) const {
  std::uint32_t unit = 0;
  for (std::size_t i = 0; i < unit_size_; ++i) {
    const char byte = pending_[offset + (big_endian_ ? i : unit_size_ - 1 - i)];
    unit = (unit << 8U) | static_cast<unsigned char>(byte);
  }
  return unit;
}

std::string decode_text(std::string_view bytes) {
  std::string text;
  Decoder decoder;
  decoder.feed(bytes, text);
  decoder.finish(text);
  return text;
}

std::size_t utf8_character_length(std::string_view text) {
  if (text.empty()) return 0;
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return 1;
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return 0;
  std::uint32_t code = lead & (0x7fU >> length);
  for (const char c : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xc0U) != 0x80) return 0;
    code = (code << 6U) | (byte & 0x3fU);
  }
  return is_scalar_value(code) && utf8_length(code) == length ? length : 0;
}

}  // namespace truecurve::formats
