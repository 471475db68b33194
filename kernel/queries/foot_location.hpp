// The places on a curve where its distance from a point is stationary.
#pragma once

#include <type_traits>

#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/curve_location.hpp"

namespace truecurve::detail {

/// The curve (x, y) / w, with the point as origin.
template <class AnyPolynomial>
struct Offset {
  AnyPolynomial x;
  AnyPolynomial y;
  AnyPolynomial w;

  [[nodiscard]] AnyPolynomial stationary() const {
    return x * wronskian(x, w) + y * wronskian(y, w);
  }
};

Equation stationary_distance_equation(const Point& point);
AlgebraicValue squared_distance(const CurveLocation& location, const Point& point);

/// For an end of a span, or the one root of that equation in the place's bounds.
CurveLocationPointer foot_location(const Origin& origin,
                                   const std::optional<DoubleDouble>& refined);

Real distance_at(const CurveLocationPointer& location, const Point& point);
/// For a `DeferredReal`, whose argument is the query's point.
Real work_out_distance(const Origin& origin, int which);

/// Converts to the result of `make`, so that `emplace` builds a large value where it stays.
template <class Make>
struct MadeInPlace {
  Make make;
  operator std::invoke_result_t<Make>() const { return make(); }
};
template <class Make>
MadeInPlace(Make) -> MadeInPlace<Make>;

// The parts of a result that the filter has found. They need no heap if all is rounded.

inline Real deferred_distance(const Curve& curve, const Point& point, const Place& place,
                              std::optional<double> rounded) {
  Real distance = rounded ? Access::make<Real>(nullptr)
                          : real_deferred(std::nullopt, {curve, point, place}, work_out_distance);
  if (rounded) {
    Access::deferred(distance).emplace(MadeInPlace{[&, value = *rounded] {
      return DeferredReal{value, work_out_distance, 0, {curve, point, place}};
    }});
  }
  return distance;
}

/// `rounded` has s, x and y.
inline CurvePoint deferred_foot(const Curve& curve, const Point& point, const Place& place,
                                const DoubleDouble& at,
                                const std::array<std::optional<double>, 3>& rounded) {
  CurvePoint foot = curve_point(nullptr);
  Access::foot(foot).emplace(MadeInPlace{[&] {
    return FootRecord{
        {curve, point, place}, {at.head, at.tail.middle(), at.tail.radius()}, rounded};
  }});
  return foot;
}

}  // namespace truecurve::detail
