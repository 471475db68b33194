#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "truecurve/detail/deferred.hpp"
#include "truecurve/number.hpp"

namespace truecurve {

namespace detail {
class RealValue;
}

/// A point whose coordinates are each the true value rounded to the nearest double.
struct RoundedPoint {
  double x = 0;
  double y = 0;

  friend bool operator==(const RoundedPoint&, const RoundedPoint&) = default;
};

/// The one root in [lower, upper] of a square-free integer polynomial.
struct Algebraic {
  /// Coefficients from the constant term up. The degree is 1 exactly when the root is rational.
  std::vector<Number> polynomial;
  Number lower;
  Number upper;
  /// Set when the value is an angle s. The root is then tan((s - r) / 2), where r is the angle of
  /// this vector, atan2(y, x).
  std::optional<Point> half_angle_from;
};

/// An exact real number that a query has found. It is evaluated as far as it is asked.
class TRUECURVE_API Real {
 public:
  /// The nearest double, ties to even.
  [[nodiscard]] double to_double() const;
  /// The nearest decimal of so many significant digits, ties to even: "0.333", "1.00e-30", "0".
  /// An infinity is "Infinity" or "-Infinity".
  [[nodiscard]] std::string to_decimal(int digits) const;
  /// The exact value. Nothing for an infinity, or for a conic's point or tangent at a given angle.
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const;

 private:
  friend detail::Access;
  explicit Real(std::shared_ptr<const detail::RealValue> value, int infinite_sign = 0)
      : value_(std::move(value)), infinite_sign_(infinite_sign) {}
  explicit Real(detail::DeferredReal deferred) : deferred_(std::move(deferred)) {}

  // One of these three is set.
  std::shared_ptr<const detail::RealValue> value_;
  int infinite_sign_ = 0;
  std::optional<detail::DeferredReal> deferred_;
};

}  // namespace truecurve
