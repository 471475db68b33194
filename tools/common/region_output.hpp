// What the commands that write regions share.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "formats/region_file.hpp"
#include "tools/common/drawing_arguments.hpp"
#include "tools/common/progress.hpp"
#include "tools/common/result_plot.hpp"

namespace truecurve::tools {

struct WrittenRegions {
  formats::RegionFile file;
  formats::Paint paint = formats::Paint::filled;
  std::vector<std::string> labels;  ///< For each region: "name: 1 face, 2 holes, area 3".
  /// These two describe one region. A command that writes several sets its own.
  std::string legend;
  std::string summary;
};

/// The counts and areas are those of the regions before they are rounded.
WrittenRegions write_and_measure(const ProgressBar& bar,
                                 std::span<const formats::NamedRegion> regions,
                                 const formats::Provenance& provenance,
                                 const formats::OutputPage& page, const ExportOptions& rounding,
                                 formats::Paint paint = formats::Paint::filled);

/// Writes the plot and the output, and prints the messages. `operands` is called only for a plot.
void deliver_regions(const DrawingArguments& arguments, const formats::OutputPage& page,
                     const WrittenRegions& written,
                     const std::function<std::vector<Plotted>()>& operands);

}  // namespace truecurve::tools
