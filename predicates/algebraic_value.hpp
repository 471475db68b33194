#pragma once

#include <optional>

#include "predicates/rational_function.hpp"
#include "predicates/real_root.hpp"

namespace truecurve::detail {

/// The value of a rational function at a real root that is not one of its denominator's.
struct AlgebraicValue {
  RationalFunction function;
  RealRoot at;

  /// Unbounded until the precision tells the denominator from zero.
  [[nodiscard]] Interval enclose(Bits bits) const;
  [[nodiscard]] bool equals(const Rational& value) const;
  /// The value as a root of its own polynomial. This takes a resultant.
  [[nodiscard]] RealRoot as_root() const;
};

/// The sign of `left - right`.
int compare(const AlgebraicValue& left, const Rational& right);
int compare(const AlgebraicValue& left, const AlgebraicValue& right);

}  // namespace truecurve::detail
