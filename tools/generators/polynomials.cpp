#include "tools/generators/polynomials.hpp"

#include "tools/generators/numbers.hpp"

namespace truecurve::fuzz {
namespace {

constexpr std::size_t max_coefficients = 13;

Coefficients product(const Coefficients& a, const Coefficients& b) {
  Coefficients result(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) result[i + j] += a[i] * b[j];
  }
  return result;
}

Coefficients with_root(const mpq_class& root) { return {-root.get_num(), root.get_den()}; }

Coefficients draw_factor(Choices& choices, int spread) {
  const auto large = [&] { return mpz_class(mpz_class(1) << choices.between(1, spread)); };
  switch (choices.between(0, 6)) {
    case 0:
      return with_root(draw_parameter(choices));
    case 1: {  // A root that is tiny or huge.
      const int significand = choices.around_zero(9);
      return with_root(significand * power_of_two(choices.around_zero(spread)));
    }
    case 2:  // A root that is a double, or halfway between two.
      return with_root(ratio(1, 2) + choices.around_zero(4) * power_of_two(-54));
    case 3: {  // Two roots, real or not, very close to a simple number.
      const Coefficients line = with_root(draw_parameter(choices));
      Coefficients factor = product(product(line, line), {large()});
      factor[0] += choices.among({-1, 1, -2});
      return factor;
    }
    case 4: {  // Mignotte's x^n - 2 (a x - 1)^2, with two roots about a^(-n / 2) apart.
      const Coefficients line{-1, choices.between(2, 200)};
      Coefficients factor = product(product(line, line), {-2});
      factor.resize(choices.between(3, 9));
      factor.emplace_back(1);
      return factor;
    }
    default: {  // Many zeros among these leave gaps in the Sturm sequence.
      const int most = choices.among({1, 4, 127});
      Coefficients factor(choices.between(1, 6));
      for (mpz_class& coefficient : factor) coefficient = choices.around_zero(most);
      factor.emplace_back(choices.among({1, -1, 2, 3, -7}));
      return factor;
    }
  }
}

void add_factors(Choices& choices, int spread, Coefficients& polynomial) {
  for (int count = choices.between(0, 3); count > 0; --count) {
    const Coefficients factor = draw_factor(choices, spread);
    for (int power = choices.among({1, 1, 1, 1, 1, 2, 2, 3}); power > 0; --power) {
      if (polynomial.size() + factor.size() - 1 > max_coefficients) break;
      polynomial = product(polynomial, factor);
    }
  }
}

/// Splits multiple roots into clusters, and shared roots into near misses.
void nudge(Choices& choices, int spread, Coefficients& polynomial) {
  polynomial = product(polynomial, {mpz_class(1) << choices.between(2, spread)});
  mpz_class& coefficient = polynomial[choices.below(polynomial.size())];
  coefficient += choices.among({1, -1});
}

}  // namespace

PolynomialPair draw_polynomials(Choices& choices, int spread) {
  Coefficients common{1};
  add_factors(choices, spread, common);
  PolynomialPair pair{common, choices.one_in(3) ? Coefficients{-1} : common};
  for (Coefficients* polynomial : {&pair.first, &pair.second}) {
    add_factors(choices, spread, *polynomial);
    if (choices.one_in(3)) nudge(choices, spread, *polynomial);
  }
  return pair;
}

std::string to_json(const Coefficients& polynomial) {
  std::string text;
  for (const mpz_class& value : polynomial) {
    text += (text.empty() ? "\"" : ",\"") + value.get_str() + '"';
  }
  return '[' + text + ']';
}

}  // namespace truecurve::fuzz
