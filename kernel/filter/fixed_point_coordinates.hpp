// A span's coordinates in fixed point, from the most exact form in which it holds them.
#pragma once

#include <optional>

#include "kernel/curves/filter_span.hpp"
#include "predicates/floating/fixed_point.hpp"

namespace truecurve::detail {

/// The power of two that takes both spans' coordinates below about 1/2. Nothing if they are too
/// large or small for doubles.
std::optional<double> axis_scale(const FilterSpan& a, const FilterSpan& b, Axis axis);

/// Times 2^exponent. Only a stored number that is not a double or a short decimal needs the heap.
FixedPoint fixed_coordinate(const FilterSpan& span, int index, Axis axis, int exponent);
/// Bounds the error of that, where `scale` is the power of two.
double fixed_coordinate_error(const FilterSpan& span, double scale);

}  // namespace truecurve::detail
