#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "truecurve/queries.hpp"

namespace truecurve::tools {

/// A curve as a library that works in doubles can read it.
std::string operand_text(const Curve& curve, FillRule fill_rule = FillRule::nonzero);

/// Closed subpaths of segments as a list of rings, or the first as a ring alone.
std::string polygon_text(const std::vector<std::vector<Curve>>& loops, bool as_one_ring);

/// `text` with each decimal in it, in path data too, replaced by what `change` gives for its value.
std::string with_each_number(std::string_view text, const std::function<double(double)>& change);

}  // namespace truecurve::tools
