#include "tools/clip/clip_drawing.hpp"

#include <span>

#include "formats/lines_file.hpp"
#include "formats/text/strings.hpp"
#include "kernel/regions/joined_parts.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/progress.hpp"

namespace truecurve::tools {

void clip_drawing(const ClipArguments& arguments) {
  const DrawingArguments& common = arguments.common;
  const formats::LimitedWork limited(common.limits);
  const ProgressBar bar;
  check_files(common);
  const std::span inputs(common.inputs);
  formats::Drawing drawing =
      read_drawings(inputs.first(1), common.reading(arguments.layers)).front();
  apply_clips(drawing);
  const formats::Drawing mask =
      read_drawings(inputs.last(1), common.reading(arguments.region_layers), "--region-layer")
          .front();

  // Both go into the output's units first, exactly, so that the result is rounded once.
  const formats::OutputPage page = chosen_page(common, drawing);
  const Affine to_output = announce_units(drawing, page);
  const Curve lines = formats::all_outlines(drawing).transformed(to_output);
  const Affine mask_to_output = to_output * announce_overlay(mask, drawing);
  const formats::FilledDrawing filled = bar.during(
      "filling", [&] { return formats::fill_drawing(mask, mask_to_output, common.filling); });
  tell("warning", mask.source, filled.warnings);
  tell("note", mask.source, filled.notes);

  const std::vector<Contour> parts =
      bar.during("clipping", [&] { return clip(lines, filled.region, arguments.keep); });
  const Path result = bar.during("rounding", [&] { return detail::joined_parts(parts); });
  const formats::LinesFile file =
      bar.during("rounding", [&] { return formats::write_lines(result, page, common.rounding); });
  const std::string count = formats::counted(parts.size(), "part", "parts");
  write_plot(common, page, [&] {
    return ResultPlot{{{drawing.source, lines}, {mask.source, filled.region.to_path()}},
                      {{"result: " + count, file.source}},
                      count,
                      formats::Paint::stroked};
  });
  deliver(common, {file.text, count, file.approximated_within, file.warnings});
}

}  // namespace truecurve::tools
