// A span of a conic by its angle. Values at angles other than 0 are transcendental, so these are
// rationals close to them.
#pragma once

#include "fuzz/referee/outline.hpp"

namespace truecurve::referee {

/// The map from the circle on which a span turns. The span is of a conic, and is not a point.
fuzz::Frame frame_of(const Span& span);

/// In [0, 2 pi), to about a double's precision.
double angle_near(const Span& span, const mpq_class& at);

/// The point of the span's circle at this angle, to so many bits. At 0 it is exact if it can be.
fuzz::Vec on_circle(const Span& span, const mpq_class& angle, int bits);

/// The span's own parameter at this angle, to about 250 bits, if that is in [0, 1).
std::optional<mpq_class> parameter_at(const Span& span, const mpq_class& angle);

}  // namespace truecurve::referee
