// Integer polynomials with repeated, clustered and shared roots.
#pragma once

#include <gmpxx.h>

#include <string>
#include <vector>

#include "tools/generators/choices.hpp"

namespace truecurve::fuzz {

/// From the constant term up. The last is not zero.
using Coefficients = std::vector<mpz_class>;

struct PolynomialPair {
  Coefficients first;
  Coefficients second;
};

/// Neither is zero. `spread` bounds the bits of a coefficient of one factor.
PolynomialPair draw_polynomials(Choices& choices, int spread);

/// A list of strings.
std::string to_json(const Coefficients& polynomial);

}  // namespace truecurve::fuzz
