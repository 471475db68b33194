#include "formats/lines_file.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "formats/dxf/open_paths.hpp"
#include "formats/svg/lines_data.hpp"
#include "formats/svg/svg_writer.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/chain.hpp"
#include "kernel/regions/export/export.hpp"
#include "kernel/regions/export/outlines.hpp"
#include "kernel/regions/offset/arcs.hpp"

namespace truecurve::formats {

namespace {

/// An ELLIPSE only implies its ends, so for a grid it becomes splines, which state theirs.
Path without_ellipses(const Path& path) {
  std::vector<std::vector<detail::Shape>> subpaths;
  for (const std::vector<detail::Shape>& pieces : detail::subpaths_of(path)) {
    std::vector<detail::Shape>& subpath = subpaths.emplace_back();
    for (const detail::Shape& piece : pieces) {
      const auto* conic = std::get_if<detail::ConicShape>(&piece);
      if (conic == nullptr || is_circular(*conic)) {
        subpath.push_back(piece);
      } else {
        std::ranges::move(detail::conic_spans(*conic), std::back_inserter(subpath));
      }
    }
  }
  return detail::path_from(std::move(subpaths));
}

LinesFile dxf_lines(const Path& path, const std::string& unit, const std::optional<Number>& grid) {
  if (!grid) return {write_dxf_lines(path, unit)};
  const auto [gridded, distance] = detail::on_grid(without_ellipses(path), *grid);
  return {write_dxf_lines(gridded, unit), distance};
}

/// The path may reach off the page by `slack` without a warning.
LinesFile svg_lines(const Path& path, double slack, const OutputPage& output,
                    const ExportOptions& options) {
  const auto [data, distance] = write_lines_data(path, options);
  LinesFile file{{}, distance};
  if (data.approximated > 0) file.warnings.push_back(approximation_warning(data));
  const detail::Box box = data.text.empty() ? detail::Box{} : rounded_box(bounds(path));
  const Drawing page = page_for(box, slack, output, file.warnings, file.notes);
  file.text = write_svg(std::array{SvgPath{data.text}}, page, hairline_width(page));
  return file;
}

}  // namespace

LinesFile write_lines(const Path& path, const OutputPage& page, const ExportOptions& options) {
  const detail::HeldPath source =
      options.arcs ? detail::in_arcs(path, *options.arcs) : detail::HeldPath{path, 0};
  const double fitted_within = source.tolerance.to_double();
  // The fit leaves a fiftieth of its distance for writing.
  const ExportOptions rounding{.grid = options.grid,
                               .tolerance = options.arcs ? *options.arcs / 100 : options.tolerance};
  LinesFile file = page.drawing.format == DrawingFormat::dxf
                       ? dxf_lines(source.path, page.drawing.unit, options.grid)
                       : svg_lines(source.path, fitted_within, page, rounding);
  file.approximated_within = detail::sum_of_distances(file.approximated_within, fitted_within);
  file.source = source.path;
  return file;
}

}  // namespace truecurve::formats
