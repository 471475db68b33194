// Holding the vector routes of every instruction set to the same bits.
#pragma once

#include <functional>

#include "truecurve/curve.hpp"

namespace truecurve::fuzz {

/// Runs each route that can take the first spans of the curves, on each set that the processor has.
/// True if all of them prove the same bounds and round to the same values.
bool instruction_sets_agree(const Curve& a, const Curve& b);

/// Calls `check` once under each instruction set but the one in use.
void with_other_instruction_sets(const std::function<void()>& check);

}  // namespace truecurve::fuzz
