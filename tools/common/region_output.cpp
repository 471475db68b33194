#include "tools/common/region_output.hpp"

#include <fmt/format.h>

#include "formats/text/double_text.hpp"
#include "tools/common/drawing_output.hpp"

namespace truecurve::tools {

WrittenRegions write_and_measure(const ProgressBar& bar,
                                 std::span<const formats::NamedRegion> regions,
                                 const formats::Provenance& provenance,
                                 const formats::OutputPage& page, const ExportOptions& rounding,
                                 formats::Paint paint) {
  WrittenRegions written;
  written.paint = paint;
  written.file = bar.during("rounding and checking", [&] {
    return formats::write_regions(regions, provenance, page, rounding, paint);
  });
  for (std::size_t i = 0; i < regions.size(); ++i) {
    const Region& source = written.file.reports[i].source;
    const double area = bar.during("measuring", [&] { return source.area(); });
    const std::string& name = regions[i].name;
    written.legend = formats::face_counts(source);
    written.summary = fmt::format("{}, area {}", written.legend, formats::format_double(area));
    written.labels.push_back(
        fmt::format("{}: {}", name.empty() ? "result" : name, written.summary));
  }
  return written;
}

void deliver_regions(const DrawingArguments& arguments, const formats::OutputPage& page,
                     const WrittenRegions& written,
                     const std::function<std::vector<Plotted>()>& operands) {
  const formats::RegionFile& file = written.file;
  write_plot(arguments, page, [&] {
    ResultPlot picture{operands(), {}, written.legend, written.paint};
    for (std::size_t i = 0; i < file.reports.size(); ++i)
      picture.results.push_back({written.labels[i], file.reports[i].source.to_path()});
    return picture;
  });
  deliver(arguments, file, written.summary);
}

}  // namespace truecurve::tools
