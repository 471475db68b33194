#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "truecurve/queries.hpp"

namespace truecurve::tools {

/// A curve as a library that works in doubles can read it. A path must be closed.
std::string operand_text(const Curve& curve, FillRule fill_rule = FillRule::nonzero);

/// `text` with each decimal in it, in path data too, replaced by what `change` gives for its value.
std::string with_each_number(std::string_view text, const std::function<double(double)>& change);

}  // namespace truecurve::tools
