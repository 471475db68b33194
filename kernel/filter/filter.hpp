// The first stage of the cascade: proofs in doubles, with no allocation.
#pragma once

#include "kernel/filter/shared_ends.hpp"
#include "kernel/filter/vector_search.hpp"

namespace truecurve::detail {

/// The filter on one pair of spans. Each `solve` function fills the empty list `found` with every
/// solution, in no order, and returns true; the spans then have no overlap. It returns false, and
/// leaves the list empty, when it cannot prove that.
class PairFilter {
 public:
  PairFilter(const FilterSpan& a, const FilterSpan& b, VectorSearch& search);

  /// Spans that meet only at shared ends, and polynomial spans in general position. It goes first.
  bool solve_common_cases(Solutions& found);
  /// A straight line against ends that are on it, weights and high degrees.
  bool solve_with_line(Solutions& found) const;
  /// Ends that miss by a few ulps, near tangencies and near overlaps.
  bool solve_near_misses(Solutions& found) const;
  /// By subdivision, which takes long to fail.
  bool solve_the_rest(Solutions& found) const;

  /// A guess. It is false for spans that the vector routes have given up on, and for those that
  /// leave a shared end together, or where one has a first leg of a few ulps.
  [[nodiscard]] bool suits_subdivision() const;

 private:
  [[nodiscard]] bool suits_vector_routes() const;
  template <class Route>
  bool solve_locally(const Route& route, Solutions& found) const;
  bool solve_beyond_joint(Solutions& found) const;
  bool restore_order(Solutions& found) const;

  bool swapped_;
  const FilterSpan& first_;
  const FilterSpan& second_;
  SharedEnds shared_;
  VectorSearch& search_;
};

/// Likewise for the solutions with s < t of a bounded span against itself. True also proves that
/// its derivative does not vanish between its ends.
bool filter_self_intersect(const FilterSpan& span, Solutions& found);

}  // namespace truecurve::detail
