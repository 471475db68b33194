#pragma once

#include "kernel/regions/export/notation.hpp"

namespace truecurve::detail {

/// The curve as segments and circular arcs, with the distance that is proved: 0 if it was so
/// already.
HeldPath in_arcs(const Curve& curve, const Number& tolerance);

}  // namespace truecurve::detail
