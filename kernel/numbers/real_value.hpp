// The kinds of exact number behind the public `Real`.
#pragma once

#include "kernel/numbers/number.hpp"
#include "predicates/algebraic_value.hpp"
#include "predicates/rounding.hpp"
#include "truecurve/real.hpp"

namespace truecurve::detail {

class RealValue : public Roundable {
 public:
  [[nodiscard]] virtual Algebraic to_algebraic() const = 0;
};

Real real_from(RealRoot root);
Real real_from(AlgebraicValue value);

/// A point (x, y) / w that moves with a parameter on a circle about the origin, with w > 0.
struct CircleMotion {
  Polynomial x;
  Polynomial y;
  Polynomial w;
  Vector reference;  ///< Any rational point of that circle.
};

/// The point's angle at `at`: in [0, 2 pi), or in (0, 2 pi] if `zero_is_full_turn`.
Real real_angle(CircleMotion motion, RealRoot at, bool zero_is_full_turn);

Real real_infinity(int sign);

}  // namespace truecurve::detail
