#pragma once

#include <string>

#include "tools/oracle/results.hpp"

namespace truecurve::tools {

/// HTML figures of the whole case and, if the fault has a place, of that place. They use the
/// classes of the report's style sheet.
std::string failure_pictures(const Failure& failure);

}  // namespace truecurve::tools
