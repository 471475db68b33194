#include "predicates/roots/quadratic.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include "predicates/checkpoint.hpp"

namespace truecurve::detail {
namespace {

/// For a > 0 and a discriminant that is no square. With s < 2^bits sqrt(discriminant) < s + 1, each
/// root times 2^bits is in an open interval of length 1 / 2a, and so within two of its floor.
std::array<Bracket, 2> quadratic_brackets(const Polynomial& p, const Integer& discriminant,
                                          Bits bits) {
  const Integer root = sqrt(discriminant << (2 * bits));
  const Integer middle = -p[1] << bits;
  const Integer divisor = 2 * p[2];
  const auto from = [&](const Integer& numerator) {
    Integer lower;
    mpz_fdiv_q(lower.get_mpz_t(), numerator.get_mpz_t(), divisor.get_mpz_t());
    return Bracket{lower, lower + 2, bits};
  };
  return {from(middle - root - 1), from(middle + root)};
}

}  // namespace

std::optional<std::vector<CountedRoot>> quadratic_roots(const Polynomial& polynomial,
                                                        Domain domain) {
  std::vector<CountedRoot> roots;
  const int sign =
      sgn(Integer((polynomial[1] * polynomial[1]) - (4 * polynomial[0] * polynomial[2])));
  if (sign == 0) return std::nullopt;
  if (sign < 0) return roots;
  const auto shared = std::make_shared<const Polynomial>(polynomial.primitive());
  const Polynomial& p = *shared;
  const Integer discriminant = (p[1] * p[1]) - (4 * p[0] * p[2]);
  if (mpz_perfect_square_p(discriminant.get_mpz_t()) != 0) {
    const Integer root = sqrt(discriminant);
    for (const Integer& numerator : {Integer(-p[1] - root), Integer(root - p[1])}) {
      if (const RealRoot value(fraction(numerator, 2 * p[2])); contains(domain, value))
        roots.push_back({value, 1});
    }
    return roots;
  }
  // The first try is as fine as the first enclosure that is usually asked for.
  for (Bits bits = 132;; bits *= 2) {
    frequent_checkpoint();
    const std::array brackets = quadratic_brackets(p, discriminant, bits);
    const Integer one = Integer(1) << bits;
    const auto straddles_end = [&](const Bracket& at) {
      return at.lower == -1 || at.upper - 1 == one;
    };
    if (brackets[0].upper > brackets[1].lower || std::ranges::any_of(brackets, straddles_end))
      continue;
    for (const Bracket& bracket : brackets) {
      if ((domain == Domain::line || bracket.lower >= 0) &&
          (domain != Domain::unit || bracket.upper <= one))
        roots.push_back({RealRoot(shared, bracket), 1});
    }
    return roots;
  }
}

}  // namespace truecurve::detail
