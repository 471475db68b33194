// Putting the spans of a spline together again.
#pragma once

#include <span>
#include <vector>

#include "formats/dxf/write_options.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

/// The pieces at the start that are spans of one spline, with one degree and with weights that
/// agree at the joints. Unless `may_round`, it stops where that would take new numbers. It is empty
/// if the first piece is no Bezier curve.
std::vector<detail::BezierShape> leading_spline(std::span<const detail::Shape> pieces,
                                                const EntityOptions& options, bool may_round);

/// Turns a closed contour so that it does not start within a spline.
void start_between_splines(std::vector<detail::Shape>& contour, const EntityOptions& options);

}  // namespace truecurve::formats::dxf
