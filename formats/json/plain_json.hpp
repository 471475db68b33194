// A quick reader for the JSON that programs mostly write. It declines all else, errors included.
#pragma once

#include <charconv>
#include <string_view>
#include <system_error>

namespace truecurve::formats {

/// Reads JSON whose strings are ASCII without escapes. It sends `Events` what nlohmann's SAX parser
/// would, and relies on it to bound the depth.
template <class Events>
class PlainJsonReader {
 public:
  PlainJsonReader(std::string_view text, Events& events)
      : at_(text.data()), end_(text.data() + text.size()), events_(&events) {}

  /// False if it declines, which it may do after some events.
  bool read() {
    if (!value()) return false;
    skip_spaces();
    return at_ == end_;
  }

 private:
  [[nodiscard]] char peek() const { return at_ == end_ ? '\0' : *at_; }

  void skip_spaces() {
    while (peek() == ' ' || peek() == '\t') ++at_;
  }

  bool take(char wanted) {
    skip_spaces();
    if (peek() != wanted) return false;
    ++at_;
    return true;
  }

  bool take_word(std::string_view word) {
    if (!std::string_view(at_, end_).starts_with(word)) return false;
    at_ += word.size();
    return true;
  }

  bool value() {
    if (take('[')) return events_->start_array(0) && elements() && events_->end_array();
    if (take('{')) return events_->start_object(0) && members() && events_->end_object();
    if (std::string_view text; peek() == '"') return string(text) && events_->string(text);
    if (take_word("true")) return events_->boolean(true);
    if (take_word("false")) return events_->boolean(false);
    return take_word("null") ? events_->null() : number();
  }

  bool elements() {
    if (take(']')) return true;
    do {
      if (!value()) return false;
    } while (take(','));
    return take(']');
  }

  bool members() {
    if (take('}')) return true;
    do {
      std::string_view name;
      if (!(string(name) && events_->key(name) && take(':') && value())) return false;
    } while (take(','));
    return take('}');
  }

  bool string(std::string_view& text) {
    if (!take('"')) return false;
    const char* const begin = at_;
    for (; peek() != '"'; ++at_) {
      if (peek() < ' ' || peek() > '~' || peek() == '\\') return false;
    }
    text = {begin, at_++};
    return true;
  }

  bool number() {
    const auto is_digit = [&](const char* at) { return at != end_ && *at >= '0' && *at <= '9'; };
    // from_chars takes more than JSON does: "inf", ".5", "01" and "1.".
    const char* const first = peek() == '-' ? at_ + 1 : at_;
    const char* point = first;
    while (is_digit(point)) ++point;
    if (point == first || (*first == '0' && point != first + 1)) return false;
    if (point != end_ && *point == '.' && !is_digit(point + 1)) return false;

    double result = 0;
    const auto [after, error] = std::from_chars(at_, end_, result);
    if (error != std::errc()) return false;
    at_ = after;
    return events_->add_number(after == point && result == 0 ? 0.0
                                                             : result);  // "-0" is an integer.
  }

  const char* at_;
  const char* end_;
  Events* events_;
};

}  // namespace truecurve::formats
