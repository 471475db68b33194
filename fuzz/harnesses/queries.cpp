// Every query but `intersect`, and the predicates on their results, against the referee.
#include <array>

#include "fuzz/queries/checks.hpp"
#include "fuzz/support/harness.hpp"

namespace truecurve::fuzz {
namespace {

constexpr std::array checks{
    check_self_intersect, check_nearest,     check_locate,    check_first_hit, check_contains,
    check_bounds,         check_implicitize, check_roots,     check_evaluate,  check_split,
    check_length,         check_comparisons, check_departures};

Budget draw_query_budget(Choices& choices) {
  if (choices.by_lot(60)) return {.max_degree = 5, .spread = 10, .compound = false};
  if (choices.by_lot(20)) return {.max_degree = 4, .spread = 30, .rounded = true};
  return {};
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  Choices choices(input);
  const Budget budget = draw_query_budget(choices);
  checks.at(choices.below(checks.size()))(choices, budget);
}

}  // namespace truecurve::fuzz
