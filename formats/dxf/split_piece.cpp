#include "formats/dxf/split_piece.hpp"

#include <cmath>
#include <numbers>

#include "formats/dxf/moved_ends.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/restriction.hpp"

namespace truecurve::formats::dxf {
namespace {

/// From the arc's start to a direction of its frame, the way that it runs.
double angle_along(const detail::ConicShape& arc, const Point& direction) {
  const Number sine = cross(arc.from, direction);
  const Point turn{dot(arc.from, direction), arc.increasing ? sine : -sine};
  return turn == Point{} ? 0 : angle_of(turn * (1 / largest_coordinate(turn)));
}

std::optional<Cut> cut_of(const detail::ConicShape& arc, const Point& point) {
  constexpr double pi = std::numbers::pi;
  const double angle = angle_along(arc, in_frame(arc, point));
  // A rational tangent of half the angle gives a rotation with a rational matrix.
  const bool is_opposite = std::abs(angle - pi) < pi / 2;
  const Number t = std::tan((is_opposite ? angle - pi : angle) / 2) * (arc.increasing ? 1 : -1);
  const Point turned = (arc.from * (1 - t * t) + Point{-arc.from.y, arc.from.x} * (2 * t)) *
                       ((is_opposite ? -1 : 1) / (1 + t * t));
  const double reached = angle_along(arc, turned);
  if (reached <= 0 || reached >= (arc.closed ? 2 * pi : angle_along(arc, arc.to)))
    return std::nullopt;
  return Cut{reached, turned};
}

std::optional<Cut> cut_of(const detail::BezierShape& bezier, const Point& point) {
  Number s;
  if (bezier.points.size() == 2 && bezier.weights.empty()) {
    const Point chord = bezier.points[1] - bezier.points[0];
    s = dot(point - bezier.points[0], chord) / dot(chord, chord);
  } else if (const Nearest found = nearest(detail::curve_from(bezier), point);
             !found.points.empty()) {
    s = found.points.front().s();
  }
  if (s <= 0 || s >= 1) return std::nullopt;
  return Cut{s, detail::restricted(bezier, 0, detail::to_rational(s), bezier.domain).points.back()};
}

}  // namespace

std::optional<Cut> cut_near(const detail::Shape& piece, const Point& point) {
  return std::visit([&](const auto& shape) { return cut_of(shape, point); }, piece);
}

std::vector<Pieces> parts_between(const detail::Shape& piece, std::span<const Cut> cuts) {
  std::vector<Pieces> parts;
  for (std::size_t i = 0; i <= cuts.size(); ++i) {
    const Cut* from = i > 0 ? &cuts[i - 1] : nullptr;
    const Cut* to = i < cuts.size() ? &cuts[i] : nullptr;
    if (const auto* bezier = std::get_if<detail::BezierShape>(&piece)) {
      parts.push_back(
          {detail::restricted(*bezier, detail::to_rational(from ? from->parameter : 0),
                              detail::to_rational(to ? to->parameter : 1), bezier->domain)});
      continue;
    }
    auto arc = std::get<detail::ConicShape>(piece);
    arc.closed = false;
    if (from) arc.from = from->point;
    if (to) arc.to = to->point;
    parts.push_back({std::move(arc)});
  }
  return parts;
}

}  // namespace truecurve::formats::dxf
