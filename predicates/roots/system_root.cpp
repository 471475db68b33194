#include "predicates/roots/system_root.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace truecurve::detail {
namespace {

/// The middle is below 2, and the sums and `ceil` move each end outwards by more than they round.
Interval interval_of(const ScaledRange& range) {
  constexpr int places = 60;
  const Integer middle(std::ldexp(range.middle, places));
  const Integer radius(std::ceil(std::ldexp(range.radius, places)) + 2);
  return {middle - radius, middle + radius, static_cast<Bits>(places - range.exponent), 63};
}

Bits accuracy_of(const std::array<Interval, 2>& unknowns) {
  return std::min(unknowns[0].significant_bits(), unknowns[1].significant_bits());
}

}  // namespace

SystemRoot::SystemRoot(const SeparableSystem& system, const SeparableSystem& slopes,
                       const SolutionBox& box)
    : system_(system),
      slopes_(slopes),
      unknowns_{interval_of(box[0]), interval_of(box[1])},
      accuracy_(accuracy_of(unknowns_)) {}

bool SystemRoot::refine(Bits bits) {
  constexpr Bits guard_bits = 47;
  while (accuracy_ < bits) {
    std::array<Interval, 2> next = newton_step(std::min(bits, 3 * accuracy_) + guard_bits);
    const Bits accuracy = accuracy_of(next);
    if (accuracy <= accuracy_) return false;
    unknowns_ = std::move(next);
    accuracy_ = accuracy;
  }
  return true;
}

// By the mean value theorem, each equation p(u) - q(v) is p' du - q' dv at the middle of the box,
// with the slopes taken somewhere in it and (du, dv) the way from the solution. Cramer's rule gives
// that way.
std::array<Interval, 2> SystemRoot::newton_step(Bits precision) const {
  std::array middle{unknowns_[0].middle(precision), unknowns_[1].middle(precision)};
  const auto residual = [&](int e) {
    return (*system_[0])[e](middle[0]) - (*system_[1])[e](middle[1]);
  };
  const auto slopes = [&](int unknown) {
    const auto& [of_f, of_g] = *slopes_[unknown];
    return std::array{of_f(unknowns_[unknown]), of_g(unknowns_[unknown])};
  };
  const auto cross = [](const std::array<Interval, 2>& a, const std::array<Interval, 2>& b) {
    return a[0] * b[1] - a[1] * b[0];
  };
  const std::array values{residual(0), residual(1)};
  const std::array in_u = slopes(0);
  const std::array in_v = slopes(1);
  const Interval determinant = cross(in_v, in_u);
  middle[0] -= cross(in_v, values) / determinant;
  middle[1] -= cross(in_u, values) / determinant;
  return middle;
}

}  // namespace truecurve::detail
