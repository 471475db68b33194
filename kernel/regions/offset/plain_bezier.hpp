// Bezier curves in doubles, and the proof of how near one is to a row of arcs.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "kernel/regions/offset/working_frame.hpp"

namespace truecurve::detail::offsets {

/// Only the first `degree + 1` points are set. No weight is over 8 times another.
struct PlainBezier {  // NOLINT(*-member-init)
  int degree = 0;
  bool is_weighted = false;
  std::array<Vec, max_degree + 1> points;
  std::array<double, max_degree + 1> weights;  ///< Not set unless it is weighted.

  static PlainBezier cubic(const std::array<Vec, 4>& controls);

  [[nodiscard]] std::span<const Vec> controls() const {
    return std::span(points).first(static_cast<std::size_t>(degree) + 1);
  }
  [[nodiscard]] Vec start() const { return points[0]; }
  [[nodiscard]] Vec end() const { return points[degree]; }
  [[nodiscard]] Vec at(double t) const;
  [[nodiscard]] PlainBezier part(double from, double to) const;
  /// No point is further than this from the start.
  [[nodiscard]] double extent() const;

  // Unit vectors along the first and last legs of the control polygon that are longer than `noise`.
  [[nodiscard]] Vec start_tangent(double noise) const;
  [[nodiscard]] Vec end_tangent(double noise) const;
};

/// Adds the spans of a piece that is not a point.
void add_plain_spans(const Shape& piece, const WorkingFrame& frame,
                     std::vector<PlainBezier>& spans);

/// A part of some spans that lie end to end. A parameter is a span's index plus a place in that.
struct SpanRange {
  std::span<const PlainBezier> spans;
  double from;
  double to;

  [[nodiscard]] Vec at(double parameter) const;
  template <class Visit>
  void for_each_part(const Visit& visit) const {
    for (auto i = static_cast<std::size_t>(from); static_cast<double>(i) < to; ++i) {
      const auto first = static_cast<double>(i);
      visit(spans[i].part(std::max(from - first, 0.0), std::min(to - first, 1.0)));
    }
  }
};

/// Whether a curve must also cross each normal of the arcs once, and short of their centres.
enum class Progress : std::uint8_t { any, steady };

/// A proved bound on the weak Frechet distance (see repair/trace_distance.hpp) between the range
/// and arcs that lie end to end, each under a half turn. It may be infinite. `wanted` only says how
/// carefully to match their joints.
double deviation(const SpanRange& range, std::span<const PlainArc> arcs, double wanted,
                 Progress progress);

/// Roughly where the range crosses the normal at the arc's end.
double parameter_facing(const SpanRange& range, const PlainArc& arc, double guess, double wanted);

}  // namespace truecurve::detail::offsets
