// Curves as cubics in doubles: good for pictures, and for nothing that needs proof.
#pragma once

#include <array>
#include <complex>
#include <vector>

#include "kernel/curves/shape.hpp"

namespace truecurve::formats::svg {

using SketchPoint = std::complex<double>;
using Cubic = std::array<SketchPoint, 4>;
using Sketch = std::vector<Cubic>;

SketchPoint point_at(const Cubic& cubic, double s);

/// A bounded piece, whole or between two of its parameters that are in the order of travel.
Sketch sketch(const detail::Shape& piece);
Sketch sketch(const detail::Shape& piece, const std::array<double, 2>& range);

}  // namespace truecurve::formats::svg
