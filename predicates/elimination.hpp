// Determinants and resultants.
#pragma once

#include <vector>

#include "predicates/polynomial.hpp"

namespace truecurve::detail {

/// A square matrix, row by row.
using PolynomialMatrix = std::vector<std::vector<Polynomial>>;

Polynomial determinant(const PolynomialMatrix& matrix);

/// The determinant of the matrix without one row and one column.
Polynomial minor_of(PolynomialMatrix matrix, int row, int column);

/// The resultant, up to sign, of polynomials that are not zero.
Integer resultant(Polynomial first, Polynomial second);

}  // namespace truecurve::detail
