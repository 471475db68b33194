#include "formats/svg/lines_data.hpp"

#include <utility>

#include "formats/svg/region_data.hpp"
#include "kernel/regions/export/export.hpp"
#include "kernel/regions/export/outlines.hpp"
#include "kernel/regions/offset/arcs.hpp"

namespace truecurve::formats {
namespace {

LinesData lines_as_given(const Path& path, const std::optional<Number>& grid,
                         const std::optional<Number>& tolerance) {
  if (!grid) {
    PathData data = write_path_data(path, tolerance);
    const double distance = data.tolerance.to_double();
    return {std::move(data), distance};
  }
  PathDataNotation notation(NumberMode::exact, true);
  const auto [gridded, distance] = detail::on_grid(path, *grid, notation);
  return {write_path_data(gridded, std::nullopt, {.keeps_given_radii = true}), distance};
}

}  // namespace

LinesData write_lines_data(const Path& path, const ExportOptions& options) {
  if (!options.arcs) return lines_as_given(path, options.grid, options.tolerance);
  const auto [fitted, distance] = detail::in_arcs(path, *options.arcs);
  // The fit leaves a fiftieth of its distance for writing.
  LinesData lines = lines_as_given(fitted, options.grid, *options.arcs / 100);
  lines.approximated_within =
      detail::sum_of_distances(distance.to_double(), lines.approximated_within);
  return lines;
}

}  // namespace truecurve::formats
