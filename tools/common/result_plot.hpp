#pragma once

#include <string>
#include <vector>

#include "formats/region_file.hpp"
#include "truecurve/curve.hpp"

namespace truecurve::tools {

struct Plotted {
  std::string label;
  Curve outline;
};

/// The picture of --plot for a command that writes a drawing: its results, over dashed operands.
struct ResultPlot {
  std::vector<Plotted> operands;
  std::vector<Plotted> results;
  std::string summary;  ///< Of the results, for the legend.
  formats::Paint paint = formats::Paint::filled;
};

std::string plot_result(const ResultPlot& picture, bool y_is_up);

}  // namespace truecurve::tools
