// The filter's ways to a proof. Each adds every solution of a pair of spans and returns true, or
// returns false with `found` in any state.
#pragma once

#include "kernel/intersect/filter/filter.hpp"
#include "kernel/intersect/filter/local_curve.hpp"
#include "kernel/intersect/filter/shared_ends.hpp"

namespace truecurve::detail {

struct FilterPair {
  const FilterSpan& a_span;
  const FilterSpan& b_span;
  const LocalCurve& a;
  const LocalCurve& b;
};

inline Solution simple_solution(const Enclosure& s, const Enclosure& t) {
  return {{s}, {t}, 1, nullptr};
}

/// `a` is a straight line with equal weights. `b` is bounded unless `a` is not.
bool solve_against_line(const FilterPair& pair, Solutions& found);

/// Polynomial curves with 2 <= degree of `a` <= degree of `b` <= 3.
bool solve_by_implicit_form(const LocalCurve& a, const LocalCurve& b, Solutions& found);

/// Any bounded spans.
bool solve_by_subdivision(const FilterPair& pair, const SharedEnds& shared, Solutions& found);

/// One bounded span, given twice: the solutions with s < t.
bool solve_self_by_subdivision(const FilterPair& pair, Solutions& found);

}  // namespace truecurve::detail
