#include "kernel/intersect/algebra/stages.hpp"

#include <utility>

#include "kernel/intersect/algebra/same_curve.hpp"
#include "predicates/roots/descartes.hpp"
#include "predicates/roots/sturm.hpp"

namespace truecurve::detail {
namespace {

/// Two circles meet at infinity, where the span's weight vanishes. That is nowhere in its domain,
/// and what is left is a quadratic.
Polynomial without_weight(const Polynomial& eliminant, const ExactSpan& span) {
  if (eliminant.degree() != 4 || span.w.degree() != 2) return eliminant;
  return divide(eliminant, span.w.primitive()).value_or(eliminant);
}

}  // namespace

std::optional<ExactAnswer> Eliminants::solve_by_intervals() {
  for (Projection* side : {&cheaper(), &dearer()}) {
    auto roots =
        sturm_roots(without_weight(side->eliminant.polynomial(), side->span), side->span.domain);
    if (!roots) return std::nullopt;
    if (roots->empty()) return ExactAnswer{};
    side->roots = *std::move(roots);
  }
  return ExactAnswer{pair_roots(cheaper(), dearer()), {}};
}

ExactAnswer Eliminants::solve_exactly() {
  if (cheaper().eliminant.polynomial().is_zero())
    return intersect_on_one_curve(on_a_.span, on_b_.span);
  for (Projection* side : {&cheaper(), &dearer()}) {
    if (side->roots.empty())
      side->roots = exact_roots(side->eliminant.polynomial(), side->span.domain);
    if (side->roots.empty()) return {};
  }
  return {pair_roots(cheaper(), dearer()), {}};
}

ExactAnswer intersect_with_point(const ExactSpan& a, const ExactSpan& b) {
  const bool b_is_point = b.degree() == 0;
  const ExactSpan& curve = b_is_point ? a : b;
  const Polynomial fibre = curve.fibre((b_is_point ? b : a).at(0));
  const RealRoot zero(0);
  if (fibre.is_zero()) return {{{zero, zero, std::nullopt}}, {}};
  ExactAnswer answer;
  for (const auto& [root, multiplicity] : exact_roots(fibre, curve.domain))
    answer.points.push_back({b_is_point ? root : zero, b_is_point ? zero : root, std::nullopt});
  return answer;
}

}  // namespace truecurve::detail
