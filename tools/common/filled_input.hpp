#pragma once

#include "tools/common/drawing_arguments.hpp"
#include "tools/common/progress.hpp"

namespace truecurve::tools {

/// `formats::fill_drawing` as the arguments ask. It prints the warnings and notes. If the outline
/// is open, the plot shows where, and then it throws.
formats::FilledDrawing fill_input(const formats::Drawing& drawing, const Affine& map,
                                  const DrawingArguments& arguments, const ProgressBar& bar,
                                  const std::string& layers_flag = "--layer");

}  // namespace truecurve::tools
