#include "predicates/roots/corner_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "predicates/roots/box_expansion.hpp"
#include "predicates/roots/dominance.hpp"

namespace truecurve::detail {
namespace {

using LogBox = std::array<LogRange, 2>;
using ExpandedSystem = std::array<BoxExpansion, 2>;

/// Equations are expanded on a box that is larger than the one to be settled, which takes up this
/// share of each side. A solution near the border can then be proved from either side.
constexpr double inner_reach = 0.875;

/// The end of a box at this `rough_log`, over 2^unit. Below 2^-200 it becomes zero.
double from_rough_log(double log, int unit) {
  const double whole = std::floor(log);
  return WideDouble{(1 + (log - whole)) / 2, static_cast<int>(whole) + 1}.in_units(unit);
}

SeparableTerms<WideDouble> wide_terms(const Polynomial& in_u, const Polynomial& in_v, int degree) {
  SeparableTerms<WideDouble> terms{degree, WideDouble::truncated(in_u[0] - in_v[0]), {}};
  for (int k = 0; k < degree; ++k) {
    terms.powers[0][k] = WideDouble::truncated(in_u[k + 1]);
    terms.powers[1][k] = WideDouble::truncated(in_v[k + 1]);
    terms.powers[1][k].mantissa *= -1;
  }
  return terms;
}

/// The system times the inverse of its Jacobian at the centre, as nearly as doubles give that.
std::optional<ExpandedSystem> preconditioned(const ExpandedSystem& system) {
  const auto& [f, g] = system;
  const double determinant = (f.slope(0) * g.slope(1)) - (f.slope(1) * g.slope(0));
  if (!(std::abs(determinant) > 0x1p-200)) return std::nullopt;
  const double inverse = 1 / determinant;
  return ExpandedSystem{BoxExpansion::combined(g.slope(1) * inverse, f, -f.slope(1) * inverse, g),
                        BoxExpansion::combined(-g.slope(0) * inverse, f, f.slope(0) * inverse, g)};
}

/// A guess at a zero, by Newton's method from the centre.
std::array<double, 2> newton_guess(const ExpandedSystem& system) {
  const auto& [f, g] = system;
  std::array<double, 2> at{0, 0};
  for (int steps = 0; steps < 8; ++steps) {
    const std::array of_f{f.slope_at(0, at[0]), f.slope_at(1, at[1])};
    const std::array of_g{g.slope_at(0, at[0]), g.slope_at(1, at[1])};
    const double determinant = (of_f[0] * of_g[1]) - (of_f[1] * of_g[0]);
    const std::array value{value_of(f.value_at(at)), value_of(g.value_at(at))};
    const std::array step{((value[0] * of_g[1]) - (value[1] * of_f[1])) / determinant,
                          ((value[1] * of_f[0]) - (value[0] * of_g[0])) / determinant};
    at = {std::clamp(at[0] - step[0], -1.0, 1.0), std::clamp(at[1] - step[1], -1.0, 1.0)};
    if (std::abs(step[0]) + std::abs(step[1]) < 0x1p-28) break;
  }
  return at;
}

/// The one solution in a box, if this can be proved. With H the preconditioned system, the map
/// z - H(z) must at least halve distances on the square, in the maximum norm. It then has at most
/// one fixed point, and by Banach's theorem it has one within 2 |H(z)| of z, if that much of the
/// plane is in the square.
std::optional<SolutionBox> sole_solution(const ExpandedSystem& system, SolutionBox box) {
  if (!(system[0].distance_from(0) < 0.5 && system[1].distance_from(1) < 0.5)) return std::nullopt;
  const std::array<double, 2> at = newton_guess(system);
  double distance = 0;
  for (const BoxExpansion& equation : system) {
    const Approx residual = equation.value_at(at);
    check_bound(residual, equation.error());
    distance = max_or_nan(distance, 2 * (std::abs(value_of(residual)) + equation.error()));
  }
  for (int unknown = 0; unknown < 2; ++unknown) {
    if (!(safe_bound(std::abs(at[unknown]) + distance) < 1)) return std::nullopt;
    // The new middle is below 2, and rounds twice.
    ScaledRange& range = box[unknown];
    range.middle += range.radius * at[unknown];
    range.radius = safe_bound((range.radius * distance) + (4 * roundoff));
  }
  return box;
}

class CornerSearch {
 public:
  explicit CornerSearch(const SeparableSystem& system) {
    int degree = 1;
    Bits length = 0;
    for (const auto* side : system) {
      for (const Polynomial& p : *side) {
        degree = std::max(degree, p.degree());
        for (const Integer& c : p.coefficients()) length = std::max(length, bit_length(c));
      }
    }
    for (int e = 0; e < 2; ++e)
      equations_[e] = wide_terms((*system[0])[e], (*system[1])[e], degree);
    floor_ = -static_cast<double>(std::bit_ceil((degree + 1) * std::min(length, longest)));
    boxes_left_ = 2048 * degree;
    tests_.reserve(2 + degree);
    for (const auto& equation : equations_) tests_.emplace_back(equation);
    for (int power = 1; power <= degree; ++power)
      tests_.emplace_back(equations_[0], equations_[1], power);
  }

  std::optional<std::vector<SolutionBox>> run(const std::array<double, 2>& limits) {
    if (!search({{{floor_, rough_log(limits[0])}, {floor_, rough_log(limits[1])}}}))
      return std::nullopt;
    return std::move(found_);
  }

 private:
  /// Keeps every exponent far from that of zero.
  static constexpr Bits longest = 1U << 16U;
  static constexpr double least_width = 0x1p-24;

  static double width_of(const LogRange& range) { return range.upper - range.lower; }

  /// False to give up.
  bool search(const LogBox& box) {
    if (--boxes_left_ < 0) return false;
    if (is_dominated(box)) return true;
    const SolutionBox outer{around(box[0]), around(box[1])};
    const ExpandedSystem system{BoxExpansion(equations_[0], outer),
                                BoxExpansion(equations_[1], outer)};
    if (is_excluded(system) || is_settled(system, box, outer)) return true;

    const int unknown = unknown_to_cut(system, box);
    const LogRange& range = box[unknown];
    if (width_of(range) < (range.lower == floor_ ? 1 : least_width)) return false;
    LogBox below = box;
    LogBox above = box;
    below[unknown].upper = above[unknown].lower = (range.lower + range.upper) / 2;
    return search(below) && search(above);
  }

  [[nodiscard]] bool is_dominated(LogBox box) const {
    if (width_of(box[0]) + width_of(box[1]) < 2) return false;
    for (LogRange& range : box) {
      if (range.lower == floor_) range.lower = -std::numeric_limits<double>::infinity();
    }
    return std::ranges::any_of(tests_, [&](const DominanceTest& t) { return t.excludes(box); });
  }

  /// Its inner part holds the range. The ends are below 1, so 4u covers the roundings.
  [[nodiscard]] ScaledRange around(const LogRange& range) const {
    const int exponent = static_cast<int>(std::floor(range.upper)) + 1;
    const double lower = range.lower == floor_ ? 0 : from_rough_log(range.lower, exponent);
    const double upper = from_rough_log(range.upper, exponent);
    return {(lower + upper) / 2, ((upper - lower + (4 * roundoff)) / 2) * (1.001 / inner_reach),
            exponent};
  }

  static bool is_excluded(const ExpandedSystem& system) {
    return system[0].excludes_zero(inner_reach) || system[1].excludes_zero(inner_reach);
  }

  /// Whether the box is proved to hold no solution, or one, which is then recorded.
  bool is_settled(const ExpandedSystem& system, const LogBox& box, const SolutionBox& outer) {
    const auto balanced = preconditioned(system);
    if (!balanced) return false;
    if (is_excluded(*balanced)) return true;
    for (const LogRange& range : box) {
      if (range.lower == floor_ || width_of(range) > 8) return false;
    }
    const auto solution = sole_solution(*balanced, outer);
    if (!solution) return false;
    bool is_inside = true;
    for (int unknown = 0; unknown < 2; ++unknown) {
      const auto [middle, radius, exponent] = (*solution)[unknown];
      const double above_lower = middle - from_rough_log(box[unknown].lower, exponent);
      const double below_upper = from_rough_log(box[unknown].upper, exponent) - middle;
      const double depth = std::min(above_lower, below_upper);
      if (depth < -2 * radius) return true;
      is_inside = is_inside && depth > 2 * radius;
    }
    if (is_inside) found_.push_back(*solution);
    return is_inside;
  }

  /// The wider one, but an unknown counts only as far as it moves one of the equations.
  static int unknown_to_cut(const ExpandedSystem& system, const LogBox& box) {
    std::array<double, 2> share{0, 0};
    for (const BoxExpansion& equation : system) {
      const std::array moves{equation.variation(0, 1), equation.variation(1, 1)};
      const double total = moves[0] + moves[1] + underflow_error;
      share = {std::max(share[0], moves[0] / total), std::max(share[1], moves[1] / total)};
    }
    return share[0] * width_of(box[0]) >= share[1] * width_of(box[1]) ? 0 : 1;
  }

  std::array<SeparableTerms<WideDouble>, 2> equations_{};
  std::vector<DominanceTest> tests_;
  double floor_;  ///< A range that starts at this logarithm reaches down to zero.
  int boxes_left_;
  std::vector<SolutionBox> found_;
};

}  // namespace

std::optional<std::vector<SolutionBox>> search_corner(const SeparableSystem& system,
                                                      const std::array<double, 2>& limits) {
  frequent_checkpoint();
  return CornerSearch(system).run(limits);
}

}  // namespace truecurve::detail
