#pragma once

#include <optional>
#include <string_view>

#include "formats/svg/lengths.hpp"
#include "truecurve/path.hpp"

namespace truecurve::formats::svg {

/// Clockwise from the top left corner.
Path outline_of(const Rectangle& box);

bool is_shape(std::string_view tag);

/// The outline of `lengths.element`, which is a shape, in its own user units. Nothing if SVG
/// draws nothing for it, as for a radius of zero.
std::optional<Curve> read_shape(const Lengths& lengths);

/// Whether it is a path that only moves and closes, as "M1 1Z" does.
bool has_no_pieces(const Curve& curve);
/// Such a path's dots, which a stroke may show, as segments of no length. Nothing if it has none.
std::optional<Curve> dots_as_pieces(const Curve& path);

}  // namespace truecurve::formats::svg
