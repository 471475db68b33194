#include "tools/divide/divide_drawings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formats/text/strings.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/region_output.hpp"
#include "truecurve/divide.hpp"

namespace truecurve::tools {

namespace {

/// The shapes of all the drawings, in the output's units.
struct Dividers {
  std::vector<Curve> curves;
  std::vector<FillRule> rules;
  std::vector<std::string> names;
  std::vector<const formats::Drawing*> drawings;

  void add(const formats::Drawing& drawing, const Affine& map, bool names_file) {
    for (const formats::DrawingShape& shape : drawing.shapes) {
      curves.push_back(shape.curve.transformed(map));
      rules.push_back(shape.fill_rule);
      names.push_back(names_file ? drawing.source + ' ' + shape.name : shape.name);
      drawings.push_back(&drawing);
    }
  }

  /// In DXF, a loop inside another is a hole.
  [[nodiscard]] bool fill(const DividedFace& face) const {
    std::map<const formats::Drawing*, std::size_t> depths;
    for (const std::size_t curve : face.inside) ++depths[drawings[curve]];
    return std::ranges::any_of(depths, [](const auto& entry) {
      return entry.first->format == formats::DrawingFormat::svg || entry.second % 2 != 0;
    });
  }

  [[nodiscard]] std::string title_of(const DividedFace& face) const {
    std::string title;
    for (const std::size_t curve : face.inside)
      title += (title.empty() ? "inside " : ", ") + names[curve];
    return title.empty() ? "inside no closed shape" : title;
  }
};

}  // namespace

void divide_drawings(const DivideArguments& arguments) {
  const DrawingArguments& common = arguments.common;
  const formats::LimitedWork limited(common.limits);
  const ProgressBar bar;
  check_files(common);
  std::vector<formats::Drawing> drawings =
      read_drawings(common.inputs, common.reading(arguments.layers));
  const formats::OutputPage page = chosen_page(common, drawings.front());
  const Affine to_output = announce_units(drawings.front(), page);
  Dividers dividers;
  formats::Provenance provenance;
  std::vector<Plotted> operands;
  for (formats::Drawing& drawing : drawings) {
    apply_clips(drawing, formats::CutLoops::closed);
    const Affine map = to_output * announce_overlay(drawing, drawings.front());
    provenance.add_lines(drawing, map);
    join_dxf_lines(drawing, common.filling.join_tolerance);
    dividers.add(drawing, map, drawings.size() > 1);
    if (common.plot)
      operands.push_back({drawing.source, formats::all_outlines(drawing).transformed(map)});
  }

  const std::vector<DividedFace> faces =
      bar.during("dividing", [&] { return divide(dividers.curves, dividers.rules); });
  std::vector<formats::NamedRegion> kept;
  for (const DividedFace& face : faces) {
    if (arguments.keeps_only_inside && !dividers.fill(face)) continue;
    kept.push_back({face.region, fmt::format("face_{}", kept.size() + 1), dividers.title_of(face)});
  }
  WrittenRegions written = write_and_measure(bar, kept, provenance, page, common.rounding);
  written.summary = written.legend = formats::counted(kept.size(), "face", "faces");
  if (kept.empty()) {
    written.file.warnings.emplace_back(faces.empty()
                                           ? "the result is empty: the lines enclose nothing"
                                           : "the result is empty: no closed shape fills a face");
  }
  deliver_regions(common, page, written, [&] { return operands; });
}

}  // namespace truecurve::tools
