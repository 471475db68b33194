#pragma once

#include <vector>

#include "formats/dxf/space.hpp"
#include "formats/text/warnings.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

/// A SPLINE as Bezier curves, one for each span of its knots, in subpaths: a knot that is repeated
/// more often than the degree may break the curve.
std::vector<std::vector<detail::Shape>> spline_pieces(const Record& record, const View& view,
                                                      Warnings& warnings);

}  // namespace truecurve::formats::dxf
