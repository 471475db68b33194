#include "tools/boolean/combine_drawings.hpp"

#include <array>
#include <span>

#include "kernel/regions/export/export.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/filled_input.hpp"
#include "tools/common/region_output.hpp"

namespace truecurve::tools {

namespace {

using formats::Drawing;

/// Every operand goes into the output's units first, exactly, so that the result is rounded once.
std::vector<Region> fill_all(const std::vector<Drawing>& drawings, const formats::OutputPage& page,
                             const CombineArguments& arguments, const ProgressBar& bar,
                             formats::Provenance& provenance) {
  const Drawing& first = drawings.front();
  const Affine to_output = announce_units(first, page);
  std::vector<Region> operands;
  for (const Drawing& drawing : drawings) {
    const Affine map = to_output * announce_overlay(drawing, first);
    const formats::FilledDrawing filled = fill_input(drawing, map, arguments.common, bar);
    provenance.add_region(drawing, map, filled, arguments.common.filling.fill);
    // The marks on what is taken away go with it.
    if (operands.empty() || arguments.operation != BooleanOperation::difference)
      provenance.add_marks(drawing, filled);
    operands.push_back(filled.region);
  }
  return operands;
}

/// Combines by divide and conquer, so that each operand takes part in O(log n) passes.
Region combine_all(BooleanOperation operation, std::span<const Region> regions) {
  if (regions.size() == 1) return regions.front();
  if (operation == BooleanOperation::union_of) return unite(regions);
  if (operation == BooleanOperation::difference) {
    return regions.front() - combine_all(BooleanOperation::union_of, regions.subspan(1));
  }
  const std::size_t half = regions.size() / 2;
  return combine(operation, combine_all(operation, regions.first(half)),
                 combine_all(operation, regions.subspan(half)));
}

}  // namespace

void combine_drawings(const CombineArguments& arguments) {
  const DrawingArguments& common = arguments.common;
  const formats::LimitedWork limited(common.limits);
  const ProgressBar bar;
  check_files(common);
  const std::vector<Drawing> drawings =
      read_drawings(common.inputs, common.reading(arguments.layers));
  const formats::OutputPage page = chosen_page(common, drawings.front());
  formats::Provenance provenance;
  const std::vector<Region> regions = fill_all(drawings, page, arguments, bar, provenance);
  const Region result =
      bar.during("combining", [&] { return combine_all(arguments.operation, regions); });
  WrittenRegions written = write_and_measure(bar, std::array{formats::NamedRegion{result}},
                                             provenance, page, common.rounding);
  if (!common.rounding.clean &&
      bar.during("looking for tiny features", [&] { return detail::has_tiny_features(result); })) {
    written.file.notes.emplace_back(
        "the exact result has cracks, slivers or edges under a billionth of its size; --clean D "
        "removes those smaller than D");
  }
  deliver_regions(common, page, written, [&] {
    std::vector<Plotted> operands;
    operands.reserve(regions.size());
    for (std::size_t i = 0; i < regions.size(); ++i)
      operands.push_back({drawings[i].source, regions[i].to_path()});
    return operands;
  });
}

}  // namespace truecurve::tools
