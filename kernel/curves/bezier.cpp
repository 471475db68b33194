// Constructing segments, rays, lines and Bezier curves.
#include <algorithm>
#include <string>
#include <utility>

#include "kernel/access.hpp"
#include "kernel/curves/inline_decimals.hpp"
#include "kernel/curves/shape.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace {

using detail::Domain;
using Form = detail::InlineCurve::Form;

bool fits_inline(std::span<const Point> points, std::span<const Number> weights) {
  const auto is_small = [](const Point& p) { return p.x.is_double() && p.y.is_double(); };
  return points.size() <= detail::InlineCurve::max_points &&
         std::ranges::all_of(points, is_small) && std::ranges::all_of(weights, &Number::is_double);
}

Curve chained(std::span<const Point> points, std::span<const Number> weights, Domain domain) {
  return detail::curve_from(detail::BezierShape{
      {points.begin(), points.end()}, {weights.begin(), weights.end()}, domain});
}

void assign_checked(Curve& curve, std::span<const Point> points, std::span<const Number> weights) {
  constexpr std::size_t max_points = detail::max_degree + 1;
  if (points.size() < 2 || points.size() > max_points) {
    throw Error(points.size() < 2 ? ErrorCode::invalid_curve : ErrorCode::limit_exceeded,
                "a Bezier curve takes 2 to " + std::to_string(max_points) + " points, not " +
                    std::to_string(points.size()));
  }
  if (!fits_inline(points, weights)) {
    std::array<const Point*, max_points> addresses{};
    std::ranges::transform(points, addresses.begin(), [](const Point& point) { return &point; });
    if (!weights.empty() || !detail::store_decimals(std::span(addresses).first(points.size()),
                                                    detail::Access::small(curve))) {
      curve = chained(points, weights, Domain::unit);
    }
    return;
  }
  detail::InlineCurve& small = detail::Access::small(curve);
  small.form = weights.empty() ? Form::bezier : Form::rational_bezier;
  small.degree = static_cast<std::uint8_t>(points.size() - 1);
  for (std::size_t i = 0; i < detail::InlineCurve::max_points; ++i) {
    const Point& point = points[std::min(i, points.size() - 1)];
    small.values[2 * i] = point.x.to_double();
    small.values[(2 * i) + 1] = point.y.to_double();
    if (i < weights.size()) small.weights[i] = weights[i].to_double();
  }
}

void require_different(const Point& from, const Point& through, const char* kind) {
  if (from == through)
    throw Error(ErrorCode::invalid_curve, std::string(kind) + " needs two different points");
}

}  // namespace

void Curve::store_exact_bezier(std::span<const Point* const> points) {
  if (detail::store_decimals(points, inline_)) return;
  detail::BezierShape shape;
  shape.points.reserve(points.size());
  for (const Point* point : points) shape.points.push_back(*point);
  *this = detail::curve_from(std::move(shape));
}

Ray::Ray(const Point& from, const Point& through) {
  require_different(from, through, "a ray");
  if (!store_inline(Form::ray, from, through))
    Curve::operator=(chained(std::array{from, through}, {}, Domain::ray));
}

Line::Line(const Point& from, const Point& through) {
  require_different(from, through, "a line");
  if (!store_inline(Form::line, from, through))
    Curve::operator=(chained(std::array{from, through}, {}, Domain::line));
}

Bezier::Bezier(std::span<const Point> points) { assign_checked(*this, points, {}); }

Bezier Bezier::rational(std::span<const Point> points, std::span<const Number> weights) {
  if (weights.size() != points.size()) {
    throw Error(ErrorCode::invalid_curve, std::to_string(points.size()) +
                                              " points need as many weights, not " +
                                              std::to_string(weights.size()));
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (weights[i] <= 0) {
      throw Error(ErrorCode::invalid_curve, "weight " + std::to_string(i) + " must be positive");
    }
  }
  const bool all_equal =
      std::ranges::all_of(weights, [&](const Number& w) { return w == weights[0]; });
  Bezier curve;
  assign_checked(curve, points, all_equal ? std::span<const Number>() : weights);
  return curve;
}

Bezier Bezier::rational(std::initializer_list<Point> points,
                        std::initializer_list<Number> weights) {
  return rational(std::span(points), std::span(weights));
}

}  // namespace truecurve
