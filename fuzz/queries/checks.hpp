// Each draws one case of a query, and judges the kernel's answer to it from every stage.
#pragma once

#include "tools/generators/curves.hpp"

namespace truecurve::fuzz {

using QueryCheck = void(Choices& choices, const Budget& budget);

// search_checks.cpp
QueryCheck check_self_intersect;
QueryCheck check_nearest;
QueryCheck check_locate;
QueryCheck check_first_hit;
QueryCheck check_contains;

// measure_checks.cpp
QueryCheck check_bounds;
QueryCheck check_implicitize;
QueryCheck check_roots;

// parameter_checks.cpp
QueryCheck check_evaluate;
QueryCheck check_split;
QueryCheck check_length;

// predicate_checks.cpp
QueryCheck check_comparisons;
QueryCheck check_departures;

}  // namespace truecurve::fuzz
