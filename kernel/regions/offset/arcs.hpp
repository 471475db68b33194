#pragma once

#include "kernel/regions/export/notation.hpp"

namespace truecurve::detail {

/// The curve as segments and circular arcs, with the distance that is proved: 0 if it was so
/// already.
/// That leaves `reserve` of the tolerance unused.
HeldPath in_arcs(const Curve& curve, const Number& tolerance, double reserve = 0);

}  // namespace truecurve::detail
