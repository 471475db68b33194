#pragma once

#include <optional>

#include "formats/drawing.hpp"
#include "formats/svg/element.hpp"
#include "formats/text/number_mode.hpp"

namespace truecurve::formats::svg {

/// Throws for a negative size.
std::optional<Rectangle> read_view_box(const Element& element, NumberMode mode);

/// Places a view box in a viewport, by the element's preserveAspectRatio. Neither may be empty.
Affine fit_view_box(const Element& element, const Rectangle& view_box, const Rectangle& viewport);

inline bool is_empty(const Rectangle& box) { return box.width == 0 || box.height == 0; }

}  // namespace truecurve::formats::svg
