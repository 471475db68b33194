#include "kernel/intersect/cascade.hpp"

#include <optional>
#include <utility>

#include "kernel/filter/filter.hpp"
#include "kernel/intersect/algebra/mixed_exponents.hpp"
#include "kernel/intersect/algebra/stages.hpp"
#include "kernel/intersect/algebra/tangency.hpp"

namespace truecurve::detail {
namespace {

/// The tangency that the filter suspects, if it is one. It may be outside the other span's domain.
std::optional<ExactSolution> confirm_tangency(const SpanPair& pair, const TangencyHint& hint) {
  const ExactSpan a = pair.a.exact_span(pair.on_a);
  const ExactSpan b = pair.b.exact_span(pair.on_b);
  const Rational guess = fraction(hint.numerator, hint.denominator);
  const auto partner = hint.is_on_a ? tangent_partner(b, a, guess) : tangent_partner(a, b, guess);
  if (!partner) return std::nullopt;
  return ExactSolution{RealRoot(hint.is_on_a ? guess : *partner),
                       RealRoot(hint.is_on_a ? *partner : guess), 2};
}

/// Stage 1. It returns `Stage::exact` if it had to confirm a tangency in rationals, and nothing if
/// it has no proof.
std::optional<Stage> solve_by_filter(const SpanPair& pair, VectorSearch& search,
                                     Solutions& isolated, ExactAnswer& exact) {
  FilterSpan a_storage;
  FilterSpan b_storage;
  const FilterSpan& a = pair.a.filter_span(pair.on_a, a_storage);
  const FilterSpan& b = pair.b.filter_span(pair.on_b, b_storage);
  PairFilter filter(a, b, search);
  if (filter.solve_common_cases(isolated)) return Stage::filter;

  if (const auto hint = filter.suspected_tangency()) {
    if (auto tangency = confirm_tangency(pair, *hint)) {
      if (!filter.solve_around(*hint, isolated)) return std::nullopt;
      if (contains(a.domain, tangency->s) && contains(b.domain, tangency->t))
        exact.points.push_back(*std::move(tangency));
      return Stage::exact;
    }
  }
  if (filter.solve_hard_cases(isolated)) return Stage::filter;
  return std::nullopt;
}

}  // namespace

Stage intersect_spans(const SpanPair& pair, Stage from_stage, VectorSearch& search,
                      Solutions& isolated, ExactAnswer& exact) {
  if (from_stage == Stage::filter) {
    if (const auto stage = solve_by_filter(pair, search, isolated, exact)) return *stage;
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
