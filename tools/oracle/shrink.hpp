#pragma once

#include "tools/oracle/results.hpp"

namespace truecurve::tools {

/// Simplifies the failure's query for as long as the library keeps its finding, within a fixed
/// number of tries. At every step, `failure` holds a query and its outcome.
void shrink(Failure& failure, Library& library);

}  // namespace truecurve::tools
