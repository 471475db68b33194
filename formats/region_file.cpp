#include "formats/region_file.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/dxf/file_frame.hpp"
#include "formats/dxf/region_text.hpp"
#include "formats/svg/region_data.hpp"
#include "formats/svg/svg_writer.hpp"
#include "formats/text/strings.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve::formats {

namespace {

std::string svg_text(std::span<const NamedRegion> regions, const OutputPage& output,
                     const ExportOptions& options, Paint paint, RegionFile& file) {
  constexpr std::array<std::string_view, 6> colours{"#d1242f", "#d99a06", "#2da44e",
                                                    "#12a5b4", "#2f81f7", "#d6409f"};
  std::vector<SvgPath> paths;
  PathData approximated;
  detail::Box box;
  double slack = 0;
  for (const auto& [region, name, title] : regions) {
    ExportReport& report = file.reports.emplace_back();
    PathData data = write_region_data(region, options, NumberMode::exact, report);
    approximated.approximated += data.approximated;
    approximated.tolerance = std::max(approximated.tolerance, data.tolerance);
    const std::string_view colour = name.empty() ? "" : colours.at(paths.size() % colours.size());
    paths.push_back({std::move(data.text), name, title, colour});
    if (!report.source.empty() && output.needs_box())
      box.include(rounded_box(report.source.bounds()));
    slack = std::max(slack, report.approximated_within);
  }
  if (approximated.approximated > 0 && !options.grid)
    file.warnings.push_back(approximation_warning(approximated));
  const Drawing page = page_for(box, slack, output, file.warnings, file.notes);
  return write_svg(paths, page,
                   paint == Paint::stroked ? std::optional(hairline_width(page)) : std::nullopt);
}

std::string dxf_text(std::span<const NamedRegion> regions, const std::string& unit,
                     const ExportOptions& options, RegionFile& file) {
  std::vector<dxf::WrittenLayer> layers;
  for (const NamedRegion& named : regions) {
    layers.push_back({named.name, dxf::region_entities(named.region, options, unit,
                                                       file.reports.emplace_back())});
  }
  return dxf::framed(layers, unit);
}

std::string counts_text(std::size_t faces, std::size_t holes) {
  return counted(faces, "face", "faces") + ", " + counted(holes, "hole", "holes");
}

}  // namespace

std::string face_counts(const Region& region) {
  return counts_text(detail::boundary_of(region).face_ends.size(), detail::hole_count(region));
}

RegionFile write_regions(std::span<const NamedRegion> regions, const OutputPage& page,
                         const ExportOptions& options, Paint paint) {
  RegionFile file;
  file.text = page.drawing.format == DrawingFormat::dxf
                  ? dxf_text(regions, page.drawing.unit, options, file)
                  : svg_text(regions, page, options, paint, file);
  for (std::size_t i = 0; i < regions.size(); ++i) {
    const ExportReport& report = file.reports[i];
    file.approximated_within = std::max(file.approximated_within, report.approximated_within);
    if (const std::string counts = counts_text(report.faces, report.holes);
        counts != face_counts(report.source)) {
      const std::string& name = regions[i].name;
      file.warnings.push_back("after rounding, " + (name.empty() ? "the file" : name) + " has " +
                              counts);
    }
  }
  return file;
}

}  // namespace truecurve::formats
