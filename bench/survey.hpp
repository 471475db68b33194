// Runs a solver case by case in another process, since peers crash and hang.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "bench/contenders.hpp"

namespace truecurve::bench {

/// Solves the cases with these indices. The answer is that of the last.
using Run = std::function<void(std::span<const std::size_t> cases, Answer& answer)>;

enum class Outcome { answered, failed, timed_out };

struct CaseResult {
  Outcome outcome = Outcome::answered;
  double seconds = 0;
  bool by_filter = false;
  std::vector<double> values{};
};

/// In seconds of processor time.
struct Allowance {
  double each;
  double all;
};

/// The results of the first `count` cases, or of as many as the allowance for all lasts for.
std::vector<CaseResult> survey(const Run& run, std::size_t count, Allowance allowance);

/// Solves one case in this process, and returns its processor time.
double time_case(const Run& run, std::size_t index, Answer& answer);

}  // namespace truecurve::bench
