#pragma once

#include "kernel/curves/exact_span.hpp"
#include "kernel/intersect/algebra/exact_solution.hpp"

namespace truecurve::detail {

/// For two spans of positive degree that lie on one algebraic curve.
ExactAnswer intersect_on_one_curve(const ExactSpan& a, const ExactSpan& b);

/// A span just after a parameter (direction 1) or just before it (-1), within its domain.
struct Leaving {
  ExactSpan span;
  RealRoot at;
  int direction;
};

/// Whether two spans of positive degree overlap as they leave a common point.
bool run_together(const Leaving& a, const Leaving& b);

/// The parameter on `b` of a point strictly inside an overlap, given its parameter on `a`.
RealRoot partner_in_overlap(const ExactSpan& a, const RealRoot& s, const ExactSpan& b,
                            const ExactSolution& from, const ExactSolution& to);

}  // namespace truecurve::detail
