#include "bench/report.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <fstream>
#include <thread>

namespace truecurve::bench {
namespace {

using Row = std::vector<std::string>;

/// Padded, to be read in a terminal too. The first row is the heading.
std::string table(const std::vector<Row>& rows) {
  if (rows.size() == 1) return "";
  std::vector<std::size_t> widths(rows[0].size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) text += fmt::format("| {:{}} ", row[i], widths[i]);
    text += "|\n";
    if (&row != rows.data()) continue;
    for (const std::size_t width : widths) text += "|" + std::string(width + 2, '-');
    text += "|\n";
  }
  return text + '\n';
}

std::string with_digits(double value, int digits) {
  const int whole_digits = static_cast<int>(std::floor(std::log10(value))) + 1;
  return fmt::format("{:.{}f}", value, std::clamp(digits - whole_digits, 0, 6));
}

std::string time_text(double seconds) {
  return seconds < 1e-3 ? with_digits(seconds * 1e6, 3) + " us"
                        : with_digits(seconds * 1e3, 3) + " ms";
}

double share(std::size_t part, std::size_t whole) {
  return static_cast<double>(part) / static_cast<double>(std::max<std::size_t>(whole, 1));
}

std::string percent(std::size_t part, std::size_t whole) {
  if (whole == 0) return "-";
  return part == 0 ? "0" : with_digits(100 * share(part, whole), 2) + "%";
}

std::string code(std::string_view name) { return fmt::format("`{}`", name); }

std::string floor_text(const Standing& standing) {
  if (!standing.floor) return "-";
  return fmt::format("{:g}x{}", *standing.floor, standing.misses_floor() ? " **missed**" : "");
}

std::string summary_table(const Results& results) {
  std::vector<Row> rows{{"Workload", "Rounded", "Speed-up", "Floor",
                         "Over the fastest inexact peer", "Unrounded", "By filter",
                         "Slowest case"}};
  for (const Standing& standing : results.standings) {
    const auto against = [&](const Score* peer) {
      return peer ? fmt::format("{} {}", ratio_text(standing.speedup(*peer)), peer->name) : "-";
    };
    rows.push_back(
        {code(standing.workload), time_text(standing.ours.seconds),
         against(standing.fastest(standing.usual_peer)), floor_text(standing),
         against(standing.fastest_inexact()),
         standing.unrounded_seconds ? time_text(*standing.unrounded_seconds) : "-",
         fmt::format("{:.2f}%", 100 * standing.filter_share),
         fmt::format("{} (#{})", time_text(standing.slowest_seconds), standing.slowest_case)});
  }
  return table(rows);
}

std::string verdict_on_floors(const Results& results) {
  std::size_t measured = 0;
  std::vector<std::string> missed;
  for (const Standing& standing : results.standings) {
    if (standing.floor && standing.fastest(standing.usual_peer) != nullptr) ++measured;
    if (standing.misses_floor()) missed.push_back(code(standing.workload));
  }
  if (measured == 0) return "";
  const std::string held =
      fmt::format("Floors that hold: {} of the {} measured.", measured - missed.size(), measured);
  return missed.empty() ? held + "\n\n"
                        : fmt::format("{} Missed: {}.\n\n", held, fmt::join(missed, ", "));
}

std::string peer_table(const Results& results) {
  std::vector<Row> rows{{"Workload", "Library", "Time", "Speed-up", "Cases", "Failed", "Timed out",
                         "Judged", "Wrong", "Miscounted"}};
  for (const Standing& standing : results.standings) {
    const auto add = [&](const Score& score) {
      const bool is_ours = &score == &standing.ours;
      const bool has_time = score.answered > 0;
      rows.push_back({is_ours ? code(standing.workload) : "", std::string(score.name),
                      has_time ? time_text(score.seconds) : "-",
                      has_time && !is_ours ? ratio_text(standing.speedup(score)) : "-",
                      std::to_string(score.cases()), std::to_string(score.failed),
                      std::to_string(score.timed_out), is_ours ? "-" : std::to_string(score.judged),
                      percent(score.wrong, score.judged), percent(score.miscounted, score.judged)});
    };
    add(standing.ours);
    std::ranges::for_each(standing.peers, add);
  }
  return table(rows);
}

double pairs_per_second(const ThreadTiming& timing, double seconds) {
  return std::round(static_cast<double>(timing.pairs) / seconds / 1000) * 1000;
}

std::string thread_table(const Results& results) {
  std::vector<Row> rows{
      {"Call", "Pairs a second, one job", "By processor time", "Two jobs", "Speed-up"}};
  for (const ThreadTiming& timing : results.threaded) {
    const auto rate = [&](double seconds) {
      return fmt::format("{:.0f}", pairs_per_second(timing, seconds));
    };
    rows.push_back({code(timing.call), rate(timing.one_job), rate(timing.one_job_on_processor),
                    rate(timing.two_jobs),
                    fmt::format("{:.2f}x", timing.one_job / timing.two_jobs)});
  }
  return table(rows);
}

std::string processor_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) return line.substr(line.find(':') + 2);
  }
  return "an unnamed processor";
}

std::string json_line(const Standing& standing, std::string_view name, const Score& peer) {
  const bool has_floor = standing.floor && name == standing.usual_peer;
  return fmt::format(
      R"({{"workload":"{}","peer":"{}","speedup":{:.4g},"fastest_inexact":{},"us":{:.4g},)"
      R"("slowest_us":{:.4g},"by_filter":{:.5g},"peer_us":{:.4g},"cases":{},"failed":{},)"
      R"("timed_out":{},"judged":{},"wrong":{},"miscounted":{},"floor":{}}})"
      "\n",
      standing.workload, name, standing.speedup(peer), &peer == standing.fastest_inexact(),
      1e6 * standing.ours.seconds, 1e6 * standing.slowest_seconds, standing.filter_share,
      1e6 * peer.seconds, peer.cases(), peer.failed, peer.timed_out, peer.judged, peer.wrong,
      peer.miscounted, has_floor ? fmt::format("{}", standing.floor.value_or(0)) : "null");
}

}  // namespace

std::string ratio_text(double ratio) { return with_digits(ratio, 2) + "x"; }

std::string markdown_report(const Results& results) {
  std::string text = summary_table(results) + verdict_on_floors(results) + thread_table(results) +
                     peer_table(results);
  if (!results.missing.empty()) {
    text += fmt::format("Not installed, and so not measured: {}.\n\n",
                        fmt::join(results.missing, ", "));
  }
  return text + fmt::format("Measured on {} cores of {}, built with {}.\n",
                            std::thread::hardware_concurrency(), processor_name(),
                            TRUECURVE_COMPILER);
}

std::string json_report(const Results& results) {
  std::string text;
  for (const Standing& standing : results.standings) {
    if (const Score* cgal = standing.fastest("cgal")) text += json_line(standing, "cgal", *cgal);
    for (const Score& peer : standing.peers) {
      if (peer.answered > 0) text += json_line(standing, peer.name, peer);
    }
  }
  for (const ThreadTiming& timing : results.threaded) {
    text += fmt::format(
        R"({{"workload":"{}","peer":"one_job","speedup":{:.4g},"pairs_per_second":{:.0f}}})"
        "\n",
        timing.workload, timing.one_job / timing.two_jobs,
        pairs_per_second(timing, timing.one_job));
  }
  return text;
}

}  // namespace truecurve::bench
