#pragma once

#include <array>
#include <charconv>

#include "truecurve/number.hpp"

namespace truecurve::bench {

/// Exactly the shortest decimal that rounds to `nearest`, as a file's reader would make it.
inline Number decimal_of(double nearest) {
  std::array<char, 32> text{};
  const char* start = text.data();
  const char* end = std::to_chars(text.data(), text.data() + text.size(), nearest).ptr;
  return Number::parse({start, end});
}

}  // namespace truecurve::bench
