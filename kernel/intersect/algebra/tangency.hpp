// Tangencies at simple fractions, which are common in geometry that is made by hand. Checking one
// is far cheaper than finding it from the eliminant.
#pragma once

#include <optional>

#include "kernel/curves/exact_span.hpp"

namespace truecurve::detail {

/// For polynomial spans: the parameter at which `a` passes b(t) along its tangent, if it passes
/// just once. It may be outside the domain. The eliminant along `b` then has a multiple root at t.
std::optional<Rational> tangent_partner(const ExactSpan& a, const ExactSpan& b, const Rational& t);

}  // namespace truecurve::detail
