#include "bench/measure.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <limits>
#include <map>
#include <stdexcept>

namespace truecurve::bench {
namespace {

using Cases = std::vector<CaseResult>;

/// Times quick contenders over whole passes, as reading the clock for each case would cost as much
/// as the case. A score gets the best mean of several rounds.
class Streams : public benchmark::BenchmarkReporter {
 public:
  static bool can_take(const Score& score) { return score.answered > 0 && score.seconds <= 100e-6; }

  void add(const bench::Run& run, const Cases& results, Score& score) {
    if (!can_take(score)) return;
    std::vector<std::size_t> cases;
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (results[i].outcome == Outcome::answered) cases.push_back(i);
    }
    const auto passes = [&run, cases](benchmark::State& state) {
      Answer answer;
      while (state.KeepRunning()) run(cases, answer);
    };
    const std::string name(score.name);
    scores_[name] = &score;
    round_seconds_ += score.seconds * static_cast<double>(score.answered);
    score.seconds = std::numeric_limits<double>::infinity();
    benchmark::RegisterBenchmark(name.c_str(), passes)->MinTime(0.03);
  }

  /// Whole rounds alternate the contenders, so that a busy moment does not fall on one alone.
  void run(bool quick) {
    constexpr double seconds_for_all = 6;
    int rounds =
        quick ? 2 : static_cast<int>(std::clamp(seconds_for_all / round_seconds_, 3.0, 7.0));
    while (!scores_.empty() && rounds-- > 0) benchmark::RunSpecifiedBenchmarks(this);
    benchmark::ClearRegisteredBenchmarks();
  }

  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      Score& score = *scores_.at(run.run_name.function_name);
      const double cases =
          static_cast<double>(run.iterations) * static_cast<double>(score.answered);
      score.seconds = std::min(score.seconds, run.cpu_accumulated_time / cases);
    }
  }

 private:
  std::map<std::string, Score*> scores_;
  double round_seconds_ = 0;
};

Score score_of(const Contender& contender, const Cases& results) {
  const auto count = [&](Outcome outcome) -> std::size_t {
    return std::ranges::count(results, outcome, &CaseResult::outcome);
  };
  Score score{.name = contender.name,
              .is_exact = contender.is_exact,
              .answered = count(Outcome::answered),
              .failed = count(Outcome::failed),
              .timed_out = count(Outcome::timed_out)};
  for (const CaseResult& result : results) {
    if (result.outcome == Outcome::answered)
      score.seconds += result.seconds / static_cast<double>(score.answered);
  }
  return score;
}

void judge(const Contest& contest, const Cases& truth, const Cases& claims, Score& score) {
  for (std::size_t i = 0; i < std::min(truth.size(), claims.size()); ++i) {
    if (truth[i].outcome != Outcome::answered || claims[i].outcome != Outcome::answered) continue;
    const Verdict verdict = contest.judge(truth[i].values, claims[i].values, contest.size_of(i));
    if (verdict != Verdict::unjudged) ++score.judged;
    if (verdict == Verdict::wrong) ++score.wrong;
    if (verdict == Verdict::miscounted) ++score.miscounted;
  }
}

/// One reading may hold a page fault or an interrupt, so the slowest is timed again, until a case
/// stays the slowest.
void find_slowest(const Run& run, Cases results, Standing& standing) {
  std::vector<bool> confirmed(results.size());
  for (Answer answer;;) {
    const auto slowest = std::ranges::max_element(results, {}, &CaseResult::seconds);
    const auto index = static_cast<std::size_t>(slowest - results.begin());
    standing.slowest_case = index;
    standing.slowest_seconds = slowest->seconds;
    if (confirmed[index] || slowest->outcome != Outcome::answered) return;
    confirmed[index] = true;
    for (int again = 0; again < 2; ++again) {
      slowest->seconds = std::min(slowest->seconds, time_case(run, index, answer));
    }
  }
}

Allowance allowance_for(const Contest& contest, bool quick, bool is_slow) {
  const double all = (quick ? 0.2 : 1) * (is_slow ? 3 : 1);
  return {.each = quick ? 0.25 : 1,
          .all = contest.runs_whole_list ? std::numeric_limits<double>::infinity() : all};
}

}  // namespace

Standing measure(const NamedContest& named, const Setup& setup) {
  Contest contest = named.prepare(setup);
  std::erase_if(contest.peers, [&](const Entrant& peer) {
    return setup.usual_peer_only && peer.contender.name != named.usual_peer;
  });
  // A slow case of ours must show in the mean, and not drop out of it.
  const Allowance for_ours{.each = 60, .all = allowance_for(contest, setup.quick, false).all};
  const Cases ours = survey(contest.ours.rounded, contest.count, for_ours);
  Standing standing{.workload = named.name,
                    .usual_peer = named.usual_peer,
                    .floor = named.floor,
                    .ours = score_of({.name = "truecurve", .is_exact = true}, ours),
                    .peers = std::vector<Score>(contest.peers.size())};
  if (standing.ours.answered == 0)
    throw std::runtime_error("truecurve answered no case of " + std::string(named.name));
  standing.filter_share = static_cast<double>(std::ranges::count_if(ours, &CaseResult::by_filter)) /
                          static_cast<double>(ours.size());
  find_slowest(contest.ours.rounded, ours, standing);

  Streams streams;
  Score unrounded = standing.ours;
  unrounded.name = "unrounded";
  const bool times_unrounded = contest.ours.unrounded && Streams::can_take(unrounded);
  if (times_unrounded) streams.add(contest.ours.unrounded, ours, unrounded);
  streams.add(contest.ours.rounded, ours, standing.ours);
  const Cases truth =
      survey(contest.ours.reference, contest.peers.empty() ? 0 : contest.count, for_ours);
  for (std::size_t i = 0; i < contest.peers.size(); ++i) {
    const Entrant& peer = contest.peers[i];
    const Cases claims = survey(peer.run, contest.count,
                                allowance_for(contest, setup.quick, peer.contender.is_exact));
    standing.peers[i] = score_of(peer.contender, claims);
    judge(contest, truth, claims, standing.peers[i]);
    if (peer.contender.can_stream) streams.add(peer.run, claims, standing.peers[i]);
  }
  streams.run(setup.quick);
  if (times_unrounded) standing.unrounded_seconds = unrounded.seconds;
  return standing;
}

}  // namespace truecurve::bench
