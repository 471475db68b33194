#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/common/drawing_arguments.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::tools {

struct OffsetArguments {
  DrawingArguments common;  ///< Its tolerance is also that of the offset.
  std::optional<std::vector<Number>> distances;
  std::optional<Join> join;
  std::optional<Number> miter_limit;
  std::vector<std::string> layers;
};

/// Runs `truecurve offset`. Throws for bad input, before writing anything.
void offset_drawing(const OffsetArguments& arguments);

}  // namespace truecurve::tools
