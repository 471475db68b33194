// The roots of a quadratic, by one integer square root. Lines and circles lead to no other
// equation.
#pragma once

#include <optional>
#include <vector>

#include "predicates/roots/isolation.hpp"

namespace truecurve::detail {

/// Those in the domain, in rising order. No end of the domain may be a root. Nothing for a double
/// root.
std::optional<std::vector<CountedRoot>> quadratic_roots(const Polynomial& polynomial,
                                                        Domain domain);

}  // namespace truecurve::detail
