// The length of one span, as a proved enclosure.
#pragma once

#include <optional>

#include "kernel/curves/exact_span.hpp"

namespace truecurve::detail {

// Each aims at an error of 2^-bits times `least`, a positive lower bound on the length, or times
// the length itself. Each gives up when its arithmetic is too coarse for that.
std::optional<Interval> length_by_filter(const FilterSpan& span, const Rational& least, Bits bits);
std::optional<Interval> length_by_intervals(const ExactSpan& span, const Rational& least, Bits bits,
                                            Bits precision);

}  // namespace truecurve::detail
