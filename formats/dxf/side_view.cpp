#include "formats/dxf/side_view.hpp"

#include <algorithm>

#include "formats/dxf/numbers.hpp"

namespace truecurve::formats::dxf {
namespace {

constexpr double edge_on_share = 1e-9;

/// Points that lie on a line only if the piece does.
std::vector<Point> spanning_points(const detail::Shape& piece) {
  const auto* conic = std::get_if<detail::ConicShape>(&piece);
  if (conic == nullptr) return std::get<detail::BezierShape>(piece).points;
  const Affine frame = conic->frame();
  return {conic->center, frame * conic->from, frame * Point{-conic->from.y, conic->from.x}};
}

}  // namespace

std::optional<Point> common_line(std::span<const DrawingShape> shapes) {
  std::optional<Point> origin;
  Point along;  // To the furthest point so far.
  for (const DrawingShape& shape : shapes) {
    for (const auto& pieces : detail::subpaths_of(shape.curve)) {
      for (const detail::Shape& piece : pieces) {
        for (const Point& point : spanning_points(piece)) {
          if (!origin) origin = point;
          Point offset = point - *origin;
          if (largest_coordinate(offset) > largest_coordinate(along)) std::swap(offset, along);
          if (magnitude(cross(along, offset)) > dot(along, along) * edge_on_share)
            return std::nullopt;
        }
      }
    }
  }
  return along;
}

SideView side_view(const Point& along) {
  const auto view_along = [](const Point& unit) {
    return View{.x_axis = {unit.x, 0}, .y_axis = {unit.y, 0}, .z_axis = {0, 1}, .origin = {}};
  };
  const Number noise = largest_coordinate(along) * edge_on_share;
  if (magnitude(along.y) <= noise) return {view_along({1, 0}), "the XZ plane"};
  if (magnitude(along.x) <= noise) return {view_along({0, 1}), "the YZ plane"};
  const Point unit = along * ((along.x < 0 ? -1 : 1) / square_root(dot(along, along)).value);
  const Point rounded{unit.x.to_double(), unit.y.to_double()};
  return {view_along(rounded), "the upright plane along " + point_text(rounded)};
}

}  // namespace truecurve::formats::dxf
