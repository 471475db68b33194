// Many queries in one call, on several threads, with plain rounded results in input order.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "truecurve/intersect.hpp"

namespace truecurve {

/// A view of the curves of a batch. One that has a single curve pairs it with every other item.
class TRUECURVE_API CurveArray {
 public:
  CurveArray(std::span<const Curve> curves) : curves_(curves), size_(curves.size()) {}
  CurveArray(const std::vector<Curve>& curves) : CurveArray(std::span(curves)) {}
  CurveArray(const Curve& curve) : CurveArray(std::span(&curve, 1)) {}
  /// Bezier curves of one degree, as x and y of each control point in turn.
  CurveArray(std::span<const double> coordinates, int degree);

  [[nodiscard]] std::size_t size() const noexcept { return size_; }
  Curve operator[](std::size_t index) const;

 private:
  std::span<const Curve> curves_;
  std::span<const double> coordinates_;
  std::size_t stride_ = 0;
  std::size_t size_ = 0;
};

struct BatchContact {
  std::size_t index;  ///< Of the pair.
  std::size_t a_piece;
  std::size_t b_piece;
  double s;
  double t;
  RoundedPoint point;
  ContactKind kind;
};

struct BatchOverlap {
  std::size_t index;
  Overlap overlap;
};

struct BatchIntersections {
  std::vector<BatchContact> points;
  std::vector<BatchOverlap> overlaps;
};

/// `intersect(a[i], b[i])` for each i, on `jobs` threads; 0 means one for each core. If items are
/// bad, it throws for the first, and names its index.
TRUECURVE_API BatchIntersections intersect_batch(const CurveArray& a, const CurveArray& b,
                                                 unsigned jobs = 1);

/// The first of the nearest points. If a whole piece is nearest, and no other point, its start.
struct BatchNearest {
  double distance;
  std::size_t piece;
  double s;
  RoundedPoint point;
};

/// `nearest(curves[i], point i)` for each i, in the same way. `points` has x and y of each in turn.
TRUECURVE_API std::vector<BatchNearest> nearest_batch(const CurveArray& curves,
                                                      std::span<const double> points,
                                                      unsigned jobs = 1);

}  // namespace truecurve
