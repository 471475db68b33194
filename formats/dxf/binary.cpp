#include "formats/dxf/binary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <iterator>

#include "formats/dxf/limits.hpp"
#include "formats/text/double_text.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats::dxf {
namespace {

constexpr std::string_view sentinel{"AutoCAD Binary DXF\r\n\x1a\0", 22};

enum class Stored : std::uint8_t { text, real, byte, int16, int32, int64, chunk };

Stored storage_of(int code) {
  struct Codes {
    int first;
    int last;
    Stored stored;
  };
  using enum Stored;
  static constexpr auto table = std::to_array<Codes>({{10, 59, real},
                                                      {60, 79, int16},
                                                      {90, 99, int32},
                                                      {110, 149, real},
                                                      {160, 169, int64},
                                                      {170, 179, int16},
                                                      {210, 239, real},
                                                      {270, 289, int16},
                                                      {290, 299, byte},
                                                      {310, 319, chunk},
                                                      {370, 389, int16},
                                                      {400, 409, int16},
                                                      {420, 429, int32},
                                                      {440, 459, int32},
                                                      {460, 469, real},
                                                      {1004, 1004, chunk},
                                                      {1010, 1059, real},
                                                      {1060, 1070, int16},
                                                      {1071, 1071, int32}});
  const auto* const found = std::ranges::lower_bound(table, code, {}, &Codes::last);
  return found != table.end() && found->first <= code ? found->stored : text;
}

class BinaryReader {
 public:
  explicit BinaryReader(std::string_view bytes) : size_(bytes.size()), rest_(bytes) {
    if (take(sentinel.size()) != sentinel) fail(ErrorCode::syntax, "its first line is damaged");
    // The first code is 0 or 999. Until R13 a code is one byte, or 255 and then two.
    has_short_codes_ =
        !rest_.starts_with(std::string_view("\0\0", 2)) && !rest_.starts_with("\xe7\x03");
  }

  std::string text() && {
    for (std::size_t groups = 0; !rest_.empty(); ++groups) {
      detail::frequent_checkpoint();
      if (groups == max_groups)
        fail(ErrorCode::limit_exceeded,
             fmt::format("it is past the limit of {} groups", max_groups));
      const int code = read_code();
      fmt::format_to(std::back_inserter(text_), "{}\n", code);
      add_value(storage_of(code));
      if (code == 0 && text_.ends_with("\nEOF")) break;
      text_ += '\n';
    }
    return std::move(text_);
  }

 private:
  [[noreturn]] void fail(ErrorCode code, std::string_view cause) const {
    throw Error(code, fmt::format("byte {}: binary DXF: {}", size_ - rest_.size(), cause));
  }

  std::string_view take(std::size_t count) {
    if (count > rest_.size())
      fail(ErrorCode::syntax, "the file ends inside a group: it is cut short");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  /// Little-endian.
  template <class Integer>
  Integer read() {
    const std::string_view bytes = take(sizeof(Integer));
    std::uint64_t value = 0;
    for (std::size_t i = bytes.size(); i-- > 0;)
      value = (value << 8U) | static_cast<unsigned char>(bytes[i]);
    return static_cast<Integer>(value);
  }

  int read_code() {
    constexpr int escape = 255;
    const int code = has_short_codes_ ? read<std::uint8_t>() : escape;
    return code == escape ? read<std::int16_t>() : code;
  }

  void add_value(Stored stored) {
    switch (stored) {
      case Stored::text:
        std::ranges::replace_copy(take(rest_.find('\0')), std::back_inserter(text_), '\n', ' ');
        take(1);
        break;
      case Stored::real:
        append_double(text_, std::bit_cast<double>(read<std::uint64_t>()));
        break;
      case Stored::byte:
        text_ += std::to_string(read<std::uint8_t>());
        break;
      case Stored::int16:
        text_ += std::to_string(read<std::int16_t>());
        break;
      case Stored::int32:
        text_ += std::to_string(read<std::int32_t>());
        break;
      case Stored::int64:
        text_ += std::to_string(read<std::int64_t>());
        break;
      case Stored::chunk:
        take(read<std::uint8_t>());
        break;
    }
  }

  std::size_t size_;
  std::string_view rest_;
  bool has_short_codes_ = false;
  std::string text_;
};

}  // namespace

bool is_binary_dxf(std::string_view bytes) { return bytes.starts_with("AutoCAD Binary DXF"); }

std::string binary_to_text(std::string_view bytes) { return BinaryReader(bytes).text(); }

}  // namespace truecurve::formats::dxf
