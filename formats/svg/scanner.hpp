#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "formats/text/number_mode.hpp"
#include "truecurve/error.hpp"
#include "truecurve/number.hpp"

namespace truecurve::formats::svg {

/// Reads the tokens of an attribute value. Errors name the byte offset, counted from 0.
class Scanner {
 public:
  Scanner(std::string_view text, NumberMode mode) : text_(text), mode_(mode) { skip_space(); }

  [[nodiscard]] bool at_end() const { return offset_ == text_.size(); }
  [[nodiscard]] bool at_number() const;
  [[nodiscard]] char peek() const { return at_end() ? '\0' : text_[offset_]; }
  /// The text of the number that starts here; empty if none does.
  [[nodiscard]] std::string_view peek_number() const {
    return text_.substr(offset_, number_length());
  }

  /// Each of these also skips the white space that follows.
  bool take(char c);
  Number number();
  /// A run of letters, possibly empty.
  std::string_view word();

  /// A number or an arc's flag, with the comma that may follow it.
  Number list_number();
  bool list_flag();
  Point list_point() { return {.x = list_number(), .y = list_number()}; }

  [[noreturn]] void fail(const std::string& cause, ErrorCode code = ErrorCode::syntax) const;
  [[noreturn]] void expected(std::string_view what) const;

 private:
  void skip_space();
  [[nodiscard]] std::size_t number_length() const;

  std::string_view text_;
  NumberMode mode_;
  std::size_t offset_ = 0;
};

}  // namespace truecurve::formats::svg
