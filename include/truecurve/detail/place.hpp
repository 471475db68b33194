#pragma once

#include <cstdint>

#include "truecurve/number.hpp"

namespace truecurve::detail {

enum class SpanEnd : std::uint8_t { neither, start, finish };

/// A parameter on one span of a curve.
struct Place {
  Enclosure bounds;
  std::uint32_t span = 0;
  SpanEnd end = SpanEnd::neither;
};

}  // namespace truecurve::detail
