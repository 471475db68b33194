#pragma once

#include <cstdint>
#include <set>
#include <utility>

namespace truecurve::formats {

enum class DxfVersion : std::uint8_t { r12, r2000 };

namespace dxf {

/// Which entities stand for a curve.
struct EntityOptions {
  /// Whether a whole circle is a polyline of two arcs, and not a CIRCLE.
  bool has_only_polylines = false;
  /// A CIRCLE, an ARC and an ELLIPSE all run counter-clockwise, so this rules them out.
  bool keeps_direction = false;
  /// Bezier curves that meet at one of these points, taken in doubles, are one SPLINE.
  std::set<std::pair<double, double>> spline_joints{};
};

}  // namespace dxf
}  // namespace truecurve::formats
