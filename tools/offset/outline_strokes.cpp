#include "tools/offset/outline_strokes.hpp"

#include <algorithm>
#include <array>

#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/region_output.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

namespace {

const char* why_nothing_is_painted(const formats::Drawing& drawing, bool has_width) {
  if (drawing.shapes.empty()) return "the drawing has no lines";
  const auto is_stroked = [](const formats::DrawingShape& shape) {
    return shape.stroke != nullptr;
  };
  if (!has_width && std::ranges::none_of(drawing.shapes, is_stroked))
    return "no shape has a stroke; give --width";
  return "every line or dash is of no length and has butt caps, or lies in a gap";
}

}  // namespace

void outline_strokes(const StrokeArguments& arguments) {
  const DrawingArguments& common = arguments.common;
  const formats::LimitedWork limited(common.limits);
  const ProgressBar bar;
  check_files(common);
  formats::Drawing drawing = read_drawings(common.inputs, common.reading(arguments.layers)).front();
  const bool has_width = arguments.overrides.width.has_value();
  if (drawing.format == formats::DrawingFormat::dxf && !has_width) {
    throw Error(ErrorCode::invalid_argument,
                drawing.source + ": the lines of a DXF file have no width; give --width");
  }
  tell("warning", drawing.source, drawing.stroke_warnings);
  join_dxf_lines(drawing, common.filling.join_tolerance);
  formats::OutputPage page = chosen_page(common, drawing);
  page.grows = common.page_grows.value_or(true);
  const Affine to_output = announce_units(drawing, page);

  const formats::FilledDrawing painted = bar.during("stroking", [&] {
    return formats::stroke_drawing(drawing, to_output, arguments.overrides,
                                   common.rounding.tolerance);
  });
  tell("note", drawing.source, painted.notes);
  formats::Provenance provenance;
  provenance.add_strokes(drawing, to_output, arguments.overrides.width);
  WrittenRegions written = write_and_measure(bar, std::array{formats::NamedRegion{painted.region}},
                                             provenance, page, common.rounding);
  if (painted.region.empty()) {
    written.file.warnings.push_back("the result is empty: " +
                                    (painted.warnings.empty()
                                         ? why_nothing_is_painted(drawing, has_width)
                                         : painted.warnings.front()));
  }
  deliver_regions(common, page, written, [&] {
    return std::vector<Plotted>{
        {drawing.source, formats::all_outlines(drawing).transformed(to_output)}};
  });
}

}  // namespace truecurve::tools
