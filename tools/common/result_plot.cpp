#include "tools/common/result_plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "tools/common/plot.hpp"

namespace truecurve::tools {

std::string plot_result(const ResultPlot& picture, bool y_is_up) {
  const auto& [operands, results, summary, how] = picture;
  constexpr std::array<std::string_view, 5> colours{"#7d8590", "#a371f7", "#12a594", "#d99a06",
                                                    "#d6409f"};
  const bool is_filled = how == formats::Paint::filled;
  const std::string result_paint =
      fmt::format(R"({} stroke="#2f81f7" stroke-width="2.5")",
                  is_filled ? R"(fill="#2f81f7" fill-opacity="0.3")" : R"(fill="none")");

  std::vector<plot::Sketch> sketches;
  sketches.reserve(operands.size() + results.size());
  for (const Plotted& operand : operands) sketches.push_back(plot::sketch_of(operand.outline));
  for (const Plotted& result : results) sketches.push_back(plot::sketch_of(result.outline));
  const plot::Canvas canvas(sketches, y_is_up);
  std::string content;
  std::string legend;
  std::size_t rows = 0;
  const auto add_legend = [&](std::string_view outline, std::string_view paint,
                              std::string_view label) {
    const double y = canvas.legend_top() + (plot::legend_row * static_cast<double>(rows++));
    legend += plot::legend_entry({32, y}, outline, paint, label);
  };

  for (std::size_t i = 0; i < operands.size(); ++i) {
    const std::string paint =
        fmt::format(R"(fill="none" stroke="{}" stroke-width="1.5" stroke-dasharray="5 4")",
                    colours.at(i % colours.size()));
    content += plot::group(fmt::format("operand-{}", i + 1), paint,
                           plot::titled_path(canvas.path_data(sketches[i]), operands[i].label));
    if (i < colours.size()) add_legend(plot::dash, paint, operands[i].label);
  }
  std::string paths;
  for (std::size_t i = 0; i < results.size(); ++i)
    paths += plot::titled_path(canvas.path_data(sketches[operands.size() + i]), results[i].label);
  content += plot::group("result", result_paint, paths);
  add_legend(is_filled ? "m-7-7h14v14h-14z" : plot::dash, result_paint, "result: " + summary);
  return canvas.document(content + plot::legend_group(legend), rows);
}

}  // namespace truecurve::tools
