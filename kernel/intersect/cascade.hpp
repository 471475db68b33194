// The three stages, for one span of each of two curves.
#pragma once

#include "kernel/curves/spans.hpp"
#include "kernel/filter/solutions.hpp"
#include "kernel/filter/vector_search.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"
#include "truecurve/options.hpp"

namespace truecurve::detail {

struct SpanPair {
  const Spans& a;
  SpanIndex on_a;
  const Spans& b;
  SpanIndex on_b;
};

/// Finds every solution of a(s) = b(t), and returns the stage that proved it. Those that come with
/// bounds go into `isolated`, without their spans' indices, and the rest into `exact`. Both start
/// empty. `search` is new, or was begun on this same pair.
Stage intersect_spans(const SpanPair& pair, Stage from_stage, VectorSearch& search,
                      Solutions& isolated, ExactAnswer& exact);

}  // namespace truecurve::detail
