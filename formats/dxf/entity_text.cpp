#include "formats/dxf/entity_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "formats/dxf/loose_ends.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/geometry.hpp"

namespace truecurve::formats::dxf {
namespace {

using detail::BezierShape;
using detail::ConicShape;

void add_number(std::string& text, int code, const Number& value) {
  add_group(text, code, decimal_text(value));
}

void add_point(std::string& text, int code, const Point& point) {
  add_number(text, code, point.x);
  add_number(text, code + 10, point.y);
  add_group(text, code + 20, "0");
}

/// The vectors from the centre to the arc's ends, in counter-clockwise order.
std::pair<Point, Point> rays_to_ends(const ConicShape& arc) {
  std::pair rays{detail::start_of(arc) - arc.center, detail::end_of(arc) - arc.center};
  if (arc.increasing == is_mirrored(arc)) std::swap(rays.first, rays.second);
  return rays;
}

EntityText circle_text(const ConicShape& conic) {
  std::string text;
  add_group(text, 100, "AcDbCircle");
  add_point(text, 10, conic.center);
  add_number(text, 40, radius_of(conic));
  if (conic.closed) return {.type = "CIRCLE", .groups = std::move(text)};
  const auto [first, last] = rays_to_ends(conic);
  add_group(text, 100, "AcDbArc");
  add_number(text, 50, degrees_of(first));
  add_number(text, 51, degrees_of(last));
  return {.type = "ARC", .groups = std::move(text)};
}

EntityText ellipse_text(const ConicShape& conic) {
  constexpr double full_turn = 2 * std::numbers::pi;
  const Axes axes = axes_of(conic);
  const auto parameter = [&](const Point& ray) {
    return angle_of({dot(axes.major, ray) * axes.ratio, cross(axes.major, ray)});
  };
  std::string text;
  add_group(text, 100, "AcDbEllipse");
  add_point(text, 10, conic.center);
  add_point(text, 11, axes.major);
  add_number(text, 40, axes.ratio);
  const auto [first, last] = rays_to_ends(conic);
  add_group(text, 41, format_double(conic.closed ? 0 : parameter(first)));
  add_group(text, 42, format_double(conic.closed ? full_turn : parameter(last)));
  return {.type = "ELLIPSE", .groups = std::move(text)};
}

std::vector<detail::Shape> steady_pieces(std::span<const detail::Shape> pieces) {
  std::vector<detail::Shape> steady;
  for (const detail::Shape& piece : pieces) {
    const auto* arc = std::get_if<ConicShape>(&piece);
    if (arc != nullptr && swings(*arc)) {
      for (ConicShape& part : cut_at_half_turn(*arc)) steady.emplace_back(std::move(part));
    } else {
      steady.push_back(piece);
    }
  }
  return steady;
}

}  // namespace

bool swings(const ConicShape& arc) {
  if (!is_nearly_whole(arc)) return false;
  const std::array ends{detail::start_of(arc), detail::end_of(arc)};
  const bool is_held = as_written(ends[0]) == ends[0] && as_written(ends[1]) == ends[1];
  return chord_ratio(arc) < (is_held ? 1e-6 : 0.5);
}

Number radius_of(const ConicShape& circle) {
  return times(1, square_root(dot(circle.u, circle.u) * dot(circle.from, circle.from)));
}

void add_group(std::string& text, int code, std::string_view value) {
  text += fmt::format("{:>3}\n{}\n", code, value);
}

bool fits_polyline(const detail::Shape& piece) {
  if (const auto* conic = std::get_if<ConicShape>(&piece)) {
    return !conic->closed && is_circular(*conic);
  }
  return std::get<BezierShape>(piece).points.size() == 2;
}

EntityText polyline_text(std::span<const detail::Shape> pieces, bool closed) {
  const auto vertex_text = [](const Point& point) {
    std::string text;
    add_number(text, 10, point.x);
    add_number(text, 20, point.y);
    return text;
  };
  std::string vertices;
  std::size_t count = 0;
  std::string vertex = vertex_text(detail::start_of(pieces.front()));
  for (const detail::Shape& piece : steady_pieces(pieces)) {
    std::string next = vertex_text(detail::end_of(piece));
    if (next == vertex) continue;
    vertices += std::exchange(vertex, std::move(next));
    ++count;
    if (const auto* arc = std::get_if<ConicShape>(&piece)) {
      add_number(vertices, 42, is_mirrored(*arc) ? -bulge_of(*arc) : bulge_of(*arc));
    }
  }
  std::string text;
  add_group(text, 100, "AcDbPolyline");
  add_group(text, 90, std::to_string(closed ? count : count + 1));
  add_group(text, 70, closed ? "1" : "0");
  return {.type = "LWPOLYLINE", .groups = text + vertices + (closed ? "" : vertex)};
}

EntityText bezier_text(const BezierShape& bezier) { return spline_text({&bezier, 1}); }

EntityText spline_text(std::span<const BezierShape> spans) {
  const BezierShape& first = spans.front();
  const std::size_t degree = first.points.size() - 1;
  const std::size_t count = (degree * spans.size()) + 1;
  std::string text;
  if (count == 2) {
    add_group(text, 100, "AcDbLine");
    add_point(text, 10, first.points[0]);
    add_point(text, 11, first.points[1]);
    return {.type = "LINE", .groups = std::move(text)};
  }
  add_group(text, 100, "AcDbSpline");
  text += "210\n0\n220\n0\n230\n1\n";
  add_group(text, 70, first.weights.empty() ? "8" : "12");  // Planar, and perhaps rational.
  add_group(text, 71, std::to_string(degree));
  add_group(text, 72, std::to_string(count + degree + 1));
  add_group(text, 73, std::to_string(count));
  add_group(text, 74, "0");
  add_group(text, 40, "0");
  for (std::size_t i = 0; i < count + degree; ++i)
    add_group(text, 40, std::to_string(std::min(i / degree, spans.size())));
  if (!first.weights.empty()) add_number(text, 41, first.weights.front());
  for (const BezierShape& span : spans) {
    for (std::size_t i = 1; i < span.weights.size(); ++i) add_number(text, 41, span.weights[i]);
  }
  add_point(text, 10, first.points.front());
  for (const BezierShape& span : spans) {
    for (const Point& point : std::span(span.points).subspan(1)) add_point(text, 10, point);
  }
  return {.type = "SPLINE", .groups = std::move(text)};
}

void halve_circles(std::vector<detail::Shape>& pieces) {
  std::vector<detail::Shape> halved;
  for (detail::Shape& piece : pieces) {
    const auto* conic = std::get_if<ConicShape>(&piece);
    if (conic != nullptr && conic->closed && is_circular(*conic)) {
      for (ConicShape& half : cut_at_half_turn(*conic)) halved.emplace_back(std::move(half));
    } else {
      halved.push_back(std::move(piece));
    }
  }
  pieces = std::move(halved);
}

EntityText conic_text(const ConicShape& conic) {
  return is_circular(conic) ? circle_text(conic) : ellipse_text(conic);
}

bool suits_centre_form(const ConicShape& conic, std::string_view unit) {
  constexpr double least_ratio = 1e-6;  // The thinnest ELLIPSE that CAD programs take.
  const double radius =
      square_root((dot(conic.u, conic.u) + dot(conic.v, conic.v)) * dot(conic.from, conic.from))
          .value.to_double();
  const double extent = radius + distance({}, conic.center);
  if (!std::isfinite(4 * extent)) return false;
  double ratio = 1;
  if (!is_circular(conic)) {
    const Axes axes = axes_of(conic);
    ratio = axes.ratio.to_double();
    if (ratio < least_ratio || axes.major == Point{}) return false;
  }
  if (conic.closed) return true;
  // The ends move by a few ulps of the extent; on a thin ellipse, their parameters by more. The
  // drawing is at least as large as the chord, which bounds the default tolerance from below.
  const double drift = std::max(std::ldexp(extent, -46) / ratio, 1e-290);
  const double chord = distance(detail::start_of(conic), detail::end_of(conic));
  return 100 * drift < least_join_tolerance(chord, unit).to_double();
}

}  // namespace truecurve::formats::dxf
