// Calculus on fractions, and their values at algebraic numbers.
#pragma once

#include "fuzz/referee/arithmetic.hpp"

namespace truecurve::referee {

Fraction derivative_of(const Fraction& function);

/// The value as an algebraic number of its own. `vanishing` is not zero, and has `value.at` as a
/// root. The function is in lowest terms.
Root root_of(const Value& value, const Polynomial& vanishing);

struct Extremum {
  Root at;
  Root value;
};

/// The function at the ends of the range and, unless it is constant, at its stationary points.
std::vector<Extremum> candidate_extrema(const Fraction& function, const Range& range);

}  // namespace truecurve::referee
