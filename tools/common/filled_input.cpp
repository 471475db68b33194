#include "tools/common/filled_input.hpp"

#include <fmt/format.h>

#include <array>

#include "formats/dxf/joining.hpp"
#include "formats/files/output_file.hpp"
#include "formats/text/geometry.hpp"
#include "formats/text/strings.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/plot.hpp"

namespace truecurve::tools {

namespace {

/// The drawing's lines, with a ring round each end of a gap.
std::string plot_gaps(const formats::Drawing& drawing, const formats::OpenOutline::Gaps& gaps) {
  constexpr std::string_view line_paint = R"(fill="none" stroke="#7d8590" stroke-width="1.5")";
  constexpr std::string_view gap_paint = R"(fill="none" stroke="#e5484d" stroke-width="2")";
  const std::array lines{plot::sketch_of(formats::all_outlines(drawing))};
  const plot::Canvas canvas(lines, drawing.format == formats::DrawingFormat::dxf);
  std::string rings;
  for (const auto& ends : gaps) {
    const std::string title = fmt::format("a gap of {:.3g}", geometry::distance(ends[0], ends[1]));
    for (const auto& [x, y] : ends)
      rings += canvas.mark({x.to_double(), y.to_double()}, plot::dot, title);
  }
  const double top = canvas.legend_top();
  const std::string legend =
      plot::legend_entry({32, top}, plot::dash, line_paint, drawing.source) +
      plot::legend_entry({32, top + plot::legend_row}, plot::dot, gap_paint,
                         "the ends of " + formats::counted(gaps.size(), "gap", "gaps"));
  return canvas.document(
      plot::group("lines", line_paint,
                  plot::titled_path(canvas.path_data(lines[0]), drawing.source)) +
          plot::group("gaps", gap_paint, rings) + plot::legend_group(legend),
      2);
}

}  // namespace

formats::FilledDrawing fill_input(const formats::Drawing& drawing, const Affine& map,
                                  const DrawingArguments& arguments, const ProgressBar& bar,
                                  const std::string& layers_flag) {
  formats::FillOptions options = arguments.filling;
  options.layers_flag = layers_flag;
  options.stroke_tolerance = arguments.rounding.tolerance;
  try {
    formats::FilledDrawing filled =
        bar.during("filling", [&] { return formats::fill_drawing(drawing, map, options); });
    tell("warning", drawing.source, filled.warnings);
    tell("note", drawing.source, filled.notes);
    return filled;
  } catch (const formats::OpenOutline& open) {
    if (!arguments.plot) throw;
    formats::replace_file(*arguments.plot, plot_gaps(drawing, open.gaps()));
    throw Error(open.code(), fmt::format("{}. {} shows where it is open", open.what(),
                                         formats::printable(*arguments.plot)));
  }
}

}  // namespace truecurve::tools
