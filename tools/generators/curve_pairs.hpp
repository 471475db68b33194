// Pairs of curves that are built to be hard to intersect.
#pragma once

#include <string_view>

#include "tools/generators/curves.hpp"

namespace truecurve::fuzz {

struct CurvePair {
  RawCurve a;
  RawCurve b;
  std::string_view family{};  ///< The construction that made it.
};

/// Any bytes give a valid pair.
CurvePair draw_pair(Choices& choices, const Budget& budget);

}  // namespace truecurve::fuzz
