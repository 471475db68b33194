// The distances by which one case is judged.
#pragma once

#include <array>

#include "kernel/check/approximate_curve.hpp"
#include "truecurve/check.hpp"

namespace truecurve::detail::oracle {

struct Scale {
  /// `size` is the extent of the input, and `magnitude` its largest coordinate.
  Scale(const CheckOptions& options, double size, double magnitude);
  Scale(const CheckOptions& options, const Box& input);

  /// An empty verdict that records this tolerance.
  [[nodiscard]] Verdict verdict() const;
  /// The perturbations to try: vectors no longer than the tolerance, in eight directions.
  [[nodiscard]] std::array<Point, 8> moves() const;

  double tolerance;
  /// Points further apart than this are different points, rather than one point misplaced.
  double match_radius;
  double ulp;
  double extent;  ///< The size of the input.
};

Box box_of_both(const ApproximateCurve& a, const ApproximateCurve& b);
inline Curve moved_by(const Curve& curve, const Point& move) {
  return curve.transformed({.e = move.x, .f = move.y});
}
/// The true distance, rounded. It is infinite from a spot that is not finite.
double distance_to(const Curve& curve, const Spot& spot);
/// The distance to the rounded nearest point. That is far quicker for a spot that is nearly on the
/// curve, whose true distance takes exact arithmetic to round.
double rough_distance_to(const Curve& curve, const Spot& spot);
/// Whether `distance_to` is at most `limit`, mostly at the cost of the rough one.
bool is_within(const Curve& curve, const Spot& spot, double limit);

/// Where a claim puts its point: by its coordinates, or else by `s`, or else by `t`.
Spot spot_claimed(const ClaimedPoint& claim, const ApproximateCurve& a, const ApproximateCurve& b);

}  // namespace truecurve::detail::oracle
