#include "predicates/algebraic_value.hpp"

#include <utility>

#include "predicates/descartes.hpp"
#include "predicates/elimination.hpp"
#include "predicates/gcd.hpp"
#include "predicates/kronecker.hpp"

namespace truecurve::detail {
namespace {

Rational value_at(const RationalFunction& function, const Rational& x) {
  return function.numerator(x) / function.denominator(x);
}

/// A polynomial whose roots are the values of the function at the roots of `p`, poles aside.
Polynomial image_polynomial(const RationalFunction& function, const Polynomial& p) {
  // The resultant of p and z * denominator - numerator, read off from its value at z = 2^width.
  // The product of the norms of the Sylvester matrix's rows bounds its coefficients.
  const Polynomial regular = p / gcd(p, function.denominator);
  const Bits width =
      2 + (function.degree() * bit_length(regular.norm())) +
      (regular.degree() * bit_length(function.numerator.norm() + function.denominator.norm()));
  return unpack(resultant(regular, function.minus(Integer(Integer(1) << width))), width);
}

}  // namespace

Interval AlgebraicValue::enclose(Bits bits) const {
  const Interval x = at.enclose(bits);
  return function.numerator(x) / function.denominator(x);
}

bool AlgebraicValue::equals(const Rational& value) const {
  return at.is_root_of(function.minus(value));
}

RealRoot AlgebraicValue::as_root() const {
  if (const auto x = at.find_rational()) return RealRoot(value_at(function, *x));
  const RationalFunction f = function.reduced();
  if (f.degree() == 0) return RealRoot(value_at(f, 0));

  auto image = std::make_shared<Polynomial>(square_free_part(image_polynomial(f, at.polynomial())));
  for (Bits bits = first_precision;; bits *= 2) {
    const Interval range = enclose(bits);
    if (!range.is_bounded()) continue;
    Bracket bracket{floor_of(range.lower() << bits) - 1, floor_of(range.upper() << bits) + 1, bits};
    if (image->scaled_value(bracket.lower, bits) != 0 &&
        image->scaled_value(bracket.upper, bits) != 0 && sign_variations(*image, bracket) == 1) {
      return {std::move(image), std::move(bracket)};
    }
  }
}

int compare(const AlgebraicValue& left, const Rational& right) {
  const int above = left.at.sign_of(left.function.minus(right));
  return above * left.at.sign_of(left.function.denominator);
}

int compare(const AlgebraicValue& left, const AlgebraicValue& right) {
  const auto by_enclosures = [&](Bits bits) {
    return (left.enclose(bits) - right.enclose(bits)).sign();
  };
  if (const auto sign = by_enclosures(first_precision)) return *sign;
  if (const auto x = right.at.find_rational()) return compare(left, value_at(right.function, *x));
  if (const auto x = left.at.find_rational()) return -compare(right, value_at(left.function, *x));
  if (const auto sign = by_enclosures(8 * first_precision)) return *sign;
  if (compare(left.at, right.at) == 0) {
    const RationalFunction& f = left.function;
    const RationalFunction& g = right.function;
    return left.at.sign_of(f.numerator * g.denominator - g.numerator * f.denominator) *
           left.at.sign_of(f.denominator) * left.at.sign_of(g.denominator);
  }
  return compare(left.as_root(), right.as_root());
}

}  // namespace truecurve::detail
