#include "kernel/queries/foot_site.hpp"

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

AlgebraicValue squared_distance(const Site& site, const Point& point) {
  const auto [x, y, w] = exact_offset(site.exact_span(), point);
  return {{x * x + y * y, w * w}, site.root()};
}

SitePointer foot_site(const Origin& origin, const std::optional<Wide>& refined) {
  return isolated_site(origin.curve, origin.place, refined,
                       stationary_distance_equation(origin.argument));
}

}  // namespace truecurve::detail
