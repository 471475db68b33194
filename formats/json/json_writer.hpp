#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace truecurve::formats {

/// Appends one compact JSON value to a string, placing the commas:
/// `JsonWriter(out).begin_object().key("x").number(0.5).end_object()`.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& out) : out_(&out) {}

  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(std::string_view name);

  /// Bytes that are not UTF-8 become U+FFFD.
  JsonWriter& string(std::string_view text);
  /// Reads back to the same bits. JSON has no infinities, so those are written as strings.
  JsonWriter& number(double value);
  JsonWriter& integer(std::size_t value) { return raw(std::to_string(value)); }
  JsonWriter& boolean(bool value) { return raw(value ? "true" : "false"); }
  JsonWriter& null() { return raw("null"); }
  /// A value that is already JSON.
  JsonWriter& raw(std::string_view json);

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  void begin_value();

  std::string* out_;
  bool after_value_ = false;
};

}  // namespace truecurve::formats
