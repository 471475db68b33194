#include "tools/offset/offset_drawing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "formats/text/double_text.hpp"
#include "formats/text/geometry.hpp"
#include "formats/text/strings.hpp"
#include "kernel/regions/export/export.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/common/drawing_output.hpp"
#include "tools/common/filled_input.hpp"
#include "tools/common/region_output.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

namespace {

std::string distance_text(const Number& distance) {
  return formats::format_double(formats::finite_double(distance));
}

/// "offset_-1.5" for each of several distances, and no name for the only one.
std::vector<std::string> ring_names(std::span<const Number> distances) {
  if (distances.size() == 1) return {""};
  std::vector<std::string> names;
  std::set<std::string> taken;
  for (const Number& distance : distances) {
    const std::string text = distance_text(distance);
    if (!taken.insert(text).second)
      throw Error(ErrorCode::invalid_argument, "--distance: " + text + " is given twice");
    std::erase(names.emplace_back("offset_" + text), '+');
  }
  return names;
}

OffsetStyle style_of(const OffsetArguments& arguments) {
  if (arguments.miter_limit && arguments.join != Join::miter)
    throw Error(ErrorCode::invalid_argument, "--miter-limit: it needs --join miter");
  const OffsetStyle usual;
  return {arguments.join.value_or(usual.join), arguments.miter_limit.value_or(usual.miter_limit),
          arguments.common.rounding.tolerance};
}

/// Nothing if no result is empty.
std::optional<std::string> why_empty(const Region& region, std::span<const Number> distances,
                                     std::span<const Region> results) {
  if (region.empty()) return "the result is empty: the drawing fills no area";
  std::vector<Number> too_far;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (results[i].empty()) too_far.push_back(-distances[i]);
  }
  if (too_far.empty()) return std::nullopt;
  return fmt::format("{} empty: the region is too thin to shrink by {}",
                     results.size() == 1 ? "the result is"
                                         : formats::counted(too_far.size(), "ring is", "rings are"),
                     distance_text(std::ranges::min(too_far)));
}

}  // namespace

void offset_drawing(const OffsetArguments& arguments) {
  const DrawingArguments& common = arguments.common;
  const formats::LimitedWork limited(common.limits);
  const ProgressBar bar;
  check_files(common);
  const std::vector<Number> distances = arguments.distances.value_or(std::vector<Number>());
  const std::vector<std::string> names = ring_names(distances);
  const OffsetStyle style = style_of(arguments);
  const formats::Drawing drawing =
      read_drawings(common.inputs, common.reading(arguments.layers)).front();
  formats::OutputPage page = chosen_page(common, drawing);
  page.grows = common.page_grows.value_or(true);
  const Affine to_output = announce_units(drawing, page);
  const formats::FilledDrawing filled = fill_input(drawing, to_output, common, bar);
  if (bar.during("looking for tiny features",
                 [&] { return detail::has_tiny_features(filled.region); })) {
    tell("note", drawing.source,
         std::array<std::string, 1>{
             "its region has cracks, slivers or edges under a billionth of its size, and an offset "
             "widens a crack or a sliver; simplify --clean D removes them first"});
  }

  const std::vector<Region> results =
      bar.during("offsetting", [&] { return offset(filled.region, distances, style); });
  std::vector<formats::NamedRegion> rings;
  rings.reserve(results.size());
  for (std::size_t i = 0; i < results.size(); ++i)
    rings.push_back({results[i], names[i], {}, distances[i].to_double()});
  formats::Provenance provenance;
  provenance.add_region(drawing, to_output, filled, common.filling.fill);
  provenance.add_marks(drawing, filled);
  const bool is_one = rings.size() == 1;
  WrittenRegions written =
      write_and_measure(bar, rings, provenance, page, common.rounding,
                        is_one ? formats::Paint::filled : formats::Paint::stroked);
  if (!is_one) {
    written.summary = written.legend = fmt::format("{} rings", rings.size());
    for (const std::string& label : written.labels) written.summary += "\n  " + label;
  }
  if (const auto reason = why_empty(filled.region, distances, results))
    written.file.warnings.push_back(*reason);
  deliver_regions(common, page, written,
                  [&] { return std::vector<Plotted>{{drawing.source, filled.region.to_path()}}; });
}

}  // namespace truecurve::tools
