// The list of workloads, and who runs on each.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "bench/judges.hpp"
#include "bench/truecurve_runs.hpp"

namespace truecurve::bench {

struct Entrant {
  Contender contender;
  Run run;
};

/// One workload, with its inputs made.
struct Contest {
  std::size_t count = 0;
  OurRuns ours;
  std::vector<Entrant> peers;
  Judge* judge = nullptr;
  std::function<double(std::size_t)> size_of;
  /// The cases differ so much that all must run on the whole list, however long that takes.
  bool runs_whole_list = false;
};

struct Setup {
  bool quick = false;
  bool usual_peer_only = false;
  std::vector<Contender> peers;
  std::string icon_directory;
};

struct NamedContest {
  std::string_view name;
  std::string_view usual_peer;  ///< The one that the summary compares with.
  std::optional<double> floor;  ///< The least speed-up over that peer that is promised.
  std::function<Contest(const Setup&)> prepare;
};

std::span<const NamedContest> all_contests();

}  // namespace truecurve::bench
