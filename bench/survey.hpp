// Runs a solver case by case in another process, since peers crash and hang.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "bench/contenders.hpp"

namespace truecurve::bench {

/// Solves the cases with these indices. The answer is that of the last.
using Run = std::function<void(std::span<const std::size_t> cases, Answer& answer)>;

template <class Input>
Run run_on(std::shared_ptr<const std::vector<Input>> inputs, Solver<Input>* solve) {
  return [inputs = std::move(inputs), solve](std::span<const std::size_t> cases, Answer& answer) {
    for (const std::size_t i : cases) {
      answer.values.clear();
      solve((*inputs)[i], answer);
    }
  };
}

enum class Outcome { answered, failed, timed_out };

struct CaseResult {
  Outcome outcome = Outcome::answered;
  double seconds = 0;
  bool by_filter = false;  ///< And rounded without big numbers.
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
