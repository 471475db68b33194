// Exact predicates on constructed points, which may come from different queries.
#pragma once

#include <compare>
#include <cstddef>
#include <span>
#include <vector>

#include "truecurve/curve_point.hpp"
#include "truecurve/options.hpp"

namespace truecurve {

/// Which comes first along their curve. Throws unless both are on the same curve, or on copies.
TRUECURVE_API std::weak_ordering compare_along(const CurvePoint& p, const CurvePoint& q,
                                               const Options& options = {});

TRUECURVE_API std::weak_ordering compare_x(const CurvePoint& p, const CurvePoint& q,
                                           const Options& options = {});
TRUECURVE_API std::weak_ordering compare_y(const CurvePoint& p, const CurvePoint& q,
                                           const Options& options = {});
TRUECURVE_API bool same_point(const CurvePoint& p, const CurvePoint& q,
                              const Options& options = {});

enum class Orientation { clockwise = -1, collinear = 0, counter_clockwise = 1 };

/// With the y axis a quarter turn counter-clockwise from the x axis.
TRUECURVE_API Orientation orientation(const CurvePoint& p, const CurvePoint& q, const CurvePoint& r,
                                      const Options& options = {});

enum class Direction { forward, backward };

/// The stretch of a curve just after a point, or just before it. The functions below throw for one
/// that would leave the curve's end, and for departures that are not from one point.
struct Departure {
  CurvePoint from;
  Direction direction = Direction::forward;
};

enum class CurveSide { left, right, along };

/// The side of `curve`, facing forward, into which `departure` leaves it. Throws where the curve
/// has no two sides: at its ends, and where it turns back along itself.
TRUECURVE_API CurveSide side_of(const CurvePoint& curve, const Departure& departure,
                                const Options& options = {});

/// Counter-clockwise from the direction of the x axis, as a small circle round the point meets
/// them. So tangent departures are told apart, and only those that overlap are equivalent.
TRUECURVE_API std::weak_ordering compare_around(const Departure& a, const Departure& b,
                                                const Options& options = {});

/// The indices of the departures in that order. Those that overlap keep the order given.
TRUECURVE_API std::vector<std::size_t> order_around(std::span<const Departure> departures,
                                                    const Options& options = {});

}  // namespace truecurve
