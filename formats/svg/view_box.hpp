#pragma once

#include <optional>

#include "formats/drawing.hpp"
#include "formats/svg/reading.hpp"

namespace truecurve::formats::svg {

/// A negative size is malformed.
std::optional<Rectangle> read_view_box(const Element& element, const Reading& reading);

/// Places a view box in a viewport, by the element's preserveAspectRatio. Neither may be empty.
Affine fit_view_box(const Element& element, const Rectangle& view_box, const Rectangle& viewport,
                    const Reading& reading);

inline bool is_empty(const Rectangle& box) { return box.width == 0 || box.height == 0; }

}  // namespace truecurve::formats::svg
