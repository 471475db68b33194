// Parameters that the caller gives, checked against their curve.
#pragma once

#include <cstddef>

#include "kernel/curves/shape.hpp"
#include "kernel/numbers/number.hpp"
#include "truecurve/detail/contact_record.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::detail {

struct Position {
  std::size_t piece = 0;
  Shape shape;
  Rational s;
  SpanEnd end = SpanEnd::neither;
  bool past_zero = false;  ///< On a conic: whether it is reached by passing angle 0.
};

/// Throws if there is no such piece.
Shape piece_of(const Curve& curve, std::size_t piece);
/// Throws if the parameter is not on the curve.
Position position_of(const Curve& curve, const Parameter& parameter);
/// The sign of the first's position along the curve minus the second's.
int compare(const Position& first, const Position& second);

}  // namespace truecurve::detail
