#include "tools/offset/fit_arcs.hpp"

#include <fmt/format.h>

#include "formats/lines_file.hpp"
#include "formats/text/strings.hpp"
#include "kernel/curves/shape.hpp"
#include "kernel/regions/export/notation.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/progress.hpp"

namespace truecurve::tools {

namespace {

/// "2 lines of 3 segments and 1 arc".
std::string piece_counts(const Path& path) {
  const std::vector<std::vector<detail::Shape>> subpaths = detail::subpaths_of(path);
  std::size_t segments = 0;
  std::size_t circular = 0;
  for (const std::vector<detail::Shape>& pieces : subpaths) {
    for (const detail::Shape& piece : pieces) {
      if (detail::is_point(piece)) continue;
      ++(std::holds_alternative<detail::ConicShape>(piece) ? circular : segments);
    }
  }
  return fmt::format("{} of {} and {}", formats::counted(subpaths.size(), "line", "lines"),
                     formats::counted(segments, "segment", "segments"),
                     formats::counted(circular, "arc", "arcs"));
}

}  // namespace

void fit_arcs(const ArcsArguments& arguments) {
  const DrawingArguments& common = arguments.common;
  const formats::LimitedWork limited(common.limits);
  const ProgressBar bar;
  check_files(common);
  formats::Drawing drawing = read_drawings(common.inputs, common.reading(arguments.layers)).front();
  apply_clips(drawing);
  join_dxf_lines(drawing, common.filling.join_tolerance);
  const formats::OutputPage page = chosen_page(common, drawing);
  const Affine to_output = announce_units(drawing, page);
  const Path lines =
      detail::path_from(detail::subpaths_of(formats::all_outlines(drawing).transformed(to_output)));

  ExportOptions rounding = common.rounding;
  if (!rounding.arcs) rounding.arcs = rounding.tolerance;
  if (!rounding.arcs && !drawing.shapes.empty()) {
    if (const Number usual = detail::millionth_of_size(lines); usual > 0) rounding.arcs = usual;
  }
  formats::Provenance provenance;
  provenance.add_lines(drawing, to_output);
  std::vector<formats::SourcedLines> sourced;
  sourced.reserve(drawing.shapes.size());
  for (std::size_t i = 0; i < drawing.shapes.size(); ++i) {
    sourced.push_back(
        {detail::path_from(detail::subpaths_of(drawing.shapes[i].curve.transformed(to_output))),
         provenance.sources()[i]});
  }
  const formats::LinesFile file = bar.during(
      "fitting", [&] { return formats::write_lines(sourced, provenance, page, rounding); });
  const std::string counts = piece_counts(file.source);
  write_plot(common, page, [&] {
    return ResultPlot{{{drawing.source, lines}},
                      {{"result: " + counts, file.source}},
                      counts,
                      formats::Paint::stroked};
  });
  deliver(common, file, counts);
}

}  // namespace truecurve::tools
