// The families whose operands are outlines with arcs, or are offset or stroked.
#pragma once

#include <span>

#include "tools/generators/families.hpp"

namespace truecurve::fuzz {

std::span<const Family> outline_families();

}  // namespace truecurve::fuzz
