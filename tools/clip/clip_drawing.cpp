#include "tools/clip/clip_drawing.hpp"

#include <span>

#include "formats/lines_file.hpp"
#include "formats/text/strings.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/filled_input.hpp"
#include "tools/common/progress.hpp"

namespace truecurve::tools {

namespace {

std::vector<formats::SourcedLines> with_sources(std::span<const Contour> parts,
                                                const formats::Drawing& drawing,
                                                const formats::Provenance& provenance) {
  std::vector<std::size_t> shape_of_subpath;
  for (std::size_t i = 0; i < drawing.shapes.size(); ++i)
    shape_of_subpath.insert(shape_of_subpath.end(),
                            detail::subpaths_of(drawing.shapes[i].curve).size(), i);
  std::vector<formats::SourcedLines> lines;
  lines.reserve(parts.size());
  for (const Contour& part : parts) {
    const std::size_t shape = shape_of_subpath.at(part.origins().front().subpath);
    lines.push_back({part.to_path(), provenance.sources().at(shape)});
  }
  return lines;
}

}  // namespace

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
  const formats::FilledDrawing filled =
      fill_input(mask, mask_to_output, common, bar, "--region-layer");

  const std::vector<Contour> parts =
      bar.during("clipping", [&] { return clip(lines, filled.region, arguments.keep); });
  formats::Provenance provenance;
  provenance.add_lines(drawing, to_output);
  const std::vector<formats::SourcedLines> result =
      bar.during("rounding", [&] { return with_sources(parts, drawing, provenance); });
  const formats::LinesFile file = bar.during(
      "rounding", [&] { return formats::write_lines(result, provenance, page, common.rounding); });
  const std::string count = formats::counted(parts.size(), "part", "parts");
  write_plot(common, page, [&] {
    return ResultPlot{{{drawing.source, lines}, {mask.source, filled.region.to_path()}},
                      {{"result: " + count, file.source}},
                      count,
                      formats::Paint::stroked};
  });
  deliver(common, file, count);
}

}  // namespace truecurve::tools
