#pragma once

#include "tools/common/common_options.hpp"

namespace truecurve::tools {

/// Adds `truecurve divide`.
void add_divide_command(CLI::App& app);

}  // namespace truecurve::tools
