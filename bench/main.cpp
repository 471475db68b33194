// Times truecurve beside its peers. docs/benchmarks.md has the options and the method.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <exception>
#include <filesystem>
#include <span>
#include <stdexcept>
#include <string>

#include <fmt/ranges.h>
#include "bench/measure.hpp"
#include "bench/peers/peers.hpp"
#include "bench/report.hpp"
#include "bench/thread_timing.hpp"
#include "formats/files/output_file.hpp"

namespace truecurve::bench {
namespace {

constexpr std::array threaded_workloads{std::pair{"query_command", &time_query_command},
                                        std::pair{"intersect_command", &time_intersect_command},
                                        std::pair{"batch", &time_batch}};

struct Arguments {
  bool quick = false;
  bool json = false;
  std::string chart;
  std::string icons;
  std::vector<std::string> peers;
  std::vector<std::string> workloads;
};

template <class Names>
bool is_among(const Names& names, std::string_view name) {
  return std::ranges::find(names, name) != names.end();
}

Arguments read_arguments(std::span<char*> words) {
  std::vector<std::string_view> known;
  for (const NamedContest& contest : all_contests()) known.push_back(contest.name);
  for (const auto& workload : threaded_workloads) known.emplace_back(workload.first);

  Arguments arguments;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string word = words[i];
    const bool has_value = i + 1 < words.size();
    if (word == "--quick" || word == "--json") {
      (word == "--quick" ? arguments.quick : arguments.json) = true;
    } else if (has_value && (word == "--chart" || word == "--icons")) {
      (word == "--chart" ? arguments.chart : arguments.icons) = words[++i];
    } else if (has_value && word == "--peer") {
      arguments.peers.emplace_back(words[++i]);
    } else if (is_among(known, word)) {
      arguments.workloads.push_back(word);
    } else {
      throw std::invalid_argument(
          fmt::format("cannot use \"{}\"\nusage: scripts/bench [--quick] [--json] [--chart FILE] "
                      "[--icons DIRECTORY] "
                      "[--peer NAME]... [WORKLOAD...]\nworkloads: {}",
                      word, fmt::join(known, " ")));
    }
  }
  if (arguments.workloads.empty()) arguments.workloads.assign(known.begin(), known.end());
  return arguments;
}

/// All of them if none is named, but for the exact ones in a quick run. "cgal" stands for both of
/// its methods.
std::vector<Contender> chosen_peers(std::vector<Contender> peers, const Arguments& arguments) {
  const std::vector<std::string>& names = arguments.peers;
  if (names.size() > 1 && is_among(names, "usual"))
    throw std::invalid_argument("--peer usual goes with no other --peer");
  const auto family = [](const Contender& peer) {
    return peer.name.substr(0, peer.name.find('_'));
  };
  for (const std::string& name : names) {
    if (name != "none" && name != "usual" &&
        std::ranges::find(peers, name, family) == peers.end()) {
      throw std::invalid_argument(fmt::format("--peer: no peer \"{}\" is installed", name));
    }
  }
  std::erase_if(peers, [&](const Contender& peer) {
    if (names.empty()) return arguments.quick && peer.is_exact;
    return !is_among(names, "usual") && !is_among(names, family(peer));
  });
  return peers;
}

int run(const Arguments& arguments) {
  const Peers peers = find_peers();
  const Setup setup{.quick = arguments.quick,
                    .usual_peer_only = is_among(arguments.peers, "usual"),
                    .peers = chosen_peers(peers.installed, arguments),
                    .icon_directory = arguments.icons};
  Results results{.standings = {}, .threaded = {}, .missing = peers.missing};
  for (const NamedContest& contest : all_contests()) {
    if (!is_among(arguments.workloads, contest.name)) continue;
    if (contest.name == "boolean_icons" && !std::filesystem::is_directory(arguments.icons)) {
      results.missing.emplace_back("the icons");
      continue;
    }
    if (!arguments.quick) fmt::print(stderr, "{}\n", contest.name);
    results.standings.push_back(measure(contest, setup));
  }
  for (const auto& [name, time] : threaded_workloads) {
    if (is_among(arguments.workloads, name)) results.threaded.push_back(time(arguments.quick));
  }

  formats::write_standard_output(arguments.json ? json_report(results) : markdown_report(results));
  if (!arguments.chart.empty()) formats::replace_file(arguments.chart, chart(results));
  if (!results.missing.empty())
    fmt::print(stderr, "bench: not installed: {}\n", fmt::join(results.missing, ", "));
  int status = 0;
  for (const Standing& standing : results.standings) {
    if (standing.ours.answered == standing.ours.cases()) continue;
    fmt::print(stderr, "bench: truecurve failed or timed out in {}\n", standing.workload);
    status = 1;
  }
  return status;
}

}  // namespace
}  // namespace truecurve::bench

int main(int argc, char** argv) {
  using namespace truecurve::bench;
  try {
    return run(read_arguments(std::span(argv, argc).subspan(1)));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench: %s\n", error.what());
    return 2;
  }
}
