// Constructing segments, rays, lines and Bezier curves.
#include <algorithm>
#include <string>

#include "kernel/curves/inline_curve.hpp"
#include "kernel/curves/shape.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace {

using detail::Domain;
using Form = detail::InlineCurve::Form;

void assign(Curve& curve, std::span<const Point* const> points,
            std::span<const Number> weights = {}, Domain domain = Domain::unit) {
  Form form = weights.empty() ? Form::bezier : Form::rational_bezier;
  if (domain != Domain::unit) form = domain == Domain::ray ? Form::ray : Form::line;
  if (points.size() <= detail::InlineCurve::max_points &&
      detail::store_inline(curve, form, points, weights)) {
    return;
  }
  detail::BezierShape shape{{}, {weights.begin(), weights.end()}, domain};
  for (const Point* point : points) shape.points.push_back(*point);
  curve = detail::curve_from(std::move(shape));
}

void assign_checked(Curve& curve, std::span<const Point> points, std::span<const Number> weights) {
  constexpr std::size_t max_points = detail::max_degree + 1;
  if (points.size() < 2 || points.size() > max_points) {
    throw Error(points.size() < 2 ? ErrorCode::invalid_curve : ErrorCode::limit_exceeded,
                "a Bezier curve takes 2 to " + std::to_string(max_points) + " points, not " +
                    std::to_string(points.size()));
  }
  std::array<const Point*, max_points> addresses{};
  std::ranges::transform(points, addresses.begin(), [](const Point& point) { return &point; });
  assign(curve, std::span(addresses).first(points.size()), weights);
}

void assign_unbounded(Curve& curve, const Point& from, const Point& through, Domain domain) {
  if (from == through) {
    throw Error(ErrorCode::invalid_curve, std::string(domain == Domain::ray ? "a ray" : "a line") +
                                              " needs two different points");
  }
  assign(curve, std::array{&from, &through}, {}, domain);
}

}  // namespace

Segment::Segment(const Point& from, const Point& to) { assign(*this, std::array{&from, &to}); }

Ray::Ray(const Point& from, const Point& through) {
  assign_unbounded(*this, from, through, Domain::ray);
}

Line::Line(const Point& from, const Point& through) {
  assign_unbounded(*this, from, through, Domain::line);
}

Bezier::Bezier(const Point& p0, const Point& p1, const Point& p2) {
  assign(*this, std::array{&p0, &p1, &p2});
}

Bezier::Bezier(const Point& p0, const Point& p1, const Point& p2, const Point& p3) {
  assign(*this, std::array{&p0, &p1, &p2, &p3});
}

Bezier::Bezier(std::initializer_list<Point> points) : Bezier(std::span(points)) {}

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
