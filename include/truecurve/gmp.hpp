// Exact conversions from and to GMP's fractions. Include this only if you use GMP, and link it too.
#pragma once

#include <gmpxx.h>

#include "truecurve/number.hpp"

namespace truecurve {

/// Throws for a denominator of zero.
TRUECURVE_API Number from_mpq(const mpq_class& value);
TRUECURVE_API mpq_class to_mpq(const Number& number);

}  // namespace truecurve
