#pragma once

#include <string>
#include <vector>

#include "tools/common/drawing_arguments.hpp"

namespace truecurve::tools {

struct DivideArguments {
  DrawingArguments common;
  bool keeps_only_inside = false;
  std::vector<std::string> layers;
};

/// Runs `truecurve divide`. Throws for bad input, before writing anything.
void divide_drawings(const DivideArguments& arguments);

}  // namespace truecurve::tools
