// The distances by which one case is judged.
#pragma once

#include <array>

#include "kernel/check/track.hpp"
#include "truecurve/check.hpp"

namespace truecurve::detail::oracle {

struct Scale {
  /// `size` is the extent of the input, and `magnitude` its largest coordinate.
  Scale(const CheckOptions& options, double size, double magnitude);
  Scale(const CheckOptions& options, const Box& input);

  /// One with no fault yet.
  [[nodiscard]] Verdict verdict() const;
  /// Vectors no longer than the tolerance, every eighth of a turn.
  [[nodiscard]] std::array<Point, 8> moves() const;

  double tolerance;
  /// Points further apart than this are different points, rather than one point misplaced.
  double reach;
  double ulp;
};

Box box_of_both(const Track& a, const Track& b);
inline Curve moved_by(const Curve& curve, const Point& move) {
  return curve.transformed({.e = move.x, .f = move.y});
}
/// The true distance, rounded. It is infinite from a spot that is not finite.
double distance_to(const Curve& curve, const Spot& spot);

/// Where a claim puts its point: by its coordinates, or else by `s`, or else by `t`.
Spot spot_claimed(const ClaimedPoint& claim, const Track& a, const Track& b);

}  // namespace truecurve::detail::oracle
