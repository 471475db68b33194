#include "kernel/check/scale.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/access.hpp"
#include "kernel/curves/chain.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail::oracle {
namespace {

/// Far from the origin, doubles are too coarse for a tolerance that goes by size alone.
constexpr double least_ulps = 1024;

double usable_tolerance(double value) {
  if (value >= 0 && std::isfinite(value)) return value;
  throw Error(ErrorCode::invalid_argument, "a tolerance must be finite and not negative");
}

double size_of_input(const Box& box) {
  return std::max({box.max_x - box.min_x, box.max_y - box.min_y, 0.0});
}

double magnitude_of_input(const Box& box) {
  return std::max({box.max_x, box.max_y, -box.min_x, -box.min_y, 0.0});
}

bool is_empty_path(const Curve& curve) {
  return curve.kind() == CurveKind::path && Access::chain(curve)->pieces.empty();
}

}  // namespace

Scale::Scale(const CheckOptions& options, double size, double magnitude)
    : ulp(std::nextafter(magnitude, Box::infinity) - magnitude), extent(size) {
  if (!std::isfinite(size) || !std::isfinite(ulp)) {
    throw Error(ErrorCode::limit_exceeded, "the input reaches past the range of doubles");
  }
  tolerance = usable_tolerance(options.tolerance.value_or(
      std::max(usable_tolerance(options.relative_tolerance) * size, least_ulps * ulp)));
  match_radius =
      std::min(std::max(size / 100, 100 * tolerance), std::numeric_limits<double>::max());
}

Scale::Scale(const CheckOptions& options, const Box& input)
    : Scale(options, size_of_input(input), magnitude_of_input(input)) {}

Verdict Scale::verdict() const {
  Verdict result;
  result.tolerance = tolerance;
  return result;
}

std::array<Point, 8> Scale::moves() const {
  // Eight bits of the tolerance keep the moved input's numbers short.
  int exponent = 0;
  const double significand = std::floor(256 * std::frexp(tolerance, &exponent));
  const double axial = std::ldexp(significand, exponent - 8);
  const double diagonal = std::ldexp(std::floor(0.707 * significand), exponent - 8);
  return {{{axial, 0},
           {diagonal, diagonal},
           {0, axial},
           {-diagonal, diagonal},
           {-axial, 0},
           {-diagonal, -diagonal},
           {0, -axial},
           {diagonal, -diagonal}}};
}

Box box_of_both(const ApproximateCurve& a, const ApproximateCurve& b) {
  Box box = a.box();
  box.include(b.box());
  return box;
}

double distance_to(const Curve& curve, const Spot& spot) {
  if (!is_finite_spot(spot) || is_empty_path(curve)) return Box::infinity;
  const RoundedPoint point = rounded_spot(spot);
  return nearest(curve, {point.x, point.y}).distance.to_double();
}

double rough_distance_to(const Curve& curve, const Spot& spot) {
  if (!is_finite_spot(spot) || is_empty_path(curve)) return Box::infinity;
  const RoundedPoint point = rounded_spot(spot);
  const Nearest found = nearest(curve, {point.x, point.y});
  if (found.points.empty()) return found.distance.to_double();
  return apart(spot_of(found.points[0].point()), spot_of(point));
}

bool is_within(const Curve& curve, const Spot& spot, double limit) {
  // Rounding moves the nearest point by at most 2^-53 of its magnitude, and `apart` errs by under
  // 2^-51 of its result, unless that underflows.
  const double rough = rough_distance_to(curve, spot);
  const double doubt = 0x1p-50 * (apart(spot, 0) + rough) + 0x1p-500;
  return std::abs(rough - limit) > doubt ? rough < limit : distance_to(curve, spot) <= limit;
}

Spot spot_claimed(const ClaimedPoint& claim, const ApproximateCurve& a, const ApproximateCurve& b) {
  if (claim.point) return spot_of(*claim.point);
  if (claim.s) return a.at({claim.a_piece, *claim.s});
  if (claim.t) return b.at({claim.b_piece, *claim.t});
  throw Error(ErrorCode::invalid_argument, "a claimed point needs coordinates or a parameter");
}

}  // namespace truecurve::detail::oracle
