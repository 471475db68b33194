/* Marks what a shared build of the library exports. All else is hidden. */
#pragma once

#define TRUECURVE_API __attribute__((visibility("default")))

/* For constructors whose arguments then need never exist in memory. */
#define TRUECURVE_INLINE __attribute__((always_inline))
