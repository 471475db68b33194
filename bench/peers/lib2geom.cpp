#include <2geom/bezier-curve.h>
#include <2geom/circle.h>
#include <2geom/ellipse.h>
#include <2geom/line.h>

#include "bench/peers/peers.hpp"

namespace truecurve::bench {
namespace {

Geom::Point geom_point(const std::array<double, 2>& p) { return {p[0], p[1]}; }

Geom::LineSegment geom_curve(const Controls<1>& c) {
  return {Geom::Point(c[0], c[1]), Geom::Point(c[2], c[3])};
}

Geom::CubicBezier geom_curve(const Cubic& c) {
  return {Geom::Point(c[0], c[1]), {c[2], c[3]}, {c[4], c[5]}, {c[6], c[7]}};
}

Geom::BezierCurve geom_curve(const Controls<10>& c) {
  Geom::D2<Geom::Bezier> curve(Geom::Bezier(Geom::Bezier::Order(10)),
                               Geom::Bezier(Geom::Bezier::Order(10)));
  for (unsigned i = 0; i < c.size(); ++i) curve[i % 2][i / 2] = c[i];
  return Geom::BezierCurve(curve);
}

template <class Hits>
void add_hits(const Hits& hits, Answer& answer) {
  for (const auto& hit : hits) answer.add(hit.point().x(), hit.point().y());
}

template <class Pair>
void geom_beziers(const Pair& pair, Answer& answer) {
  add_hits(geom_curve(pair.a).intersect(geom_curve(pair.b)), answer);
}

/// Each pair of kinds goes to the most special routine that there is for it.
void geom_conics(const ConicPair& pair, Answer& answer) {
  const auto line = [](const Conic& c) {
    return Geom::Line(geom_point(c.center), geom_point(c.u));
  };
  const auto circle = [](const Conic& c) { return Geom::Circle(geom_point(c.center), c.radii[0]); };
  const auto ellipse = [](const Conic& c) {
    return Geom::Ellipse(geom_point(c.center), geom_point(c.radii), c.rotation);
  };
  const auto [low, high] =
      std::minmax(pair.a, pair.b, [](const Conic& a, const Conic& b) { return a.kind < b.kind; });
  const bool with_line = low.kind == Conic::Kind::line;
  if (high.kind == Conic::Kind::line) {
    add_hits(line(high).intersect(line(low)), answer);
  } else if (high.kind == Conic::Kind::circle) {
    add_hits(with_line ? circle(high).intersect(line(low)) : circle(high).intersect(circle(low)),
             answer);
  } else {
    add_hits(with_line ? ellipse(high).intersect(line(low)) : ellipse(high).intersect(ellipse(low)),
             answer);
  }
}

void geom_nearest(const CubicAndPoint& query, Answer& answer) {
  const Geom::CubicBezier curve = geom_curve(query.curve);
  const double s = curve.nearestTime(geom_point(query.point));
  answer.add(s, Geom::distance(curve.pointAt(s), geom_point(query.point)));
}

}  // namespace

Contender lib2geom_peer() {
  return {.name = "lib2geom",
          .cubics = geom_beziers,
          .degree_10 = geom_beziers,
          .line_cubic = geom_beziers,
          .conics = geom_conics,
          .nearest = geom_nearest};
}

}  // namespace truecurve::bench
