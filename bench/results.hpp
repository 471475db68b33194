// What a run of the benchmark finds.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace truecurve::bench {

/// How one contender did on one workload.
struct Score {
  std::string_view name;
  bool is_exact = false;
  double seconds = 0;  ///< The mean, over the cases that it answered.
  std::size_t answered = 0;
  std::size_t failed = 0;
  std::size_t timed_out = 0;
  std::size_t judged = 0;
  std::size_t wrong = 0;
  std::size_t miscounted = 0;

  [[nodiscard]] std::size_t cases() const { return answered + failed + timed_out; }
};

struct Standing {
  /// How many times faster truecurve is.
  [[nodiscard]] double speedup(const Score& peer) const { return peer.seconds / ours.seconds; }

  // These are null if no such peer answered anything.
  /// The fastest whose name starts so: "cgal" stands for both of its methods.
  [[nodiscard]] const Score* fastest(std::string_view prefix) const {
    return fastest_if([&](const Score& peer) { return peer.name.starts_with(prefix); });
  }
  [[nodiscard]] const Score* fastest_inexact() const {
    return fastest_if([](const Score& peer) { return !peer.is_exact; });
  }

  /// False if there is no floor, or the usual peer did not run.
  [[nodiscard]] bool misses_floor() const {
    const Score* usual = fastest(usual_peer);
    return floor && usual != nullptr && speedup(*usual) < *floor;
  }

  template <class Filter>
  [[nodiscard]] const Score* fastest_if(Filter filter) const {
    const Score* best = nullptr;
    for (const Score& peer : peers) {
      if (peer.answered > 0 && filter(peer) && (!best || peer.seconds < best->seconds))
        best = &peer;
    }
    return best;
  }

  std::string_view workload;
  std::string_view usual_peer;
  std::optional<double> floor;  ///< For the speed-up over the usual peer.
  Score ours;                   ///< Up to the rounded answer.
  std::optional<double> unrounded_seconds{};
  double filter_share = 0;  ///< Settled by the filter, and rounded without big numbers.
  std::size_t slowest_case = 0;
  double slowest_seconds = 0;
  std::vector<Score> peers;
};

/// Random cubic pairs on one thread and on two. The times are the best on the wall clock.
struct ThreadTiming {
  std::string_view workload;
  std::string_view call;
  std::size_t pairs = 0;
  double one_job = 0;
  double two_jobs = 0;
  double one_job_on_processor = 0;
};

struct Results {
  std::vector<Standing> standings;
  std::vector<ThreadTiming> threaded;
  std::vector<std::string> missing;  ///< Peers and inputs that are not installed.
};

}  // namespace truecurve::bench
