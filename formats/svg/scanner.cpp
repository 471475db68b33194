#include "formats/svg/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

void Scanner::skip_space() {
  offset_ = std::min(text_.find_first_not_of(white_space, offset_), text_.size());
}

bool Scanner::at_number() const {
  const char c = peek();
  return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+';
}

bool Scanner::take(char c) {
  if (at_end() || peek() != c) return false;
  ++offset_;
  skip_space();
  return true;
}

std::size_t Scanner::number_length() const {
  std::size_t end = offset_;
  const auto take_either = [&](char first, char second) {
    const bool found = end < text_.size() && (text_[end] == first || text_[end] == second);
    if (found) ++end;
    return found;
  };
  const auto take_digits = [&] {
    const std::size_t start = end;
    while (end < text_.size() && text_[end] >= '0' && text_[end] <= '9') ++end;
    return end > start;
  };
  take_either('+', '-');
  const bool whole = take_digits();
  const bool fraction = take_either('.', '.') && take_digits();
  if (!whole && !fraction) return 0;
  const std::size_t mantissa_end = end;
  if (take_either('e', 'E')) {
    take_either('+', '-');
    if (!take_digits()) end = mantissa_end;  // The "e" of "1em".
  }
  return end - offset_;
}

Number Scanner::number() {
  const std::string_view literal = peek_number();
  if (literal.empty()) expected("a number");
  Number value;
  try {
    value = Number::parse(literal);
  } catch (const Error& error) {
    fail(error.what(), error.code());
  }
  if (mode_ == NumberMode::nearest_double) {
    if (std::isinf(value.to_double())) {
      fail(excerpt(literal) + " is beyond the range of doubles", ErrorCode::invalid_number);
    }
    value = value.to_double();
  }
  offset_ += literal.size();
  skip_space();
  return value;
}

std::string_view Scanner::word() {
  const std::size_t start = offset_;
  while ((peek() >= 'a' && peek() <= 'z') || (peek() >= 'A' && peek() <= 'Z')) ++offset_;
  const std::string_view letters = text_.substr(start, offset_ - start);
  skip_space();
  return letters;
}

Number Scanner::list_number() {
  Number value = number();
  take(',');
  return value;
}

bool Scanner::list_flag() {
  const bool set = take('1');
  if (!set && !take('0')) expected("an arc flag (0 or 1)");
  take(',');
  return set;
}

void Scanner::fail(const std::string& cause, ErrorCode code) const {
  throw Error(code, fmt::format("offset {}: {}", offset_, cause));
}

void Scanner::expected(std::string_view what) const {
  fail(fmt::format("expected {}, found {}", what,
                   at_end() ? "the end" : excerpt(text_.substr(offset_))));
}

}  // namespace truecurve::formats::svg
