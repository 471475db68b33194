// What DXF needs of exact numbers beyond their arithmetic.
#pragma once

#include <string>

#include "formats/text/geometry.hpp"

namespace truecurve::formats::dxf {

/// The angle less whole turns, in [0, 360).
Number within_a_turn(const Number& degrees);

/// Counter-clockwise, in [0, 360]. Angles that are a turn apart, or a hair more, make a whole turn.
Number sweep_between(const Number& start, const Number& end);

/// Throws `ErrorCode::limit_exceeded`.
void check_digits(const Number& value);

/// "(1.5, 2)", for a message.
std::string point_text(const Point& point);

}  // namespace truecurve::formats::dxf
