// The second and third stages of the cascade, for one pair of spans.
#pragma once

#include "kernel/curves/exact_span.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::detail {

struct StagedAnswer {
  ExactAnswer answer;
  Stage stage;
};

/// Tries interval Sturm sequences, unless `from_stage` is later, and then exact algebra.
StagedAnswer solve_algebraically(const ExactSpan& a, const ExactSpan& b, Stage from_stage);

}  // namespace truecurve::detail
