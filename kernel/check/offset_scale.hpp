// The distances by which an offset or a stroke is judged. An audit tells the library its tolerance.
#pragma once

#include "kernel/check/scale.hpp"

namespace truecurve::detail::oracle {

/// The size is that of the source's box, grown by `reach` on each side if that is positive. `asked`
/// is the style's own tolerance. Throws if the tolerance is 0, which no approximation can meet.
Scale offset_scale(const Curve& source, const Number& reach, const std::optional<Number>& asked,
                   CheckOptions options);

}  // namespace truecurve::detail::oracle
