// Integrals along one span, as proved enclosures.
#pragma once

#include <optional>

#include "kernel/curves/exact_span.hpp"

namespace truecurve::detail {

// Each aims at an error of 2^-bits times `least`, a positive lower bound on the length, or times
// the length itself. Each gives up when its arithmetic is too coarse for that.
std::optional<Interval> length_by_filter(const FilterSpan& span, const Rational& least, Bits bits);
std::optional<Interval> length_by_intervals(const ExactSpan& span, const Rational& least, Bits bits,
                                            Bits precision);

/// The integral of `numerator / w^2` over [0, 1], where w is positive. It aims at an error of
/// 2^-bits times `size`, and converges as `bits` grows.
std::optional<Interval> integrate_quotient(const Polynomial& numerator, const Polynomial& w,
                                           const Rational& size, Bits bits);

}  // namespace truecurve::detail
