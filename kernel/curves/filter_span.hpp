// A span in doubles, as the filter takes it.
#pragma once

#include <array>

#include "kernel/access.hpp"
#include "kernel/curves/box.hpp"
#include "kernel/curves/shape.hpp"
#include "truecurve/detail/contact_record.hpp"

namespace truecurve::detail {

enum Axis : std::uint8_t { x_axis, y_axis };
inline constexpr std::array<Axis, 2> axes{x_axis, y_axis};

inline const Number& coordinate(const Point& point, Axis axis) {
  return axis == x_axis ? point.x : point.y;
}

/// A control point. Each exact value is close to the sum of the two doubles given for it.
struct FilterPoint {
  std::array<double, 2> high;
  std::array<double, 2> low;
  double weight;      ///< Scaled so that none exceeds 1, and rounded to nearest.
  double weight_low;  ///< What that leaves.
};

/// A Bezier curve. Only the first `degree + 1` points are set.
struct FilterSpan {  // NOLINT(*-member-init)
  int degree = 0;
  Domain domain = Domain::unit;
  bool weighted = false;
  /// Bounds the error of `high + low` plus u |low|. When it is zero, `high` is exact.
  double radius = 0;
  /// With u |weight_low|, bounds the error of `weight + weight_low`.
  double weight_radius = 0;
  /// The exact points, if they are stored. Then each `high` is correctly rounded.
  const Point* exact = nullptr;
  /// If not 0, the points are decimals with so many places: see inline_decimals.hpp.
  int places = 0;
  std::array<FilterPoint, max_degree + 1> points;

  /// Whether the coordinates can be compared exactly, and `high` is correctly rounded.
  [[nodiscard]] bool is_comparable() const {
    return radius == 0 || exact != nullptr || places != 0;
  }
  /// For a comparable span.
  [[nodiscard]] Number exact_coordinate(int index, Axis axis) const;
  /// A box round the control points of a comparable span, or the plane for a ray or a line.
  [[nodiscard]] Box box() const;
};

/// For a span of inline decimals and stored points, whose two coordinates have the same double.
bool same_decimal(const FilterSpan& decimals, int i, const FilterSpan& stored, int j, Axis axis);

/// True only if the two coordinates are exactly equal. For comparable spans, also the converse.
inline bool same_coordinate(const FilterSpan& a, int i, const FilterSpan& b, int j, Axis axis) {
  if (a.points[i].high[axis] != b.points[j].high[axis]) return false;
  if (a.exact != nullptr && b.exact != nullptr) {
    const Number& first = coordinate(a.exact[i], axis);
    const Number& second = coordinate(b.exact[j], axis);
    return Access::big(first) == Access::big(second) || first == second;
  }
  if (a.places != 0 && b.places != 0) return true;
  if (a.places != 0 && b.exact != nullptr) return same_decimal(a, i, b, j, axis);
  if (b.places != 0 && a.exact != nullptr) return same_decimal(b, j, a, i, axis);
  const auto is_double = [axis](const FilterSpan& span, int k) {
    return span.radius == 0 || (span.places != 0 && span.points[k].low[axis] == 0) ||
           (span.exact != nullptr && coordinate(span.exact[k], axis).is_double());
  };
  return is_double(a, i) && is_double(b, j);
}

inline bool same_point(const FilterSpan& a, int i, const FilterSpan& b, int j) {
  return same_coordinate(a, i, b, j, x_axis) && same_coordinate(a, i, b, j, y_axis);
}

/// True only if the coordinate is the same all along the span.
inline bool is_constant(const FilterSpan& span, Axis axis) {
  for (int i = 1; i <= span.degree; ++i) {
    if (!same_coordinate(span, 0, span, i, axis)) return false;
  }
  return true;
}

inline Place place_at(SpanEnd end, std::uint32_t span = 0) {
  const double parameter = end == SpanEnd::start ? 0 : 1;
  return {{parameter, parameter}, span, end};
}

/// The result points into `shape`.
void load_filter_span(const BezierShape& shape, FilterSpan& span);
FilterSpan filter_span_of(const BezierShape& shape);
/// A polynomial curve. The result points into `points`.
void load_filter_span(std::span<const Point> points, FilterSpan& span);
/// An ellipse has four spans, and any other inline curve has one.
void load_filter_span(const InlineCurve& curve, unsigned index, FilterSpan& span);

}  // namespace truecurve::detail
