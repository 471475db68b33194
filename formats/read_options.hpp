#pragma once

#include <string>
#include <vector>

#include "formats/text/number_mode.hpp"

namespace truecurve::formats {

/// How a drawing is read.
struct ReadOptions {
  NumberMode numbers = NumberMode::exact;
  /// If it names any, only those layers of a DXF file are read, whether hidden or not.
  std::vector<std::string> layers{};
  /// What is malformed is treated as a browser or CAD program would, with a warning.
  bool is_lenient = false;
};

}  // namespace truecurve::formats
