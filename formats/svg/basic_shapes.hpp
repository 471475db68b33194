#pragma once

#include <optional>
#include <string_view>

#include "formats/svg/lengths.hpp"
#include "truecurve/curve.hpp"

namespace truecurve::formats::svg {

bool is_shape(std::string_view tag);

/// The outline of `lengths.element`, which is a shape, in its own user units. Nothing if SVG
/// draws nothing for it, as for a radius of zero.
std::optional<Curve> read_shape(const Lengths& lengths);

}  // namespace truecurve::formats::svg
