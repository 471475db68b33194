#include "kernel/intersect/filter/filter.hpp"

#include <utility>

#include "kernel/intersect/filter/routes.hpp"

namespace truecurve::detail {
namespace {

/// The routes take the simpler span first: unbounded, then straight, then by degree.
int complexity(const FilterSpan& span) {
  if (span.domain != Domain::unit) return 0;
  return span.weighted ? max_degree + span.degree : span.degree;
}

bool solve_in_order(const FilterSpan& a, const FilterSpan& b, Solutions& found) {
  const SharedEnds shared(a, b);
  if (boxes_allow_only_ends(a, b)) {
    shared.report(found);
    return true;
  }
  const auto frame = LocalFrame::around(a, b);
  if (!frame) return false;
  const LocalCurve local_a(a, *frame);
  const LocalCurve local_b(b, *frame);
  const FilterPair pair{a, b, local_a, local_b};

  if (complexity(a) <= 1) {
    if (solve_against_line(pair, found)) return true;
  } else if (complexity(b) <= 3 && shared.empty()) {
    if (solve_by_implicit_form(local_a, local_b, found)) return true;
  }
  found.clear();
  return a.domain == Domain::unit && solve_by_subdivision(pair, shared, found);
}

}  // namespace

bool filter_intersect(const FilterSpan& a, const FilterSpan& b, Solutions& found) {
  const bool swapped = complexity(b) < complexity(a);
  if (!solve_in_order(swapped ? b : a, swapped ? a : b, found)) {
    found.clear();
    return false;
  }
  if (swapped) {
    for (Solution& solution : found) std::swap(solution.on_a, solution.on_b);
  }
  return true;
}

bool filter_self_intersect(const FilterSpan& span, Solutions& found) {
  const auto frame = LocalFrame::around(span, span);
  if (!frame) return false;
  const LocalCurve local(span, *frame);
  if (solve_self_by_subdivision({span, span, local, local}, found)) return true;
  found.clear();
  return false;
}

}  // namespace truecurve::detail
