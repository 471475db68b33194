#include "predicates/descartes.hpp"

#include <algorithm>
#include <utility>

#include "predicates/gcd.hpp"

namespace truecurve::detail {
namespace {

/// p(x) becomes p(x + offset).
void taylor_shift(std::vector<Integer>& p, const Integer& offset) {
  if (offset == 0) return;
  const bool by_one = offset == 1;
  for (std::size_t i = 1; i < p.size(); ++i) {
    for (std::size_t j = p.size() - 1; j >= i; --j) {
      if (by_one) {
        p[j - 1] += p[j];
      } else {
        mpz_addmul(p[j - 1].get_mpz_t(), p[j].get_mpz_t(), offset.get_mpz_t());
      }
    }
  }
}

/// Divides a root out, and returns its multiplicity.
int deflate(Polynomial& polynomial, const Rational& root) {
  int multiplicity = 0;
  for (; polynomial.sign_at(root) == 0; ++multiplicity) {
    polynomial = polynomial / Polynomial::with_root(root);
  }
  return multiplicity;
}

}  // namespace

int sign_variations(const Polynomial& polynomial, const Bracket& bracket) {
  // Map the bracket to (0, 1), and that to (0, infinity).
  std::vector<Integer> p = polynomial.coefficients();
  for (std::size_t i = 0; i < p.size(); ++i) p[i] <<= bracket.shift * (p.size() - 1 - i);
  taylor_shift(p, bracket.lower);
  if (const Integer width = bracket.upper - bracket.lower; width != 1) {
    Integer scale = 1;
    for (std::size_t i = 1; i < p.size(); ++i) p[i] *= (scale *= width);
  }
  std::ranges::reverse(p);
  taylor_shift(p, 1);

  int variations = 0;
  int previous = 0;
  for (const Integer& coefficient : p) {
    if (coefficient == 0) continue;
    if (sgn(coefficient) == -previous) ++variations;
    previous = sgn(coefficient);
  }
  return variations;
}

bool isolates(const Polynomial& polynomial, const Bracket& bracket) {
  return polynomial.scaled_value(bracket.lower, bracket.shift) != 0 &&
         polynomial.scaled_value(bracket.upper, bracket.shift) != 0 &&
         sign_variations(polynomial, bracket) == 1;
}

std::vector<CountedRoot> exact_roots(Polynomial polynomial, Domain domain) {
  std::vector<CountedRoot> roots;
  for (const Rational& end : ends_of(domain)) {
    if (const int count = deflate(polynomial, end)) roots.push_back({RealRoot(end), count});
  }
  if (domain == Domain::unit && sign_variations(polynomial, {0, 1, 0}) == 0) return roots;
  for (const Factor& factor : square_free_factors(polynomial)) {
    const auto isolated = isolate(factor.polynomial, domain, [&](const Bracket& bracket) {
      return sign_variations(factor.polynomial, bracket);
    });
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): this counter never gives up.
    for (const RealRoot& root : *isolated) roots.push_back({root, factor.multiplicity});
  }
  std::ranges::sort(roots, [](const CountedRoot& left, const CountedRoot& right) {
    return compare(left.root, right.root) < 0;
  });
  return roots;
}

}  // namespace truecurve::detail
