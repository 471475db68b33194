// From a raw case to the kernel's types, through its public interface.
#pragma once

#include "tools/generators/raw_curve.hpp"
#include "truecurve/truecurve.hpp"

namespace truecurve::fuzz {

Number to_kernel(const mpq_class& value);
Point to_kernel(const Vec& point);
Affine to_kernel(const Frame& map);
Curve to_kernel(const RawCurve& curve);

mpq_class from_kernel(const Number& value);

}  // namespace truecurve::fuzz
