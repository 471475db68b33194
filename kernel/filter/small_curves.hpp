// The filter on two whole curves that are stored inline, in general position or joined end to end.
// This is the common case of `intersect`. It needs none of the bookkeeping for spans, joints and
// overlaps.
#pragma once

#include "kernel/filter/vector_search.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::detail {

/// Fills the empty list with all contacts, in order, and returns true; the curves then have no
/// overlap. Returns false, and leaves it empty, when it cannot prove that. `search` then holds what
/// it has learnt.
bool filter_small_curves(const Curve& a, const Curve& b, VectorSearch& search, Contacts& contacts);

/// On the parameter, or on an ellipse on the angle.
Enclosure bounds_to_polish(const PlainSpan& span, const Place& place);

}  // namespace truecurve::detail
