#include "fuzz/support/instruction_sets.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "kernel/curves/spans.hpp"
#include "kernel/filter/simd/routes.hpp"
#include "kernel/filter/small_curves.hpp"

namespace truecurve::fuzz {
namespace {

using detail::Domain;
using detail::PlainSpan;

std::optional<PlainSpan> plain_span_of(const Curve& curve) {
  if (const auto& small = detail::Access::small(curve); PlainSpan::can_hold(small))
    return PlainSpan(small);
  if (detail::Spans(curve).size() == 0) return std::nullopt;
  detail::FilterSpan storage;
  const detail::FilterSpan& span = detail::Spans(curve).filter_span(0, storage);
  if (PlainSpan::can_hold(span)) return PlainSpan(span);
  return std::nullopt;
}

detail::CloseFacts facts_of(const PlainSpan& a, const PlainSpan& b) {
  detail::CloseFacts facts;
  if (a.radius + b.radius != 0 || a.domain != Domain::unit) return facts;
  facts.starts_on_a = b.high[0] == a.high[0] || b.high[0] == a.high[3];
  facts.finishes_on_a = b.high[3] == a.high[0] || b.high[3] == a.high[3];
  return facts;
}

void add_crossing(const detail::VectorRoutes& routes, const PlainSpan& a, const PlainSpan& b,
                  const detail::Crossings::Crossing& crossing, std::vector<double>& results) {
  const auto& [s, t, a_span, b_span, rounded] = crossing;
  results.insert(results.end(), {s[0], s[1], t[0], t[1], 1.0 * a_span, 1.0 * b_span});
  detail::Polished polished{};
  routes.polish(a, bounds_to_polish(a, {{s[0], s[1]}, a_span}), b,
                bounds_to_polish(b, {{t[0], t[1]}, b_span}), polished);
  for (const auto& values : {rounded, polished.rounded(), polished.errors}) {
    for (const double value : values) results.push_back(std::isnan(value) ? -1 : value);
  }
}

std::vector<double> results_of(const detail::VectorRoutes& routes, const PlainSpan& a,
                               const PlainSpan& b) {
  const bool polynomial = a.degree != PlainSpan::ellipse && b.degree != PlainSpan::ellipse;
  std::vector<double> results;
  for (const bool closely : {false, true}) {
    detail::Crossings crossings;
    const bool proved = closely
                            ? polynomial && routes.cross_closely(a, b, facts_of(a, b), crossings)
                            : routes.cross(a, b, crossings);
    results.push_back(proved ? crossings.count : -1);
    for (int i = 0; proved && i < crossings.count; ++i) {
      add_crossing(routes, a, b, crossings.found[i], results);
    }
  }
  detail::Foot foot;
  if (polynomial && routes.foot(PlainSpan(Point{a.high[0][0], a.high[0][1]}), b, false, foot)) {
    for (const double value : {foot.place.bounds.lower, foot.place.bounds.upper, foot.distance,
                               foot.coordinates[0], foot.coordinates[1]}) {
      results.push_back(std::isnan(value) ? -1 : value);
    }
  }
  return results;
}

}  // namespace

bool instruction_sets_agree(const Curve& a, const Curve& b) {
  auto first = plain_span_of(a);
  auto second = plain_span_of(b);
  if (!first || !second || !std::isfinite(first->radius + second->radius)) return true;
  if (second->domain != Domain::unit || (second->degree == PlainSpan::ellipse && first->degree > 1))
    std::swap(first, second);
  if (second->domain != Domain::unit) return true;
  const auto sets = detail::runnable_vector_routes();
  const std::vector<double> expected = results_of(sets.front(), *first, *second);
  return std::ranges::all_of(sets.subspan(1), [&](const detail::VectorRoutes& routes) {
    return results_of(routes, *first, *second) == expected;
  });
}

void with_other_instruction_sets(const std::function<void()>& check) {
  const detail::VectorRoutes& usual = detail::vector_routes();
  for (const detail::VectorRoutes& routes : detail::runnable_vector_routes()) {
    if (&routes == &usual) continue;
    detail::use_vector_routes(routes);
    check();
  }
  detail::use_vector_routes(usual);
}

}  // namespace truecurve::fuzz
