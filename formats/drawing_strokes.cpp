#include "formats/drawing_strokes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "formats/canvas.hpp"
#include "formats/stroke.hpp"
#include "formats/text/geometry.hpp"
#include "formats/text/strings.hpp"
#include "kernel/regions/export/notation.hpp"
#include "kernel/regions/offset/stroke_outline.hpp"
#include "kernel/regions/region_data.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

namespace {

Number determinant_of(const Affine& map) { return map.a * map.d - map.b * map.c; }

/// The factor by which a similarity scales lengths. For any other map, the geometric mean of its
/// two factors.
SquareRoot mean_scale(const Affine& map) { return square_root(magnitude(determinant_of(map))); }

bool is_similarity(const Affine& map) {
  return (map.a == map.d && map.b == -map.c) || (map.a == -map.d && map.b == map.c);
}

/// An upper bound on the greater singular value, which is the mean of these two lengths. The margin
/// also covers the rounding of one product with the result.
double greatest_scale(const Affine& map) {
  const auto norm = [](const Number& x, const Number& y) {
    return std::hypot(x.to_double(), y.to_double());
  };
  const double scale =
      (norm(map.a + map.d, map.b - map.c) + norm(map.a - map.d, map.b + map.c)) / 2;
  if (!std::isnormal(scale))
    throw Error(ErrorCode::limit_exceeded, "its transform is beyond the range of doubles");
  return scale * (1 + 0x1p-48);
}

Number own_width_of(const Stroke& stroke) {
  const StrokeLength& width = stroke.properties.width;
  return width.is_percentage ? width.value * stroke.one_percent : width.value;
}

/// A shape's stroke as the kernel takes it: in a space where the pen is round.
struct PenStroke {
  Curve curve;
  Number width;
  StrokeStyle style;
  Affine to_result;
};

/// Whether stroking the mapped curve with a scaled pen gives exactly the mapped stroke. The square
/// cap of a dot is upright in the pen's space.
bool commutes_with_stroking(const Affine& map, Cap cap) {
  return is_similarity(map) && mean_scale(map).is_exact &&
         (cap != Cap::square || map.a == 0 || map.b == 0);
}

/// `unit` is the length in the pen's space of one of the stroke's own units.
void set_own_dashes(const Stroke& stroke, const Number& unit, const StrokeOverrides& overrides,
                    PenStroke& pen) {
  const StrokeProperties& own = stroke.properties;
  if (!own.dashes && !overrides.dashes) return;
  Number dash_unit = unit;
  if (stroke.path_length) {
    // From above, so that a pattern that ends with the path starts no further dash there.
    dash_unit = finite_double(length(pen.curve).upper / *stroke.path_length * (1 + 0x1p-51));
  }
  const auto resolved = [&](const StrokeLength& given) {
    return given.value * (given.is_percentage ? stroke.one_percent * unit : dash_unit);
  };
  if (!overrides.dashes)
    std::ranges::transform(own.dashes->lengths, std::back_inserter(pen.style.dashes), resolved);
  pen.style.dash_offset = resolved(own.dash_offset);
}

PenStroke pen_stroke(const DrawingShape& shape, const Affine& map,
                     const StrokeOverrides& overrides) {
  const Stroke stroke = shape.stroke ? *shape.stroke : Stroke{};
  const StrokeProperties& own = stroke.properties;
  const StrokeStyle style{.cap = overrides.cap.value_or(own.cap),
                          .join = overrides.join.value_or(own.join),
                          .miter_limit = overrides.miter_limit.value_or(own.miter_limit)};
  // Where it can, it strokes in the result's units: mapping an outline lengthens its numbers.
  const Affine to_result = map * stroke.from_pen;
  const bool is_in_result_units = overrides.width || commutes_with_stroking(to_result, style.cap);
  const Number scale = mean_scale(to_result).value;
  const Number own_unit = is_in_result_units ? scale : 1;
  const Number result_unit = own_unit / scale;

  PenStroke pen{shape.curve.transformed(is_in_result_units ? map : inverse_of(stroke.from_pen)),
                overrides.width.value_or(own_width_of(stroke) * own_unit), style,
                is_in_result_units ? Affine{} : to_result};
  set_own_dashes(stroke, own_unit, overrides, pen);
  if (overrides.dashes) {
    for (const Number& dash : *overrides.dashes) pen.style.dashes.push_back(dash * result_unit);
  }
  if (overrides.dash_offset) pen.style.dash_offset = *overrides.dash_offset * result_unit;
  return pen;
}

/// In the result's units.
detail::RawOutline outline_of(PenStroke pen, const Number& tolerance) {
  if (pen.to_result == Affine{}) {
    pen.style.tolerance = tolerance;
    return detail::stroke_outline(pen.curve, pen.width, pen.style);
  }
  const double scale = greatest_scale(pen.to_result);
  pen.style.tolerance = tolerance / scale * (1 - 0x1p-48);
  const detail::RawOutline raw = detail::stroke_outline(pen.curve, pen.width, pen.style);
  const Curve mapped = raw.path.transformed(pen.to_result);
  // A mirror image winds the other way.
  const Curve positive = determinant_of(pen.to_result) < 0 ? mapped.reversed() : mapped;
  return {detail::path_from(detail::subpaths_of(positive)), raw.approximated_within * scale};
}

/// Returns `action()`, and adds the file and the shape to an error from it.
template <class Action>
auto for_shape(const Drawing& drawing, const DrawingShape& shape, const Action& action) {
  try {
    return action();
  } catch (const Error& error) {
    throw Error(error.code(), fmt::format("{}: {}: {}", drawing.source, shape.name, error.what()));
  }
}

/// Of the stroked shapes' box, or of the widest stroke if that is more.
Number default_stroke_tolerance(Drawing stroked, const Affine& map,
                                const StrokeOverrides& overrides) {
  if (!overrides.width)
    std::erase_if(stroked.shapes, [](const DrawingShape& shape) { return !shape.stroke; });
  Number widest = overrides.width.value_or(0);
  for (const DrawingShape& shape : stroked.shapes) {
    if (overrides.width) break;
    const Stroke& stroke = *shape.stroke;
    const Number scale = mean_scale(map * stroke.from_pen).value;
    widest = std::max(widest, own_width_of(stroke) * scale);
  }
  return std::max(detail::millionth_of_size(all_outlines(stroked).transformed(map)),
                  widest / 1'000'000);
}

}  // namespace

Region StrokeOutliner::region_of(std::span<const DrawingShape> shapes) {
  if (!tolerance_) tolerance_ = default_stroke_tolerance(*drawing_, map_, overrides_);
  const Number& allowed = *tolerance_;
  std::vector<std::vector<detail::Shape>> subpaths;
  for (const DrawingShape& shape : shapes) {
    const detail::RawOutline outline = for_shape(
        *drawing_, shape, [&] { return outline_of(pen_stroke(shape, map_, overrides_), allowed); });
    std::ranges::move(detail::subpaths_of(outline.path), std::back_inserter(subpaths));
    distance_ = std::max(distance_, outline.approximated_within);
  }
  return detail::region_within({detail::path_from(std::move(subpaths)), distance_},
                               detail::QueryContext({}));
}

FilledDrawing stroke_drawing(const Drawing& drawing, const Affine& map,
                             const StrokeOverrides& overrides,
                             const std::optional<Number>& tolerance) {
  const auto is_left_out = [&](const DrawingShape& shape) {
    return !overrides.width && !shape.stroke;
  };
  Drawing stroked = drawing;
  FilledDrawing result;
  if (const std::size_t count = std::erase_if(stroked.shapes, is_left_out); count > 0) {
    result.notes.push_back(
        fmt::format("left out {} with no stroke, first {}; --width strokes every shape",
                    counted(count, "shape", "shapes"),
                    std::ranges::find_if(drawing.shapes, is_left_out)->name));
  }
  if (stroked.shapes.empty()) return result;

  StrokeOutliner outliner(stroked, map, overrides, tolerance);
  std::vector<PaintedArea> areas;
  const auto clip_of = [](const DrawingShape& shape) { return innermost_clip(shape.group.get()); };
  for (auto begin = stroked.shapes.begin(); begin != stroked.shapes.end();) {
    const PaintGroup* clip = clip_of(*begin);
    const auto end = std::find_if(begin, stroked.shapes.end(), [&](const DrawingShape& shape) {
      return clip_of(shape) != clip;
    });
    areas.push_back({outliner.region_of({std::exchange(begin, end), end}), clip});
  }
  const bool has_area = !std::ranges::all_of(areas, &Region::empty, &PaintedArea::region);
  const Region seen = Canvas(map).composite(std::move(areas));
  // A boolean operation forgets the distance of its operands.
  result.region = detail::Access::make<Region>(
      std::make_shared<const detail::RegionData>(detail::boundary_of(seen), outliner.distance()));
  if (has_area && seen.empty()) result.warnings.emplace_back("its clips hide all its strokes");
  return result;
}

}  // namespace truecurve::formats
