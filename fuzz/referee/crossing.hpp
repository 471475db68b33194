#pragma once

#include "fuzz/referee/intersections.hpp"

namespace truecurve::referee {

/// Whether `a` changes sides of `b` at an isolated solution that is at an end of neither. `others`
/// holds every other isolated solution and the ends of all overlaps. All places are canonical.
bool crosses(const Outline& a, const Outline& b, const Meeting& where,
             const std::vector<Meeting>& others);

}  // namespace truecurve::referee
