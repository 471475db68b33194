#include "formats/svg/basic_shapes.hpp"

#include <algorithm>
#include <array>

#include "formats/svg/path_data.hpp"
#include "formats/svg/scanner.hpp"
#include "kernel/curves/chain.hpp"

namespace truecurve::formats::svg {

namespace {

/// A radius that is absent or "auto" takes the value of the other.
Point read_radii(const Lengths& lengths) {
  const std::optional<Number> x = lengths.size("rx", Axis::x);
  const std::optional<Number> y = lengths.size("ry", Axis::y);
  return {.x = x.value_or(y.value_or(0)), .y = y.value_or(x.value_or(0))};
}

/// Clockwise from the top side, leaving out the sides that the corners use up.
Path rounded_rectangle(const Point& min, const Point& max, const Point& radii) {
  const Point inner_min{.x = min.x + radii.x, .y = min.y + radii.y};
  const Point inner_max{.x = max.x - radii.x, .y = max.y - radii.y};
  const std::array<std::array<Point, 2>, 4> sides{{
      {{{inner_min.x, min.y}, {inner_max.x, min.y}}},
      {{{max.x, inner_min.y}, {max.x, inner_max.y}}},
      {{{inner_max.x, max.y}, {inner_min.x, max.y}}},
      {{{min.x, inner_max.y}, {min.x, inner_min.y}}},
  }};
  const SvgArc corner{.radius_x = radii.x, .radius_y = radii.y, .sweep = true};
  PathBuilder path;
  path.move_to(sides[0][0]);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if (sides[i][0] != sides[i][1]) path.line_to(sides[i][1]);
    path.arc_to(corner, sides[(i + 1) % sides.size()][0]);
  }
  return path.close().build();
}

std::optional<Curve> read_rect(const Lengths& lengths) {
  const Point min = lengths.point("x", "y");
  const Number width = lengths.size("width", Axis::x).value_or(0);
  const Number height = lengths.size("height", Axis::y).value_or(0);
  const Point radii = read_radii(lengths);
  if (width == 0 || height == 0) return std::nullopt;
  const Point max{.x = min.x + width, .y = min.y + height};
  if (radii.x == 0 || radii.y == 0) {
    return PathBuilder()
        .move_to(min)
        .line_to({max.x, min.y})
        .line_to(max)
        .line_to({min.x, max.y})
        .close()
        .build();
  }
  return rounded_rectangle(min, max, {std::min(radii.x, width / 2), std::min(radii.y, height / 2)});
}

std::optional<Curve> read_circle(const Lengths& lengths) {
  const Point center = lengths.point("cx", "cy");
  const Number radius = lengths.size("r", Axis::diagonal).value_or(0);
  if (radius == 0) return std::nullopt;
  return Circle(center, radius);
}

std::optional<Curve> read_ellipse(const Lengths& lengths) {
  const Point center = lengths.point("cx", "cy");
  const Point radii = read_radii(lengths);
  if (radii.x == 0 || radii.y == 0) return std::nullopt;
  return Ellipse::from_radii(center, radii.x, radii.y);
}

std::optional<Curve> read_line(const Lengths& lengths) {
  const Point from = lengths.point("x1", "y1");
  return Segment(from, lengths.point("x2", "y2"));
}

std::optional<Curve> read_points(const Lengths& lengths) {
  const Element& element = *lengths.element;
  return element.blame("points", [&] {
    Scanner scanner(element.attribute("points").value_or(""), lengths.mode);
    PathBuilder path;
    if (scanner.at_end()) return path.build();
    path.move_to(scanner.list_point());
    while (!scanner.at_end()) path.line_to(scanner.list_point());
    if (element.tag == "polygon") path.close();
    return path.build();
  });
}

std::optional<Curve> read_path(const Lengths& lengths) {
  const Element& element = *lengths.element;
  return element.blame(
      "d", [&] { return parse_path_data(element.attribute("d").value_or(""), lengths.mode); });
}

struct ShapeReader {
  std::string_view tag;
  std::optional<Curve> (*read)(const Lengths&);
};

constexpr std::array<ShapeReader, 7> readers{{{"path", read_path},
                                              {"rect", read_rect},
                                              {"circle", read_circle},
                                              {"ellipse", read_ellipse},
                                              {"line", read_line},
                                              {"polyline", read_points},
                                              {"polygon", read_points}}};

}  // namespace

bool is_shape(std::string_view tag) {
  return std::ranges::find(readers, tag, &ShapeReader::tag) != readers.end();
}

std::optional<Curve> read_shape(const Lengths& lengths) {
  return std::ranges::find(readers, lengths.element->tag, &ShapeReader::tag)->read(lengths);
}

bool has_no_pieces(const Curve& curve) {
  return detail::is_path(curve) && detail::Access::chain(curve)->pieces.empty();
}

std::optional<Curve> dots_as_pieces(const Curve& path) {
  const std::vector<Point>& dots = detail::Access::chain(path)->marks.dots;
  if (dots.empty()) return std::nullopt;
  PathBuilder pieces;
  for (const Point& dot : dots) pieces.move_to(dot).line_to(dot);
  return pieces.build();
}

}  // namespace truecurve::formats::svg
