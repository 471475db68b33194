#pragma once

#include "formats/dxf/subpath.hpp"

namespace truecurve::formats::dxf {

/// The coordinates of a point in the conic's frame.
Point in_frame(const detail::ConicShape& conic, const Point& point);

/// The subpath's pieces, made to start and end at these points. Each piece keeps its kind and an
/// arc its sweep. One that shrinks to a point is left out, and a long arc whose ends meet becomes
/// its whole conic. `tolerance` is about as far as the rest of an arc may swing.
Pieces with_ends(const Subpath& subpath, const Point& start, const Point& end, double tolerance);

}  // namespace truecurve::formats::dxf
