#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include "truecurve/real.hpp"

namespace truecurve {

namespace detail {
class Site;
}

/// An exact place on a curve, as a query found it. It owns what it needs, and several threads may
/// read it at once.
class CurvePoint {
 public:
  /// A given point, as a curve of its own, so that it can be compared with constructed ones.
  CurvePoint(const Point& point);

  /// The parameter and the point, correctly rounded.
  [[nodiscard]] double s() const;
  [[nodiscard]] RoundedPoint point() const;
  /// Which piece of a path `s` belongs to. A joint is given to the piece that starts there.
  [[nodiscard]] std::size_t piece() const;

  [[nodiscard]] Real exact_s() const;
  [[nodiscard]] Real exact_x() const;
  [[nodiscard]] Real exact_y() const;

 private:
  friend detail::Access;
  explicit CurvePoint(std::shared_ptr<const detail::Site> site) : site_(std::move(site)) {}

  std::shared_ptr<const detail::Site> site_;
};

}  // namespace truecurve
