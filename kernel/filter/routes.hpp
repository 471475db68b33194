// The filter's routes: its methods of proof. Each adds every solution of a pair of spans and
// returns true, or returns false with `found` in any state.
#pragma once

#include "kernel/filter/local_curve.hpp"
#include "kernel/filter/shared_ends.hpp"
#include "kernel/filter/simd/routes.hpp"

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

/// Makes the crossings the list's solutions, and returns true.
inline bool report(const Crossings& crossings, Solutions& found) {
  found.clear();
  for (int i = 0; i < crossings.count; ++i) {
    const Crossings::Crossing& each = crossings.found[i];
    found.push_back(simple_solution({each.s[0], each.s[1]}, {each.t[0], each.t[1]}));
  }
  return true;
}

/// Two segments, rays or lines.
bool cross_straight(const PlainSpan& a, const PlainSpan& b, Crossings& crossings);

/// `a` is a straight line with equal weights. `b` is bounded unless `a` is not.
bool solve_against_line(const FilterPair& pair, Solutions& found);

/// Bounded polynomial spans that are made from doubles, and share no end.
bool solve_near_corner(const FilterSpan& a, const FilterSpan& b, Solutions& found);

/// Any spans, but it takes only polynomial ones up to cubics. It is quickest with the lower degree
/// first.
bool solve_closely(const FilterSpan& a, const FilterSpan& b, const SharedEnds& shared,
                   Solutions& found);

/// Any bounded spans.
bool solve_by_subdivision(const FilterPair& pair, const SharedEnds& shared, Solutions& found);

/// One bounded span, given twice: the solutions with s < t.
bool solve_self_by_subdivision(const FilterPair& pair, Solutions& found);

}  // namespace truecurve::detail
