// The first stage of the cascade: proofs in doubles, with no allocation.
#pragma once

#include "kernel/curves/filter_span.hpp"
#include "truecurve/detail/contact_record.hpp"
#include "truecurve/detail/small_list.hpp"

namespace truecurve::detail {

using Solutions = SmallList<Solution, 9>;

inline Place place_at(SpanEnd end) {
  const double parameter = end == SpanEnd::start ? 0 : 1;
  return {{parameter, parameter}, 0, end};
}

/// Fills the empty list `found` with every solution, in no order, and returns true; the spans then
/// have no overlap. Returns false, and leaves it empty, when it cannot prove that.
bool filter_intersect(const FilterSpan& a, const FilterSpan& b, Solutions& found);

}  // namespace truecurve::detail
