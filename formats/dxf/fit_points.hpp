#pragma once

#include <vector>

#include "formats/dxf/space.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

/// The cubic spline with continuous curvature through the fit points of a SPLINE, parametrised by
/// chord length. An open end has the given tangent, or else no curvature. The points are met
/// exactly; the derivatives there are found in doubles.
std::vector<detail::Shape> through_fit_points(const Record& record, const View& view, bool closed);

}  // namespace truecurve::formats::dxf
