// Segments, circular arcs and turns on the spot, as one type in doubles.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "kernel/curves/box.hpp"
#include "kernel/numbers/number.hpp"

namespace truecurve::detail::offsets {

using Vec = BasicVector<double>;

inline double norm(const Vec& v) { return std::sqrt(dot(v, v)); }
inline Vec unit(const Vec& v) { return v * (1 / norm(v)); }
inline Vec opposite(const Vec& v) { return {-v.x, -v.y}; }

/// With n the left normal at the middle, h = `reach` and b = `bulge`, the points
///   middle + 2 h q (direction + b q n) / (1 + b^2 q^2),  for q from -1 to 1.
/// The curvature is b / h. A segment has b = 0 and the length 4 h, and a pivot has h = 0. No
/// formula needs the centre, so none loses accuracy as an arc flattens. It turns by at most 270
/// degrees.
struct PlainArc {
  Vec middle{};
  Vec direction{1, 0};  ///< The unit tangent at the middle.
  double reach = 0;
  double bulge = 0;  ///< The tangent of a quarter of its turn, which is positive to the left.

  static PlainArc segment(const Vec& start, const Vec& end) {
    const double length = norm(end - start);
    return {(start + end) * 0.5, length > 0 ? (end - start) / length : Vec{1, 0}, length / 4, 0};
  }

  /// From one unit tangent to another. `sense` is 1 for a left turn and -1 for a right one.
  static PlainArc pivot(const Vec& vertex, const Vec& from, const Vec& to, double sense) {
    const Vec halfway = unit(dot(from, to) > 0.5 ? from + to : (from - to).perpendicular() * sense);
    return {vertex, halfway, 0, cross(halfway, to) / (1 + dot(halfway, to))};
  }

  /// This pivot's turn, spread over a chord that is parallel to its direction.
  [[nodiscard]] PlainArc over(const Vec& start, const Vec& end) const {
    const double chord = norm(end - start);
    return {((start + end) * 0.5) - (direction.perpendicular() * (chord * bulge / 2)), direction,
            chord * (1 + (bulge * bulge)) / 4, bulge};
  }

  [[nodiscard]] Vec point(double q) const {
    if (bulge == 0) return middle + (direction * (2 * reach * q));
    const double t = bulge * q;
    return middle +
           ((direction + (direction.perpendicular() * t)) * (2 * reach * q / (1 + (t * t))));
  }
  [[nodiscard]] Vec tangent(double q) const {
    if (bulge == 0) return direction;
    const double t = bulge * q;
    return ((direction * (1 - (t * t))) + (direction.perpendicular() * (2 * t))) *
           (1 / (1 + (t * t)));
  }
  [[nodiscard]] Vec start() const { return point(-1); }
  [[nodiscard]] Vec end() const { return point(1); }
  [[nodiscard]] Vec center() const {
    return middle + (direction.perpendicular() * (reach / bulge));
  }
  /// Up to a half turn, it is within this of its chord.
  [[nodiscard]] double sagitta() const {
    return 2 * reach * std::abs(bulge) / (1 + (bulge * bulge));
  }

  /// The concentric arc this far to the right. Its reach is negative if that is past the centre.
  [[nodiscard]] PlainArc shifted(double distance) const {
    return {middle - (direction.perpendicular() * distance), direction, reach + (distance * bulge),
            bulge};
  }
  [[nodiscard]] PlainArc reversed() const { return {middle, opposite(direction), reach, -bulge}; }

  [[nodiscard]] PlainArc part(double from, double to) const {
    if (from == -1 && to == 1) return *this;
    const double square = bulge * bulge;
    const double at_from = std::sqrt(1 + (square * from * from));
    const double at_to = std::sqrt(1 + (square * to * to));
    const double halfway = ((from * at_to) + (to * at_from)) / (at_from + at_to);
    const double share = (to - halfway) / (1 + (square * to * halfway));
    return {point(halfway), tangent(halfway), reach * share, bulge * share};
  }

  /// It holds every point within `margin` of the arc.
  [[nodiscard]] Box box(double margin) const {
    Box result;
    if (std::abs(bulge) > 0.25) {
      for (const PlainArc& half : {part(-1, 0), part(0, 1)}) result.include(half.box(margin));
      return result;
    }
    margin += sagitta();
    for (const Vec& at : {start(), end()})
      result.include({at.x - margin, at.y - margin, at.x + margin, at.y + margin});
    return result;
  }

  /// The nearest point of the whole circle or line.
  struct Foot {
    double q;
    double leftward;  ///< The signed distance.
  };
  [[nodiscard]] Foot foot(const Vec& of) const {
    const double x = dot(of - middle, direction);
    const double y = cross(direction, of - middle);
    if (bulge == 0) return {x / (2 * reach), y};
    const Vec spoke{bulge * x, reach - (bulge * y)};
    const double length = norm(spoke);
    return {length + spoke.y > 0 ? x / (length + spoke.y) : std::numeric_limits<double>::max(),
            ((2 * reach * y) - (bulge * ((x * x) + (y * y)))) / (reach + length)};
  }
  [[nodiscard]] double distance_to(const Vec& of) const {
    if (reach == 0) return norm(of - middle);
    const Foot nearest = foot(of);
    if (std::abs(nearest.q) <= 1) return std::abs(nearest.leftward);
    return norm(of - point(nearest.q < 0 ? -1 : 1));
  }
};

}  // namespace truecurve::detail::offsets
