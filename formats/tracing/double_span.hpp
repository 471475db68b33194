// Curves in doubles. They only choose the attributes that a contour is written with, and never
// decide its geometry.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "kernel/curves/box.hpp"
#include "kernel/curves/shape.hpp"
#include "truecurve/real.hpp"

namespace truecurve::formats {

/// A rational Bezier curve.
class DoubleSpan {
 public:
  explicit DoubleSpan(const detail::BezierShape& span);

  [[nodiscard]] RoundedPoint at(double t) const;
  /// Along the curve, and of about unit length unless the curve stands still.
  [[nodiscard]] RoundedPoint direction_at(double t) const;
  /// Of its control points.
  [[nodiscard]] detail::Box box() const;
  /// The least and greatest product of a control point with this vector.
  [[nodiscard]] std::pair<double, double> range_along(const RoundedPoint& vector) const;
  /// That of its control polygon.
  [[nodiscard]] double length() const;
  [[nodiscard]] std::pair<DoubleSpan, DoubleSpan> halves() const;

  struct Foot {
    double t = 0;
    double distance = 0;
  };
  [[nodiscard]] Foot nearest_to(const RoundedPoint& point) const;

 private:
  struct Weighted {
    double x;
    double y;
    double weight;
  };

  static Weighted between(const Weighted& from, const Weighted& to, double t);
  static RoundedPoint projected(const Weighted& point);
  [[nodiscard]] Foot foot_at(double t, const RoundedPoint& point) const;
  [[nodiscard]] Foot nearest_between(double low, double high, const RoundedPoint& point) const;

  std::vector<Weighted> controls_;
};

using DoubleContour = std::vector<DoubleSpan>;

/// One for each subpath. A span whose numbers could overflow is left out.
std::vector<DoubleContour> in_doubles(const Curve& curve, bool closes_subpaths = false);

}  // namespace truecurve::formats
