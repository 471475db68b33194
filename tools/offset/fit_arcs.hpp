#pragma once

#include <string>
#include <vector>

#include "tools/common/drawing_arguments.hpp"

namespace truecurve::tools {

struct ArcsArguments {
  DrawingArguments common;  ///< Its tolerance and its distance for arcs mean the same.
  std::vector<std::string> layers;
};

/// Runs `truecurve arcs`. Throws for bad input, before writing anything.
void fit_arcs(const ArcsArguments& arguments);

}  // namespace truecurve::tools
