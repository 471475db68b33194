#include "kernel/intersect/algebra/tangency.hpp"

namespace truecurve::detail {

std::optional<Rational> tangent_partner(const ExactSpan& a, const ExactSpan& b, const Rational& t) {
  const Polynomial fibre = a.fibre(b.at(t));
  if (fibre.degree() != 1) return std::nullopt;
  Rational s = fraction(-fibre[0], fibre[1]);
  // Both spans are polynomial, so their constant weights do not matter.
  if (a.x.derivative()(s) * b.y.derivative()(t) != a.y.derivative()(s) * b.x.derivative()(t))
    return std::nullopt;
  return s;
}

}  // namespace truecurve::detail
