#include "fuzz/support/kernel_curve.hpp"

#include "tools/generators/numbers.hpp"

namespace truecurve::fuzz {
namespace {

Curve build(const RawBezier& bezier) {
  std::vector<Point> points;
  points.reserve(bezier.points.size());
  for (const Vec& point : bezier.points) points.push_back(to_kernel(point));
  if (bezier.extent == Extent::ray) return Ray(points[0], points[1]);
  if (bezier.extent == Extent::line) return Line(points[0], points[1]);
  if (bezier.weights.empty()) return Bezier(points);
  std::vector<Number> weights;
  weights.reserve(bezier.weights.size());
  for (const mpq_class& weight : bezier.weights) weights.push_back(to_kernel(weight));
  return Bezier::rational(points, weights);
}

Curve build(const RawEllipse& raw) {
  Ellipse ellipse(to_kernel(raw.frame.origin), to_kernel(raw.frame.u), to_kernel(raw.frame.v));
  if (!raw.sweep) return ellipse;
  return Arc(ellipse, to_kernel(raw.sweep->start_degrees), to_kernel(raw.sweep->degrees),
             raw.sweep->polar ? Angles::polar : Angles::parametric);
}

Curve build(const RawArcThrough& arc) {
  return Arc::through(to_kernel(arc.start), to_kernel(arc.via), to_kernel(arc.end));
}

Curve build(const RawBulgeArc& arc) {
  return Arc::from_bulge(to_kernel(arc.start), to_kernel(arc.end), to_kernel(arc.bulge));
}

void draw(const PathStep& step, PathBuilder& builder) {
  const auto point = [&step](int index) { return to_kernel(step.points[index]); };
  if (const auto& arc = step.arc) {
    builder.arc_to({to_kernel(arc->radii.x), to_kernel(arc->radii.y), arc->rotation_degrees,
                    arc->large, arc->sweep},
                   point(0));
  } else if (step.points.size() == 1) {
    builder.line_to(point(0));
  } else if (step.points.size() == 2) {
    builder.quadratic_to(point(0), point(1));
  } else {
    builder.cubic_to(point(0), point(1), point(2));
  }
}

Curve build(const RawPath& path) {
  PathBuilder builder;
  for (const Subpath& subpath : path.subpaths) {
    builder.move_to(to_kernel(subpath.start));
    for (const PathStep& step : subpath.steps) draw(step, builder);
  }
  return builder.build();
}

}  // namespace

Number to_kernel(const mpq_class& value) {
  if (const auto exact = as_double(value)) return *exact;
  return Number::parse(value.get_str());
}

Point to_kernel(const Vec& point) { return {to_kernel(point.x), to_kernel(point.y)}; }

Affine to_kernel(const Frame& map) {
  return {to_kernel(map.u.x), to_kernel(map.u.y),      to_kernel(map.v.x),
          to_kernel(map.v.y), to_kernel(map.origin.x), to_kernel(map.origin.y)};
}

Curve to_kernel(const RawCurve& curve) {
  return std::visit([](const auto& form) { return build(form); }, curve);
}

mpq_class from_kernel(const Number& value) { return mpq_class(value.to_string()); }

}  // namespace truecurve::fuzz
