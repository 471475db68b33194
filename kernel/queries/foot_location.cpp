#include "kernel/queries/foot_location.hpp"

namespace truecurve::detail {
namespace {

Offset<Polynomial> exact_offset(const ExactSpan& span, const Point& point) {
  const Vector p = to_vector(point);
  return {span.coordinate(x_axis).minus(p.x) * p.y.get_den(),
          span.coordinate(y_axis).minus(p.y) * p.x.get_den(),
          span.w * Integer(p.x.get_den() * p.y.get_den())};
}

}  // namespace

Equation stationary_distance_equation(const Point& point) {
  return [point](const ExactSpan& span) { return exact_offset(span, point).stationary(); };
}

AlgebraicValue squared_distance(const CurveLocation& location, const Point& point) {
  const auto [x, y, w] = exact_offset(location.exact_span(), point);
  return {{x * x + y * y, w * w}, location.root()};
}

CurveLocationPointer foot_location(const Origin& origin,
                                   const std::optional<DoubleDouble>& refined) {
  return isolated_location(origin.curve, origin.place, refined,
                           stationary_distance_equation(origin.argument));
}

Real distance_at(const CurveLocationPointer& location, const Point& point) {
  return real_sqrt(squared_distance(*location, point));
}

Real work_out_distance(const Origin& origin, int /*which*/) {
  return distance_at(foot_location(origin, std::nullopt), origin.argument);
}

}  // namespace truecurve::detail
