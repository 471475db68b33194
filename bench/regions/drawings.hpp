// Drawings on which an overlay's cost can outgrow its input and its contacts.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "truecurve/queries.hpp"

namespace truecurve::bench {

/// The path data of closed outlines.
using Outlines = std::vector<std::string>;

struct DrawingFamily {
  std::string_view name;
  int count;  ///< The smaller of the two sizes that are measured.
  FillRule rule;
  std::function<Outlines(int count)> draw;
  double distance = 0;  ///< For offsets, and half the width of strokes. 0 if it has none.
};

/// `workloads` is the folder that make_workloads.py has written.
std::vector<DrawingFamily> drawing_families(const std::string& workloads);

}  // namespace truecurve::bench
