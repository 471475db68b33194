#include "formats/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "formats/dxf/file_frame.hpp"
#include "formats/dxf/open_paths.hpp"
#include "formats/svg/lines_data.hpp"
#include "formats/text/decimal_text.hpp"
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

bool is_segment_or_circular(const detail::Shape& piece) {
  const auto* conic = std::get_if<detail::ConicShape>(&piece);
  return conic ? is_circular(*conic) : dxf::fits_polyline(piece);
}

}  // namespace

Sheet::Sheet(const OutputPage& page, const ExportOptions& options, const Provenance& provenance)
    : page_(&page),
      options_(options),
      entity_options_{.has_only_polylines = options.arcs.has_value(),
                      .keeps_direction = page.keeps_direction} {
  if (!is_dxf() || options.arcs || page.dxf_version == DxfVersion::r12) return;
  const auto written = [&](const Number& value) {
    return (options.grid ? detail::nearest_multiple(value, *options.grid) : value).to_double();
  };
  for (const Point& joint : provenance.spline_joints())
    entity_options_.spline_joints.emplace(written(joint.x), written(joint.y));
}

bool Sheet::lacks_distance_for_arcs() const {
  return is_dxf() && page_->dxf_version == DxfVersion::r12 && !options_.arcs;
}

void Sheet::fit_arcs_to(std::span<const Path> outlines) {
  std::vector<std::vector<detail::Shape>> subpaths;
  for (const Path& outline : outlines)
    std::ranges::move(detail::subpaths_of(outline), std::back_inserter(subpaths));
  const auto fits = [](const auto& pieces) {
    return std::ranges::all_of(pieces, is_segment_or_circular);
  };
  if (std::ranges::all_of(subpaths, fits)) return;
  options_.arcs = options_.tolerance;
  if (!options_.arcs) {
    const Number usual = detail::millionth_of_size(detail::path_from(std::move(subpaths)));
    if (usual == 0) return;
    options_.arcs = std::max(power_of_ten_within(usual), options_.grid.value_or(0));
  }
  notes_.push_back(fmt::format(
      "R12 has no splines or ellipses, so arcs stand for them, within {}; --arcs T sets that",
      decimal_text(*options_.arcs)));
}

double Sheet::add_entities(const Path& path, const Source& source) {
  const std::optional<Number>& grid = options_.grid;
  const auto [rounded, distance] =
      grid ? detail::on_grid(without_ellipses(path), *grid) : detail::GriddedPath{path};
  for (dxf::EntityText& text : dxf::line_entities(rounded, unit(), entity_options_, !grid))
    add(dxf::SourcedEntity{std::move(text), source});
  return distance;
}

double Sheet::add_stroked_path(const Path& path, const Source& source) {
  // The fit leaves a fiftieth of its distance for writing.
  auto [data, distance] = write_lines_data(
      path, {.grid = options_.grid,
             .tolerance = options_.arcs ? *options_.arcs / 100 : options_.tolerance});
  if (data.text.empty()) return distance;
  count_approximated(data);
  count_bounds([&] { return bounds(path); });
  SvgPath stroked = stroked_path(std::move(data.text), source);
  if (!paths_.empty() && paths_.back().is_like(stroked)) {
    paths_.back().data += stroked.data;
  } else {
    add(std::move(stroked));
  }
  return distance;
}

Path Sheet::add(const SourcedLines& lines) {
  const auto [path, fitted_within] =
      options_.arcs ? detail::in_arcs(lines.path, *options_.arcs) : detail::HeldPath{lines.path, 0};
  const double distance =
      is_dxf() ? add_entities(path, lines.source) : add_stroked_path(path, lines.source);
  count_distance(detail::sum_of_distances(distance, fitted_within.to_double()));
  return path;
}

void Sheet::count_approximated(const PathData& data) {
  approximated_.approximated += data.approximated;
  approximated_.tolerance = std::max(approximated_.tolerance, data.tolerance);
}

void Sheet::count_distance(double distance) { distance_ = std::max(distance_, distance); }

void Sheet::count_bounds(const std::function<Bounds()>& bounds) {
  if (page_->needs_box()) box_.include(rounded_box(bounds()));
}

DrawingText Sheet::finish() const {
  DrawingText file{{}, distance_, {}, notes_};
  if (is_dxf()) {
    file.text = dxf::framed(entities_, unit(), page_->dxf_version, file.notes);
    return file;
  }
  if (approximated_.approximated > 0 && !options_.grid)
    file.warnings.push_back(approximation_warning(approximated_));
  file.text = write_svg(paths_, page_for(box_, distance_, *page_, file.warnings, file.notes));
  return file;
}

SvgPath stroked_path(std::string data, const Source& source) {
  const Appearance& look = *source.appearance;
  return {.data = std::move(data),
          .id = source.id,
          .fill = "none",
          .stroke = look.line_colour.empty() ? "black" : look.line_colour,
          .pen = look.pen,
          .layer = look.layer};
}

}  // namespace truecurve::formats
