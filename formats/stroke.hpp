// How a shape of a drawing is stroked.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "truecurve/offset.hpp"

namespace truecurve::formats {

struct StrokeLength {
  Number value;  ///< In the pen's units, or in percent of the viewport's normalised diagonal.
  bool is_percentage = false;
};

struct DashList {
  std::vector<StrokeLength> lengths;
  bool has_percentage = false;
};

/// The properties that are inherited, with SVG's initial values.
struct StrokeProperties {
  StrokeLength width{1};
  Cap cap = Cap::butt;
  Join join = Join::miter;
  Number miter_limit = 4;
  std::shared_ptr<const DashList> dashes{};  ///< Null for a solid line.
  StrokeLength dash_offset{0};
};

struct Stroke {
  StrokeProperties properties{};
  /// To the drawing's user units from the space in which the pen is round and lengths are measured:
  /// the element's own, or the page's for a non-scaling stroke.
  Affine from_pen{};
  Number one_percent = 0;
  /// What the dashes take the length of the whole shape to be. It is positive.
  std::optional<Number> path_length{};
};

}  // namespace truecurve::formats
