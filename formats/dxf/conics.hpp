// Conics in the terms that DXF has for them.
#pragma once

#include <array>

#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

bool is_circular(const detail::ConicShape& conic);
/// Whether its frame turns the plane over.
bool is_mirrored(const detail::ConicShape& conic);

// The rest are for an arc with two different ends, and describe it in its frame, as circular.

/// tan(sweep / 4): exact if it is rational, else rounded to a double.
Number bulge_of(const detail::ConicShape& arc);
/// The chord over the radius.
double chord_ratio(const detail::ConicShape& arc);
/// Whether it makes more than three quarters of a turn. Its ends and bulge then fix it badly: an
/// error in an end grows by about 2 / `chord_ratio`.
bool is_nearly_whole(const detail::ConicShape& arc);
/// Its first half turn, and the rest.
std::array<detail::ConicShape, 2> cut_at_half_turn(const detail::ConicShape& arc);

}  // namespace truecurve::formats::dxf
