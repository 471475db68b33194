#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <Geom2d_Circle.hxx>
#include <Geom2d_Ellipse.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <IntRes2d_IntersectionSegment.hxx>
#include <TColgp_Array1OfPnt2d.hxx>
#include <gp_Ax2d.hxx>

#include "bench/peers/peers.hpp"

namespace truecurve::bench {
namespace {

using CurveHandle = Handle(Geom2d_Curve);

template <std::size_t Size>
CurveHandle curve_of(const std::array<double, Size>& c) {
  TColgp_Array1OfPnt2d poles(1, Size / 2);
  for (int i = 0; i < poles.Length(); ++i) poles(i + 1) = gp_Pnt2d(c[2 * i], c[(2 * i) + 1]);
  return new Geom2d_BezierCurve(poles);
}

CurveHandle curve_of(const Controls<1>& c) {
  const gp_Vec2d along(c[2] - c[0], c[3] - c[1]);
  return new Geom2d_TrimmedCurve(new Geom2d_Line({c[0], c[1]}, along), 0, along.Magnitude());
}

CurveHandle curve_of(const Conic& c) {
  const gp_Pnt2d center(c.center[0], c.center[1]);
  if (c.kind == Conic::Kind::line) {
    return new Geom2d_Line(center, gp_Vec2d(center, {c.u[0], c.u[1]}));
  }
  const gp_Ax2d axis(center, gp_Dir2d(c.u[0], c.u[1]));
  if (c.kind == Conic::Kind::circle) return new Geom2d_Circle(axis, c.radii[0]);
  return new Geom2d_Ellipse(axis, c.radii[0], c.radii[1]);
}

template <class Pair>
void solve(const Pair& pair, Answer& answer) {
  const CurveHandle a = curve_of(pair.a);
  const Geom2dAPI_InterCurveCurve found(a, curve_of(pair.b));
  const auto add = [&](const gp_Pnt2d& point) { answer.add(point.X(), point.Y()); };
  for (int i = 1; i <= found.NbPoints(); ++i) add(found.Point(i));
  // It reports a tangency as a short shared stretch, which counts as the point in its middle.
  for (int i = 1; i <= found.NbSegments(); ++i) {
    const IntRes2d_IntersectionSegment& stretch = found.Intersector().Segment(i);
    add(a->Value((stretch.FirstPoint().ParamOnFirst() + stretch.LastPoint().ParamOnFirst()) / 2));
  }
}

}  // namespace

Contender opencascade_peer() {
  return {.name = "opencascade",
          .cubics = solve,
          .degree_10 = solve,
          .line_cubic = solve,
          .conics = solve};
}

}  // namespace truecurve::bench
