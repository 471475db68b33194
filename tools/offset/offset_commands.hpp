#pragma once

#include "tools/common/common_options.hpp"

namespace truecurve::tools {

/// Adds `truecurve offset`, `truecurve stroke` and `truecurve arcs`.
void add_offset_commands(CLI::App& app);

}  // namespace truecurve::tools
