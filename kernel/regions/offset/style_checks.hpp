#pragma once

#include <cmath>
#include <optional>
#include <string>

#include "truecurve/error.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::detail::offsets {

inline void require_finite(const Number& value, const std::string& name) {
  if (std::isinf(value.to_double()))
    throw Error(ErrorCode::invalid_argument, name + " is beyond the range of doubles");
}

inline void require_tolerance(const std::optional<Number>& tolerance) {
  if (tolerance && *tolerance <= 0)
    throw Error(ErrorCode::invalid_argument, "the tolerance must be positive");
}

inline void require_join(Join join, const Number& miter_limit) {
  if (join != Join::round && join != Join::miter && join != Join::bevel)
    throw Error(ErrorCode::invalid_argument, "the join must be round, miter or bevel");
  if (miter_limit < 1)
    throw Error(ErrorCode::invalid_argument, "the miter limit must be at least 1");
}

}  // namespace truecurve::detail::offsets
