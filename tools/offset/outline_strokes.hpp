#pragma once

#include <string>
#include <vector>

#include "formats/drawing_strokes.hpp"
#include "tools/common/drawing_arguments.hpp"

namespace truecurve::tools {

struct StrokeArguments {
  DrawingArguments common;  ///< Its tolerance is also that of the strokes.
  formats::StrokeOverrides overrides;
  std::vector<std::string> layers;
};

/// Runs `truecurve stroke`. Throws for bad input, before writing anything.
void outline_strokes(const StrokeArguments& arguments);

}  // namespace truecurve::tools
