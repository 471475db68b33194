#include "formats/lines_file.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace truecurve::formats {

LinesFile write_lines(std::span<const SourcedLines> lines, const Provenance& provenance,
                      const OutputPage& page, const ExportOptions& options) {
  Sheet sheet(page, options, provenance);
  if (sheet.lacks_distance_for_arcs()) {
    std::vector<Path> paths;
    std::ranges::transform(lines, std::back_inserter(paths), &SourcedLines::path);
    sheet.fit_arcs_to(paths);
  }
  std::vector<std::vector<detail::Shape>> subpaths;
  for (const SourcedLines& line : lines)
    std::ranges::move(detail::subpaths_of(sheet.add(line)), std::back_inserter(subpaths));
  return {sheet.finish(), detail::path_from(std::move(subpaths))};
}

}  // namespace truecurve::formats
