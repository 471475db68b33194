/* Marks what a shared build of the library exports. All else is hidden. */
#pragma once

#define TRUECURVE_API __attribute__((visibility("default")))
