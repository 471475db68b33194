#include "formats/text/double_text.hpp"

#include <fmt/compile.h>

#include <array>
#include <cmath>

namespace truecurve::formats {

std::string format_double(double value) {
  std::string text;
  append_double(text, value);
  return text;
}

void append_double(std::string& out, double value) {
  if (std::isinf(value)) {
    out += value < 0 ? "-Infinity" : "Infinity";
  } else if (value == 0 && std::signbit(value)) {
    out += "-0.0";
  } else {
    std::array<char, 32> buffer{};  // The longest, "-2.2250738585072014e-308", takes 24.
    out.append(buffer.data(), fmt::format_to(buffer.data(), FMT_COMPILE("{}"), value));
  }
}

}  // namespace truecurve::formats
