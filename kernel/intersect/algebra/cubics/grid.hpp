// Two spans on one integer grid, straight from their doubles or short decimals.
#pragma once

#include <optional>

#include "kernel/curves/filter_span.hpp"
#include "kernel/intersect/algebra/cubics/power_curve.hpp"

namespace truecurve::detail {

/// Both are moved and scaled alike, which keeps their solutions.
struct GridPair {
  /// Control points below 2^12 in size let all of `solve_cubics` run in `Int128`.
  static constexpr int narrow_bits = 12;

  PowerCurve<Int128> a;
  PowerCurve<Int128> b;
  bool is_narrow = false;
};

/// For polynomial spans of degree at most 3. Nothing if they need more than 120 bits, or have other
/// fractions than those.
std::optional<GridPair> on_common_grid(const FilterSpan& a, const FilterSpan& b);

/// A quicker look at one coordinate of such a span. If false, a pair with it is hardly ever narrow.
bool may_be_on_narrow_grid(const FilterSpan& span);

}  // namespace truecurve::detail
