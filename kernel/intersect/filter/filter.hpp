// The first stage of the cascade: proofs in doubles, with no allocation.
#pragma once

#include "kernel/curves/filter_span.hpp"
#include "truecurve/detail/contact_record.hpp"
#include "truecurve/detail/small_list.hpp"

namespace truecurve::detail {

using Solutions = SmallList<Solution, 9>;

/// Fills the empty list `found` with every solution, in no order, and returns true; the spans then
/// have no overlap. Returns false, and leaves it empty, when it cannot prove that.
bool filter_intersect(const FilterSpan& a, const FilterSpan& b, Solutions& found);

/// The same for the solutions with s < t of a bounded span against itself. True also proves that
/// its derivative does not vanish between its ends.
bool filter_self_intersect(const FilterSpan& span, Solutions& found);

}  // namespace truecurve::detail
