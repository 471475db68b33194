#pragma once

#include "truecurve/detail/place.hpp"

namespace truecurve::detail {

struct SharedEnd {
  SpanEnd of_a;
  SpanEnd of_b;
};

/// How far from a shared end, in either parameter, the tangents are relied on to part two spans.
inline constexpr double joint_reach = 0x1p-7;

}  // namespace truecurve::detail
