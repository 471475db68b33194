#pragma once

#include "kernel/curves/exact_span.hpp"

namespace truecurve::detail {

/// A parametrisation of the span's algebraic curve that passes through almost every point once.
/// Its domain, and the sign of its w, mean nothing. The span must not be a point.
ExactSpan proper_parametrisation(const ExactSpan& span);

}  // namespace truecurve::detail
