// Bars on a logarithmic scale, in colours that suit both light and dark pages.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "bench/report.hpp"

namespace truecurve::bench {
namespace {

constexpr double chart_width = 760;
constexpr double plot_left = 160;
constexpr double plot_right = 620;
constexpr double plot_top = 52;
constexpr double bar_pitch = 16;

struct Bar {
  std::string_view workload;  ///< Empty after a workload's first bar.
  const Score* peer;
  double speedup;
  std::optional<double> floor;
};

std::vector<Bar> bars_of(const Results& results) {
  std::vector<Bar> bars;
  for (const Standing& standing : results.standings) {
    const Score* inexact = standing.fastest_inexact();
    const Score* usual = standing.fastest(standing.usual_peer);
    std::string_view label = standing.workload;
    for (const Score* peer : {usual, inexact == usual ? nullptr : inexact}) {
      if (peer == nullptr) continue;
      bars.push_back({std::exchange(label, {}), peer, standing.speedup(*peer),
                      peer == usual ? standing.floor : std::nullopt});
    }
  }
  return bars;
}

std::string text_at(double x, double y, std::string_view anchor, std::string_view text) {
  return fmt::format("<text x=\"{:.0f}\" y=\"{:.0f}\" text-anchor=\"{}\">{}</text>\n", x, y, anchor,
                     text);
}

std::string_view colour_of(const Bar& bar) { return bar.speedup < 1 ? "#d9730d" : "#2f81d8"; }

}  // namespace

std::string chart(const Results& results) {
  const std::vector<Bar> bars = bars_of(results);
  int lowest = -1;
  int highest = 1;
  for (const Bar& bar : bars) {
    for (const double ratio : {bar.speedup, bar.floor.value_or(1)}) {
      lowest = std::min(lowest, static_cast<int>(std::floor(std::log10(ratio))));
      highest = std::max(highest, static_cast<int>(std::ceil(std::log10(ratio))));
    }
  }
  const auto x_of = [&](double power) {
    return std::lerp(plot_left, plot_right, (power - lowest) / (highest - lowest));
  };

  std::string drawn;
  double y = plot_top;
  for (const Bar& bar : bars) {
    if (!bar.workload.empty()) {
      y += 8;
      drawn += text_at(plot_left - 10, y + 11, "end", bar.workload);
    }
    const double end = x_of(std::log10(bar.speedup));
    drawn += fmt::format("<path d=\"M{:.1f} {:.0f}H{:.1f}\" stroke=\"{}\" stroke-width=\"13\"/>\n",
                         x_of(0), y + 7, end, colour_of(bar));
    const double mark = x_of(std::log10(bar.floor.value_or(1)));
    if (bar.floor) {
      drawn += fmt::format(
          "<path d=\"M{:.1f} {:.0f}v19\" stroke=\"#767f89\" stroke-width=\"2\"/>\n", mark, y - 2);
    }
    drawn += text_at(std::max({end, mark, x_of(0)}) + 6, y + 11, "start",
                     fmt::format("{} {}", ratio_text(bar.speedup), bar.peer->name));
    y += bar_pitch;
  }

  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      "font-family=\"sans-serif\" font-size=\"12\" fill=\"#767f89\">\n",
      chart_width, y + 16);
  svg += text_at(chart_width / 2, 18, "middle",
                 "truecurve's speed, to the rounded answer, over that of an inexact peer. "
                 "Orange: truecurve is slower. A tick marks the floor.");
  for (int power = lowest; power <= highest; ++power) {
    svg += fmt::format("<path d=\"M{:.1f} {}V{}\" stroke=\"#767f89\" stroke-opacity=\"{}\"/>\n",
                       x_of(power), plot_top, y + 6, power == 0 ? 1 : 0.25);
    svg +=
        text_at(x_of(power), plot_top - 6, "middle", fmt::format("{:g}x", std::pow(10.0, power)));
  }
  return svg + drawn + "</svg>\n";
}

}  // namespace truecurve::bench
