#pragma once

#include <cstdint>

namespace truecurve::formats {

enum class FillRule : std::uint8_t { nonzero, evenodd };

}  // namespace truecurve::formats
