// Judges another library's answers against the true ones. docs/oracle.md gives the rules.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "truecurve/offset.hpp"
#include "truecurve/region.hpp"
#include "truecurve/roots.hpp"

namespace truecurve {

/// A point as another library gave it. Whichever of `s`, `t` and `point` are there are checked.
struct ClaimedPoint {
  std::optional<double> s{};
  std::optional<double> t{};
  std::optional<RoundedPoint> point{};
  std::size_t a_piece = 0;
  std::size_t b_piece = 0;
};

/// The parameters at the two ends of a shared stretch, in either order.
struct ClaimedOverlap {
  std::array<double, 2> s{};
  std::optional<std::array<double, 2>> t{};
  std::size_t a_piece = 0;
  std::size_t b_piece = 0;
};

/// The lists may be in any order.
struct Claim {
  std::vector<ClaimedPoint> points{};
  std::vector<ClaimedOverlap> overlaps{};  ///< Not for `check_nearest`.
  std::optional<double> distance{};        ///< Only for `check_nearest`.
};

struct CheckOptions {
  /// A distance. If it is given, `relative_tolerance` is not used.
  std::optional<double> tolerance{};
  /// A share of the size of the input.
  double relative_tolerance = 1e-6;
};

enum class FaultKind {
  missed,      ///< A true point, or true area, that the claim lacks.
  spurious,    ///< A claimed point, or claimed area, that is not true.
  duplicate,   ///< A second claim of one true point.
  inaccurate,  ///< A claim near a true point, but not within the tolerance.
  overlap,     ///< A shared stretch that is missed, false, or has a wrong end.
};

/// The name of the enumerator.
TRUECURVE_API const char* name_of(FaultKind kind) noexcept;

struct Fault {
  FaultKind kind = FaultKind::missed;
  /// Whether a change of the input within the tolerance could excuse it.
  bool fragile = false;
  /// Where the claim and the truth each put the thing at fault, if they have it. A root is (x, 0).
  std::optional<RoundedPoint> claimed{};
  std::optional<RoundedPoint> truth{};
  /// Its position in the claim's list of points, overlaps or roots.
  std::optional<std::size_t> index{};
  /// How far the claim is from the truth, where there are both.
  std::optional<double> error{};
  /// That error, in units of the spacing of doubles at the input's largest coordinate, or at a
  /// root.
  std::optional<double> ulps{};
};

struct Verdict {
  std::vector<Fault> faults;
  /// The greatest error among the claims that were matched, those within the tolerance too.
  double max_error = 0;
  double max_ulps = 0;
  /// Whether a change of the input within the tolerance was found to alter the answer.
  bool fragile = false;
  double tolerance = 0;  ///< The distance that was used.
  /// For a boolean, the area of the symmetric difference between the claim and the truth.
  std::optional<double> wrong_area;

  [[nodiscard]] bool agrees() const noexcept { return faults.empty(); }
};

// A number in a claim that is not finite is a fault. These throw for a tolerance that is negative
// or not finite, a claimed point with no field, a piece that the curve lacks, and input beyond the
// range of doubles.

TRUECURVE_API Verdict check_intersect(const Curve& a, const Curve& b, const Claim& claim,
                                      const CheckOptions& options = {});
/// `s` and `t` may be either way round.
TRUECURVE_API Verdict check_self_intersect(const Curve& curve, const Claim& claim,
                                           const CheckOptions& options = {});
/// The distance alone is enough, and so is any one of several ties.
TRUECURVE_API Verdict check_nearest(const Curve& curve, const Point& point, const Claim& claim,
                                    const CheckOptions& options = {});
/// A multiple root may be claimed up to that many times. Throws for the zero polynomial.
TRUECURVE_API Verdict check_roots(const std::vector<Number>& coefficients, const RootRange& range,
                                  const std::vector<double>& claim,
                                  const CheckOptions& options = {});
/// The point of a fault is proved to be inside just one of the claim and the truth.
TRUECURVE_API Verdict check_boolean(BooleanOperation operation, const Region& a, const Region& b,
                                    const Region& claim, const CheckOptions& options = {});
/// A fault's point is proved to be on the wrong side, and further than the tolerance from the true
/// boundary. Without `options.tolerance`, the style's is used if it has one. It must not be 0.
TRUECURVE_API Verdict check_offset(const Region& region, const Number& distance,
                                   const OffsetStyle& style, const Region& claim,
                                   const CheckOptions& options = {});
/// As `check_offset`.
TRUECURVE_API Verdict check_stroke(const Curve& curve, const Number& width,
                                   const StrokeStyle& style, const Region& claim,
                                   const CheckOptions& options = {});

}  // namespace truecurve
