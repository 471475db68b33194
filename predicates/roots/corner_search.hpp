// Isolating the solutions of two equations p(u) + q(v) = 0 whose terms differ hugely in size.
//
// Such a system is seldom ill-conditioned, but its solutions may lie at 2^-2000, where doubles do
// not reach, and two of them may agree in u to as many bits, which gives its eliminants clusters.
// So the search is in both unknowns at once, and bisects their logarithms.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "predicates/polynomial/polynomial.hpp"

namespace truecurve::detail {

inline constexpr int max_separable_degree = 10;

/// Equation e is `sides[0][e](u) = sides[1][e](v)`.
using SeparableSystem = std::array<const std::array<Polynomial, 2>*, 2>;

/// The numbers within `radius` of `middle`, times 2^exponent.
struct ScaledRange {
  double middle;
  double radius;
  int exponent;
};

/// Holds one solution, at which the Jacobian is regular.
using SolutionBox = std::array<ScaledRange, 2>;

/// Every solution with 0 <= u <= limits[0] and 0 <= v <= limits[1], of which none is on the border.
/// Nothing if doubles cannot prove that. The limits are in [1/4, 1), and have at most 32 bits.
std::optional<std::vector<SolutionBox>> search_corner(const SeparableSystem& system,
                                                      const std::array<double, 2>& limits);

}  // namespace truecurve::detail
