#pragma once

#include "truecurve/number.hpp"

namespace truecurve::formats {

/// Throws if the map is singular.
inline Affine inverse_of(const Affine& map) {
  const Number det = map.a * map.d - map.b * map.c;
  const Affine linear{.a = map.d / det, .b = -map.b / det, .c = -map.c / det, .d = map.a / det};
  return linear * Affine{.e = -map.e, .f = -map.f};
}

}  // namespace truecurve::formats
