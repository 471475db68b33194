// Judges the kernel's numbers against the referee's.
#pragma once

#include "fuzz/referee/outline.hpp"
#include "truecurve/real.hpp"

namespace truecurve::fuzz {

/// Whether the double is the nearest, with ties to even and the right sign of zero.
bool rounds_to(const referee::Value& truth, double claimed);
/// Whether the claim's interval isolates a simple root of its polynomial, and that is the value.
bool is_exactly(const referee::Value& truth, const Algebraic& claimed);

/// The same for the parameter of a span, which on a conic is an angle. An angle of 0 is taken as
/// 2 pi if `zero_is_full_turn`.
bool parameter_rounds_to(const referee::Span& span, const referee::Root& at, double claimed,
                         bool zero_is_full_turn = false);
bool parameter_is_exactly(const referee::Span& span, const referee::Root& at, const Real& claimed);

}  // namespace truecurve::fuzz
