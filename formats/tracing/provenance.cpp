#include "formats/tracing/provenance.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/curves/shape.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats {

void Provenance::begin_operand(const Affine& map, bool is_cutting_file) {
  if (operands_.empty()) is_cutting_file_ = is_cutting_file;
  operands_.push_back({map});
}

Provenance::Line& Provenance::add_line(const DrawingShape& shape, DrawingFormat format,
                                       PaintUse use) {
  detail::frequent_checkpoint();
  Operand& operand = operands_.back();
  if (format == DrawingFormat::dxf && shape.tag == "SPLINE") {
    for (const std::vector<detail::Shape>& spans : detail::subpaths_of(shape.curve)) {
      for (std::size_t i = 1; i < spans.size(); ++i)
        spline_joints_.push_back(operand.map * detail::start_of(spans[i]));
    }
  }
  sources_.push_back(
      {appearances_.of(shape, format, operand.map, use), shape.id, operands_.size() - 1});
  return operand.lines.emplace_back(Line{shape.curve, sources_.size() - 1});
}

void Provenance::add_stroke(const DrawingShape& shape, DrawingFormat format,
                            const std::optional<Number>& width) {
  if (!width && !shape.stroke) return;
  const double whole =
      width ? width->to_double()
            : length_in_result(*shape.stroke, shape.stroke->properties.width, operands_.back().map);
  add_line(shape, format, PaintUse::stroke).half_width = std::isfinite(4 * whole) ? whole / 2 : 0;
}

/// White only erases, so a contour that it leaves takes after the ink beside it.
void Provenance::add_ink(const DrawingShape& shape) {
  if (shape.paint.fill == Tone::ink)
    add_line(shape, DrawingFormat::svg, PaintUse::fill).is_closed_by_fill = true;
  if (shape.paint.stroke == Tone::ink) add_stroke(shape, DrawingFormat::svg, std::nullopt);
}

void Provenance::add_region(const Drawing& drawing, const Affine& map, const FilledDrawing& filled,
                            std::optional<Fill> fill) {
  begin_operand(map, filled.is_cutting_file);
  operands_.back().region = filled.region;
  const bool is_paint = drawing.format == DrawingFormat::svg && !filled.is_cutting_file;
  const bool takes_only_filled = is_paint && fill.value_or(Fill::painted) == Fill::painted &&
                                 std::ranges::any_of(drawing.shapes, &DrawingShape::is_filled);
  for (const DrawingShape& shape : drawing.shapes) {
    if (is_paint && fill == Fill::ink) {
      add_ink(shape);
    } else if (shape.is_filled || !takes_only_filled) {
      add_line(shape, drawing.format, PaintUse::both).is_closed_by_fill = is_paint;
    }
  }
}

void Provenance::add_marks(const Drawing& drawing, const FilledDrawing& filled) {
  for (const DrawingShape& mark : filled.marks) {
    marks_.push_back(
        {detail::path_from(detail::subpaths_of(mark.curve)),
         {appearances_.of(mark, drawing.format, operands_.back().map, PaintUse::both), mark.id}});
  }
}

void Provenance::add_lines(const Drawing& drawing, const Affine& map) {
  begin_operand(map, drawing.format == DrawingFormat::dxf ||
                         std::ranges::none_of(drawing.shapes, &DrawingShape::is_filled));
  for (const DrawingShape& shape : drawing.shapes) add_line(shape, drawing.format, PaintUse::both);
}

void Provenance::add_strokes(const Drawing& drawing, const Affine& map,
                             const std::optional<Number>& width) {
  begin_operand(map, false);
  for (const DrawingShape& shape : drawing.shapes) add_stroke(shape, drawing.format, width);
}

}  // namespace truecurve::formats
