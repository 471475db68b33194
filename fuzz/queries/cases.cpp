#include "fuzz/queries/cases.hpp"

#include <array>

#include "fuzz/referee/queries/conic_angles.hpp"
#include "tools/generators/bezier_algebra.hpp"

namespace truecurve::fuzz {
namespace {

void close(RawCurve& curve) {
  if (auto* ellipse = std::get_if<RawEllipse>(&curve)) ellipse->sweep.reset();
  if (auto* bezier = std::get_if<RawBezier>(&curve)) {
    bezier->points.back() = bezier->points.front();
    bezier->extent = Extent::bounded;
  }
  if (auto* path = std::get_if<RawPath>(&curve)) {
    for (Subpath& subpath : path->subpaths) subpath.steps.push_back({{subpath.start}});
  }
}

Vec draw_point(CurveGenerator& draw, const DrawnCurve& drawn, const std::vector<Vec>& series) {
  Choices& choices = draw.choices();
  const Vec& landmark = drawn.landmarks[choices.below(drawn.landmarks.size())];
  const Vec normal = series[1].turned();
  const mpq_class turn = cross(series[1], series[2]);
  switch (choices.between(0, 6)) {
    case 0:
      return series[0];
    case 1:
      return landmark;
    case 2:
      return {draw.point().x, choices.one_in(2) ? landmark.y : series[0].y};
    case 3:
      return series[0] + normal * ratio(choices.around_zero(8), 8);
    case 4:  // The centre of curvature.
      return turn == 0 ? landmark : series[0] + normal * dot(normal, normal) / (2 * turn);
    case 5:
      return (drawn.carrier.points.front() + drawn.carrier.points.back()) / 2;
    default:
      return draw.point();
  }
}

/// A cubic that is its own mirror image. A point on the axis has ties for its nearest, and one
/// level with the apex has a tangent for its level line.
CurveCase draw_mirrored(CurveGenerator& draw, bool closed) {
  Vec start = draw.point();
  const Vec control = draw.point();
  if (closed) start.x = 0;
  const RawBezier cubic{{start, control, {-control.x, control.y}, {-start.x, start.y}}};
  const Vec any = draw.point();
  const Vec on_axis{0, any.y};
  const Vec level{any.x, point_at(cubic, ratio(1, 2)).y};
  std::array<RawCurve, 2> curves{cubic, RawBezier{{closed ? level : on_axis, level}}};
  draw.roughen(curves);
  const std::vector<Vec>& points = std::get<RawBezier>(curves[1]).points;
  return {curves[0], points[0], points[1]};
}

}  // namespace

CurveCase draw_case(Choices& choices, const Budget& budget, bool closed) {
  CurveGenerator draw(choices, budget);
  if (choices.by_lot(6)) return draw_mirrored(draw, closed);
  DrawnCurve drawn = draw.curve();
  for (int more = choices.among({0, 0, 6}); more > 0; --more) {
    if (!std::holds_alternative<RawPath>(drawn.curve)) drawn = draw.curve();
  }
  const std::vector<Vec> series = taylor_series(drawn.carrier, draw_parameter(choices), 2);
  Vec point = draw_point(draw, drawn, series);
  if (closed && choices.by_lot(3))
    point.y = drawn.landmarks[choices.below(drawn.landmarks.size())].y;
  const Vec other = choices.one_in(3) ? point - series[1] : draw_point(draw, drawn, series);
  std::array<RawCurve, 2> curves{drawn.curve, RawBezier{{point, other}}};
  draw.roughen(curves);
  if (closed && !choices.one_in(16)) close(curves[0]);
  const std::vector<Vec>& points = std::get<RawBezier>(curves[1]).points;
  return {curves[0], points[0], points[1]};
}

std::optional<Cut> draw_cut(Choices& choices, const referee::Outline& outline) {
  const std::size_t index = choices.below(outline.size());
  const referee::Span& span = outline[index];
  mpq_class at = draw_parameter(choices);
  if (span.is_point() && span.turning) return std::nullopt;
  if (span.is_point()) return Cut{0, index, 0};
  if (span.turning) {
    const mpq_class angle = referee::angle_near(span, at);
    const std::optional<mpq_class> own = referee::parameter_at(span, angle);
    return own ? std::optional(Cut{angle, index, *own}) : std::nullopt;
  }
  if (!span.domain.upper) at *= choices.among({1, 7, 1 << 30});
  if (!span.domain.lower && choices.one_in(2)) at = -at;
  if (choices.one_in(3)) at = near_double(at);
  return Cut{at, index, at};
}

}  // namespace truecurve::fuzz
