// Times truecurve beside its peers, and prints the ratios.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <exception>
#include <map>
#include <span>
#include <string>

#include "bench/contenders.hpp"

namespace truecurve::bench {
namespace {

struct Row {
  std::string name;
  Workload workload;
  Contender* ours;
  std::string peer_name;
  Contender* peer;
};

/// Keeps each benchmark's best processor time for one pass over its workload, in seconds.
class BestTimes : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      const double time = run.cpu_accumulated_time / static_cast<double>(run.iterations);
      double& best = times_.try_emplace(run.run_name.function_name, time).first->second;
      best = std::min(best, time);
    }
  }
  [[nodiscard]] double of(const std::string& name) const { return times_.at(name); }

 private:
  std::map<std::string, double> times_;
};

void register_run(const std::string& name, const Workload& workload, Contender* contender) {
  const auto run = [&workload, contender](benchmark::State& state) {
    while (state.KeepRunning()) {
      for (const CubicPair& pair : workload) benchmark::DoNotOptimize(contender(pair));
    }
  };
#ifndef __clang_analyzer__  // It takes what the library keeps for a leak.
  benchmark::RegisterBenchmark(name.c_str(), run)->MinTime(0.2);
#endif
}

void print_row(const Row& row, const BestTimes& times, bool json) {
  const auto pairs = static_cast<double>(row.workload.size());
  const double ours = times.of(row.name) / pairs * 1e6;
  const double theirs = times.of(row.name + '/' + row.peer_name) / pairs * 1e6;
  if (json) {
    fmt::print("{{\"workload\":\"{}\",\"peer\":\"{}\",\"speedup\":{:.2f}}}\n", row.name,
               row.peer_name, theirs / ours);
    return;
  }
  const auto settled =
      static_cast<double>(std::ranges::count_if(row.workload, is_settled_by_filter));
  fmt::print("{:<16}{:>9.2f} us  {:<9}{:>7.2f} us{:>9.1f}x{:>11.3f}%\n", row.name, ours,
             row.peer_name, theirs, theirs / ours, 100 * settled / pairs);
}

int run(std::span<char*> arguments) {
  bool quick = false;
  bool json = false;
  for (const std::string_view argument : arguments) {
    if (argument != "--quick" && argument != "--json") {
      fmt::print(stderr, "usage: scripts/bench [--quick] [--json]\n");
      return 2;
    }
    (argument == "--quick" ? quick : json) = true;
  }
  const std::vector<Row> rows{
      {"random", random_pairs(), truecurve_proved, "lib2geom", lib2geom_intersect},
      {"random_rounded", random_pairs(), truecurve_rounded, "lib2geom", lib2geom_intersect},
      {"drawing", drawing_pairs(), truecurve_proved, "lib2geom", lib2geom_intersect},
      {"joined", joined_pairs(), truecurve_proved, "lib2geom", lib2geom_intersect}};
  for (const Row& row : rows) {
    register_run(row.name, row.workload, row.ours);
    register_run(row.name + '/' + row.peer_name, row.workload, row.peer);
  }
  // Whole rounds alternate the contenders, so that a busy moment does not fall on one alone.
  BestTimes times;
  for (int round = quick ? 2 : 7; round > 0; --round) benchmark::RunSpecifiedBenchmarks(&times);
  if (!json) {
    fmt::print("{:<16}{:>12}  {:<19}{:>10}{:>12}\n", "workload", "truecurve", "peer", "speed-up",
               "by filter");
  }
  for (const Row& row : rows) print_row(row, times, json);
  return 0;
}

}  // namespace
}  // namespace truecurve::bench

int main(int argc, char** argv) {
  try {
    return truecurve::bench::run(std::span(argv, argc).subspan(1));
  } catch (const std::exception& error) {
    static_cast<void>(std::fputs(error.what(), stderr));
    return 2;
  }
}
