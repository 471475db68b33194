// The input of the vector routes.
#pragma once

#include <array>
#include <cmath>
#include <span>

#include "kernel/curves/filter_span.hpp"
#include "kernel/curves/inline_decimals.hpp"
#include "kernel/numbers/number.hpp"
#include "predicates/floating/double_double.hpp"

namespace truecurve::detail {

/// A polynomial span of degree 1 to 3, with its last point repeated to make four. Or a whole
/// ellipse, as its centre and the ends of its two axes. Unlike a `FilterSpan` it has a fixed number
/// of points and no weights, so the routes load it with no loop over the degree.
struct PlainSpan {
  using Pair = std::array<double, 2>;
  static constexpr int ellipse = 0;
  static constexpr int max_degree = 3;

  // As in `FilterSpan`.
  std::array<Pair, 4> high;
  std::array<Pair, 4> low;
  double radius;
  int degree;  ///< Or `ellipse`.
  Domain domain;

  static bool can_hold(const FilterSpan& span) {
    return !span.weighted && span.degree <= max_degree;
  }
  static bool can_hold(const InlineCurve& curve) {
    return curve.degree != 0 && curve.form != InlineCurve::Form::rational_bezier;
  }

  explicit PlainSpan(const FilterSpan& span)
      : radius(span.radius), degree(span.degree), domain(span.domain) {
    for (int i = 0; i <= max_degree; ++i) {
      high[i] = span.points[std::min(i, degree)].high;
      low[i] = span.points[std::min(i, degree)].low;
    }
  }

  /// From the nearest doubles of its control points alone, which saves reading the low parts from
  /// the heap. Rounding moves a coordinate by at most u times its double, or less than `DBL_MIN`.
  explicit PlainSpan(std::span<const Point> points)
      : low{}, radius(0), degree(static_cast<int>(points.size()) - 1), domain(Domain::unit) {
    for (int i = 0; i <= max_degree; ++i) {
      for (const Axis axis : axes) {
        const Number& value = coordinate(points[std::min(i, degree)], axis);
        high[i][axis] = value.to_double();
        const double error = (roundoff * std::abs(high[i][axis])) + DBL_MIN;
        radius = std::max(radius, value.is_double() ? 0 : error);
      }
    }
  }

  /// A segment that has no length.
  explicit PlainSpan(const Point& point) : radius(0), degree(1), domain(Domain::unit) {
    high.fill({point.x.to_double(), point.y.to_double()});
    low.fill({remainder_of(point.x), remainder_of(point.y)});
    if (point.x.is_double() && point.y.is_double()) return;
    radius = safe_bound((2 * roundoff * (std::abs(low[0][x_axis]) + std::abs(low[0][y_axis]))) +
                        radius_of(point.x) + radius_of(point.y));
  }

  explicit PlainSpan(const InlineCurve& curve)
      : low{}, radius(0), degree(curve.degree), domain(domain_of(curve)) {
    for (int i = 0; i <= max_degree; ++i)
      high[i] = {curve.values[2 * i], curve.values[(2 * i) + 1]};
    if (curve.form == InlineCurve::Form::ellipse) move_axes_to_centre();
    if (curve.places != 0) load_remainders(curve.places);
  }

  // For a bounded polynomial span that is comparable.
  [[nodiscard]] const Pair& end(SpanEnd which) const {
    return high[which == SpanEnd::start ? 0 : 3];
  }
  [[nodiscard]] const Pair& low_end(SpanEnd which) const {
    return low[which == SpanEnd::start ? 0 : 3];
  }
  [[nodiscard]] Box box() const {
    Box result{high[0][x_axis], high[0][y_axis], high[0][x_axis], high[0][y_axis]};
    for (int i = 1; i <= max_degree; ++i) result.include(high[i][x_axis], high[i][y_axis]);
    return result;
  }

 private:
  /// Each is rounded once, and none is small enough to underflow.
  [[gnu::noinline]] void load_remainders(int places) {
    for (int i = 0; i <= max_degree; ++i) {
      low[i] = {decimal_remainder(high[i][x_axis], places),
                decimal_remainder(high[i][y_axis], places)};
    }
    const auto size = [this](Axis axis) {
      return (std::abs(low[0][axis]) + std::abs(low[1][axis])) +
             (std::abs(low[2][axis]) + std::abs(low[3][axis]));
    };
    radius = 2 * roundoff * (size(x_axis) + size(y_axis));
  }

  [[gnu::noinline]] void move_axes_to_centre() {
    degree = ellipse;
    for (int i = 1; i <= 2; ++i) {
      for (const Axis axis : axes) {
        const TwoSum end(high[0][axis], high[i][axis]);
        high[i][axis] = end.sum;
        low[i][axis] = end.error;
      }
    }
    high[3] = high[0];
    const double lows =
        (std::abs(low[1][0]) + std::abs(low[1][1])) + (std::abs(low[2][0]) + std::abs(low[2][1]));
    if (lows != 0) radius = std::max(2 * roundoff * lows, DBL_MIN);
  }
};

}  // namespace truecurve::detail
