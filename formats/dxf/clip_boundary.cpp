#include "formats/dxf/clip_boundary.hpp"

#include <algorithm>
#include <utility>

#include "kernel/regions/joined_parts.hpp"

namespace truecurve::formats {

Region clip_window(std::span<const Curve> boundaries, const Affine& map) {
  Region window(boundaries.front().transformed(map), FillRule::evenodd);
  for (const Curve& boundary : boundaries.subspan(1))
    window = window & Region(boundary.transformed(map), FillRule::evenodd);
  return window;
}

std::optional<DrawingShape> seen_through(const Region& window, DrawingShape shape) {
  if (clip(shape.curve, window, Keep::outside).empty()) return shape;
  const Path seen = detail::joined_parts(clip(shape.curve, window));
  if (seen.subpaths().empty()) return std::nullopt;
  shape.curve = seen;
  return shape;
}

namespace dxf {
namespace {

/// The object that a dictionary lists under this name, or null.
const Record* dictionary_entry(const Document& document, const Record* dictionary,
                               std::string_view name) {
  if (dictionary == nullptr) return nullptr;
  const std::span<const Group> groups = dictionary->groups();
  for (std::size_t i = 1; i < groups.size(); ++i) {
    if (groups[i - 1].code == 3 && same_letters(groups[i - 1].value, name))
      return document.object(groups[i].value);
  }
  return nullptr;
}

/// The view of the coordinates in which the boundary was drawn. Of the filter's last 24 numbers,
/// the first 12 are the rows of the matrix from those to the block's.
View boundary_view(const Record& filter, const View& block) {
  std::vector<Number> numbers;
  for (const Group& group : filter.groups()) {
    if (group.code == 40) numbers.push_back(filter.number(group));
  }
  if (numbers.size() < 24) return block;
  const std::span<const Number> rows = std::span(numbers).last(24);
  const auto column = [&](std::size_t i) { return Vector3{rows[i], rows[i + 4], rows[i + 8]}; };
  return {block.direction(column(0)), block.direction(column(1)), block.direction(column(2)),
          block.point(column(3))};
}

}  // namespace

std::optional<Curve> clip_boundary(const Document& document, const Record& insert,
                                   const View& view) {
  const Record* extensions = document.object(insert.symbol(extension_dictionary, ""));
  const Record* filter =
      dictionary_entry(document, dictionary_entry(document, extensions, "ACAD_FILTER"), "SPATIAL");
  if (filter == nullptr || filter->integer(71, 1) == 0) return std::nullopt;
  std::vector<Vector3> corners = read_points(*filter, 10);
  if (corners.size() < 2)
    filter->fail(ErrorCode::invalid_curve, "a clip boundary needs two points");
  if (corners.size() == 2) {
    const Vector3 a = corners[0];
    const Vector3 b = corners[1];
    corners = {a, {b.x, a.y, 0}, b, {a.x, b.y, 0}};
  }
  const View plane = boundary_view(*filter, view);
  PathBuilder boundary;
  boundary.move_to(plane.point(corners.back()));
  for (const Vector3& corner : corners) boundary.line_to(plane.point(corner));
  return boundary.build();
}

}  // namespace dxf

}  // namespace truecurve::formats
