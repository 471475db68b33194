// A polynomial curve of degree at most 3 with integer coefficients, and its implicit form.
#pragma once

#include "kernel/intersect/algebra/cubics/small_polynomial.hpp"
#include "predicates/roots/domain.hpp"

namespace truecurve::detail {

template <class Int>
struct PowerCurve {
  SmallPolynomial<Int> x;
  SmallPolynomial<Int> y;
  Domain domain = Domain::unit;

  /// Less than 1 for a point. A raised degree does not count.
  [[nodiscard]] int degree() const { return std::max(x.degree, y.degree); }
  /// The cross product of two coefficients.
  [[nodiscard]] Int cross(int i, int j) const { return (x[i] * y[j]) - (y[i] * x[j]); }
  [[nodiscard]] bool is_straight() const {
    for (int k = 1; k < degree(); ++k) {
      if (signum(cross(degree(), k)) != 0) return false;
    }
    return true;
  }

  template <class Other>
  [[nodiscard]] PowerCurve<Other> as() const {
    return {x.template as<Other>(), y.template as<Other>(), domain};
  }

  /// The cross product of coefficient k with this curve's start less the point of `moving`. For a
  /// straight curve and its leading coefficient, that is the equation of its line.
  [[nodiscard]] SmallPolynomial<Int> cross(int k, const PowerCurve& moving) const {
    auto result = SmallPolynomial<Int>::constant(cross(k, 0));
    result.add(moving.x, y[k]);
    result.add(moving.y, -x[k]);
    return result;
  }
};

/// The determinant of `target`'s Bezout matrix along `moving`: see implicit_form.inl.hpp, whose
/// names these are. At a root the parameter on `target` is `numerator / denominator`, unless that
/// is 0 / 0. The point is then singular, or `target` is straight and of degree 2 or 3.
template <class Int>
struct ImplicitAlong {
  using Terms = SmallPolynomial<Int>;

  Terms eliminant;
  Terms numerator;
  Terms denominator;

  ImplicitAlong(const PowerCurve<Int>& target, const PowerCurve<Int>& moving) {
    if (target.degree() == 3) {
      expand_cubic(target, moving);
    } else if (target.degree() == 2) {
      numerator = target.cross(2, moving);
      denominator = Terms::constant(target.cross(1, 2));
      eliminant.add(numerator, numerator);
      eliminant.add(target.cross(1, moving), denominator[0]);
    } else {
      const bool is_upright = target.x.degree < 1;
      const Terms& along = is_upright ? target.y : target.x;
      eliminant = target.cross(1, moving);
      numerator = Terms::constant(-along[0]);
      numerator.add(is_upright ? moving.y : moving.x, Int(1));
      denominator = Terms::constant(along[1]);
    }
  }

 private:
  /// The cofactors of the first row are `denominator`, `numerator` and `third`.
  void expand_cubic(const PowerCurve<Int>& target, const PowerCurve<Int>& moving) {
    const Terms c20 = target.cross(2, moving);
    const Terms c30 = target.cross(3, moving);
    const Int c21 = target.cross(2, 1);
    const Int c31 = target.cross(3, 1);
    const Int c32 = target.cross(3, 2);
    denominator = Terms::constant((c21 * c32) - (c31 * c31));
    denominator.add(c30, c32);
    numerator.add(c30, c31);
    numerator.add(c20, -c32);
    Terms third;
    third.add(c30, c30);
    third.add(c30, c21);
    third.add(c20, -c31);
    for (int k = 0; k <= third.degree; ++k) third.terms[k] = -third[k];
    eliminant.add(target.cross(1, moving), denominator);
    eliminant.add(c20, numerator);
    eliminant.add(c30, third);
  }
};

}  // namespace truecurve::detail
