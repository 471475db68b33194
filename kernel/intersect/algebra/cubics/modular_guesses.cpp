#include "kernel/intersect/algebra/cubics/modular_guesses.hpp"

#include <utility>

namespace truecurve::detail {
namespace {

/// Replaces `dividend` by a nonzero multiple of its remainder.
void reduce_by(SmallPolynomial<Residue>& dividend, const SmallPolynomial<Residue>& divisor) {
  const Residue leading = divisor[divisor.degree];
  while (dividend.degree >= divisor.degree) {
    const int offset = dividend.degree - divisor.degree;
    const Residue factor = std::exchange(dividend.terms[dividend.degree], Residue());
    for (int k = 0; k < dividend.degree; ++k) dividend.terms[k] = dividend[k] * leading;
    for (int k = 0; k < divisor.degree; ++k)
      dividend.terms[k + offset] = dividend[k + offset] - (divisor[k] * factor);
    dividend.trim_from(dividend.degree);
  }
}

/// By Fermat's little theorem.
Residue inverse_of(Residue value) {
  Residue result(1);
  for (std::uint64_t exponent = Residue::prime - 2; exponent != 0; exponent >>= 1U) {
    if ((exponent & 1U) != 0) result = result * value;
    value = value * value;
  }
  return result;
}

/// The segment between a curve's ends.
PowerCurve<Residue> chord_between_ends(PowerCurve<Residue> curve) {
  for (SmallPolynomial<Residue>* coordinate : {&curve.x, &curve.y}) {
    coordinate->terms = {(*coordinate)[0], coordinate->value_at_one() - (*coordinate)[0]};
    coordinate->trim_from(1);
  }
  return curve;
}

bool vanishes_at_an_end(const SmallPolynomial<Residue>& polynomial) {
  return signum(polynomial[0]) == 0 || signum(polynomial.value_at_one()) == 0;
}

}  // namespace

SmallPolynomial<Residue> repeated_factor(const SmallPolynomial<Residue>& polynomial) {
  std::array pair{polynomial, polynomial.derivative()};
  std::size_t larger = 0;
  for (; !pair[1 - larger].is_zero(); larger = 1 - larger)
    reduce_by(pair[larger], pair[1 - larger]);
  return pair[larger];
}

// Wang's rational reconstruction. In Euclid's algorithm on the prime and the root, each remainder
// is its cofactor times the root. Their common divisors divide the prime.
std::optional<Ratio<Int128>> lone_root(const SmallPolynomial<Residue>& factor) {
  const int order = factor.degree;
  if (order < 1) return std::nullopt;
  const Residue root = -factor[order - 1] * inverse_of(factor[order] * Residue(order));
  std::array<std::int64_t, 2> remainders{Residue::prime, static_cast<std::int64_t>(root.value())};
  std::array<std::int64_t, 2> cofactors{0, 1};
  constexpr std::int64_t limit = std::int64_t{1} << 30U;
  while (remainders[1] >= limit) {
    const std::int64_t quotient = remainders[0] / remainders[1];
    remainders = {remainders[1], remainders[0] - (quotient * remainders[1])};
    cofactors = {cofactors[1], cofactors[0] - (quotient * cofactors[1])};
  }
  if (remainders[1] == 0 || cofactors[1] <= remainders[1]) return std::nullopt;
  return Ratio<Int128>{remainders[1], cofactors[1]};
}

bool seem_degenerate(const PowerCurve<Residue>& a, const PowerCurve<Residue>& b) {
  if (a.degree() > 1 && a.is_straight()) return true;
  const ImplicitAlong along(b, a);
  return vanishes_at_an_end(along.eliminant) || repeated_factor(along.eliminant).degree > 0 ||
         vanishes_at_an_end(ImplicitAlong(a, chord_between_ends(b)).eliminant);
}

}  // namespace truecurve::detail
