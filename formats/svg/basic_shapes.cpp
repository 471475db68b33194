#include "formats/svg/basic_shapes.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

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
  if (radii.x == 0 || radii.y == 0) return outline_of(Rectangle{min.x, min.y, width, height});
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

constexpr std::string_view drawn_in_part = "drawn up to the fault";

std::optional<Curve> read_points(const Lengths& lengths) {
  const Element& element = *lengths.element;
  Scanner scanner(element.attribute("points").value_or(""), lengths.reading.mode);
  if (scanner.at_end()) return std::nullopt;
  std::vector<Point> points;
  const auto read_all = [&] {
    while (!scanner.at_end()) points.push_back(scanner.list_point());
    return true;
  };
  if (!lengths.reading.attempt(element, "points", read_all, drawn_in_part) && points.empty())
    return std::nullopt;
  PathBuilder path;
  path.move_to(points.front());
  for (const Point& point : std::span(points).subspan(1)) path.line_to(point);
  if (element.tag == "polygon") path.close();
  return path.build();
}

std::optional<Curve> read_path(const Lengths& lengths) {
  const Reading& reading = lengths.reading;
  const std::string_view d = lengths.element->attribute("d").value_or("");
  const std::optional<Path> whole = reading.attempt(
      *lengths.element, "d", [&] { return parse_path_data(d, reading.mode); }, drawn_in_part);
  return whole ? *whole : parse_path_data_up_to_fault(d, reading.mode);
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

Path outline_of(const Rectangle& box) {
  const Point max{.x = box.x + box.width, .y = box.y + box.height};
  return PathBuilder()
      .move_to({box.x, box.y})
      .line_to({max.x, box.y})
      .line_to(max)
      .line_to({box.x, max.y})
      .close()
      .build();
}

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
