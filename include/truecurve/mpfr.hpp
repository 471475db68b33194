// Conversions from and to MPFR's numbers. Include this only if you use MPFR, and link it too.
#pragma once

#include <mpfr.h>

#include "truecurve/real.hpp"

namespace truecurve {

/// Exactly the value. Throws for NaN, an infinity, and an exponent past 2^20 either way.
TRUECURVE_API Number from_mpfr(mpfr_srcptr value);

/// These set `result` to the value, correctly rounded to its precision.
TRUECURVE_API void to_mpfr(mpfr_ptr result, const Number& number, mpfr_rnd_t rounding = MPFR_RNDN);
TRUECURVE_API void to_mpfr(mpfr_ptr result, const Real& real, mpfr_rnd_t rounding = MPFR_RNDN);

}  // namespace truecurve
