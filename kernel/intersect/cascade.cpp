#include "kernel/intersect/cascade.hpp"

#include <optional>
#include <utility>

#include "kernel/filter/filter.hpp"
#include "kernel/intersect/algebra/mixed_exponents.hpp"
#include "kernel/intersect/algebra/stages.hpp"
#include "kernel/intersect/cubic_algebra.hpp"

namespace truecurve::detail {
namespace {

/// Whether the bounds leave the order along `a` in doubt, as where `b` passes one point twice.
bool may_share_s(const Solutions& solutions) {
  for (std::size_t i = 1; i < solutions.size(); ++i) {
    const Place& place = solutions[i].on_a;
    for (std::size_t j = 0; j < i && place.end == SpanEnd::neither; ++j) {
      const Enclosure& other = solutions[j].on_a.bounds;
      if (place.bounds.lower <= other.upper && other.lower <= place.bounds.upper) return true;
    }
  }
  return false;
}

/// Stage 1, with the exact algebra of cubics ahead of each route that it is cheaper than. Nothing
/// if neither has a proof.
std::optional<Stage> solve_in_fixed_size(const SpanPair& pair, VectorSearch& search,
                                         Solutions& isolated, ExactAnswer& exact) {
  FilterSpan a_storage;
  FilterSpan b_storage;
  const FilterSpan& a = pair.a.filter_span(pair.on_a, a_storage);
  const FilterSpan& b = pair.b.filter_span(pair.on_b, b_storage);
  PairFilter filter(a, b, search);
  bool is_proved = filter.solve_common_cases(isolated) || filter.solve_with_line(isolated);
  if (is_proved && !may_share_s(isolated)) return Stage::filter;

  CubicAlgebra cubics(pair, a, b);
  const bool suits_subdivision = filter.suits_subdivision();
  if (!is_proved) {
    if (cubics.should_go_first(suits_subdivision) && cubics.solve(isolated, exact))
      return Stage::exact;
    is_proved = filter.solve_near_misses(isolated);
  }
  if (!is_proved) {
    if (!suits_subdivision && cubics.solve(isolated, exact)) return Stage::exact;
    is_proved = filter.solve_the_rest(isolated);
  }
  if (is_proved && !may_share_s(isolated)) return Stage::filter;
  if (cubics.solve(isolated, exact)) return Stage::exact;
  return is_proved ? std::optional(Stage::filter) : std::nullopt;
}

}  // namespace

Stage intersect_spans(const SpanPair& pair, Stage from_stage, VectorSearch& search,
                      Solutions& isolated, ExactAnswer& exact) {
  if (from_stage == Stage::filter) {
    if (const auto stage = solve_in_fixed_size(pair, search, isolated, exact)) return *stage;
  }

  const ExactSpan a = pair.a.exact_span(pair.on_a);
  const ExactSpan b = pair.b.exact_span(pair.on_b);
  if (a.degree() == 0 || b.degree() == 0) {
    exact = intersect_with_point(a, b);
    return Stage::exact;
  }

  if (from_stage != Stage::exact) {
    if (auto proved = solve_mixed_exponents(a, b)) {
      exact = *std::move(proved);
      return Stage::interval;
    }
  }

  Eliminants eliminants(a, b);
  if (from_stage != Stage::exact) {
    if (auto proved = eliminants.solve_by_intervals()) {
      exact = *std::move(proved);
      return Stage::interval;
    }
  }

  exact = eliminants.solve_exactly();
  return Stage::exact;
}

}  // namespace truecurve::detail
