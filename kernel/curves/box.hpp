#pragma once

#include <algorithm>
#include <limits>

#include "truecurve/curve.hpp"

namespace truecurve::detail {

/// A closed box, empty by default. Its sides are exact bounds rounded to nearest. Rounding keeps
/// order, so the boxes of two sets that meet always meet.
struct Box {
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  double min_x = infinity;
  double min_y = infinity;
  double max_x = -infinity;
  double max_y = -infinity;

  static Box plane() { return {-infinity, -infinity, infinity, infinity}; }

  void include(const Box& other) {
    min_x = std::min(min_x, other.min_x);
    min_y = std::min(min_y, other.min_y);
    max_x = std::max(max_x, other.max_x);
    max_y = std::max(max_y, other.max_y);
  }
  void include(double x, double y) { include({x, y, x, y}); }

  [[nodiscard]] bool meets(const Box& other) const {
    // One branch, as each of the four would be hard to predict.
    return static_cast<int>(std::max(min_x, other.min_x) <= std::min(max_x, other.max_x)) +
               static_cast<int>(std::max(min_y, other.min_y) <= std::min(max_y, other.max_y)) ==
           2;
  }
};

/// A box round the curve's control points.
Box control_box(const Curve& curve);

}  // namespace truecurve::detail
