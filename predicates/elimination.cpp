#include "predicates/elimination.hpp"

#include <algorithm>
#include <utility>

#include "predicates/kronecker.hpp"

namespace truecurve::detail {
namespace {

using IntegerMatrix = std::vector<std::vector<Integer>>;

/// Bareiss's fraction-free elimination.
Integer determinant(IntegerMatrix rows) {
  const std::size_t size = rows.size();
  Integer previous_pivot = 1;
  int sign = 1;
  for (std::size_t k = 0; k < size; ++k) {
    std::size_t pivot_row = k;
    while (pivot_row < size && rows[pivot_row][k] == 0) ++pivot_row;
    if (pivot_row == size) return 0;
    if (pivot_row != k) {
      std::swap(rows[pivot_row], rows[k]);
      sign = -sign;
    }
    for (std::size_t i = k + 1; i < size; ++i) {
      for (std::size_t j = k + 1; j < size; ++j) {
        Integer& entry = rows[i][j];
        entry *= rows[k][k];
        mpz_submul(entry.get_mpz_t(), rows[i][k].get_mpz_t(), rows[k][j].get_mpz_t());
        mpz_divexact(entry.get_mpz_t(), entry.get_mpz_t(), previous_pivot.get_mpz_t());
      }
    }
    previous_pivot = std::move(rows[k][k]);
  }
  return sign * previous_pivot;
}

}  // namespace

Polynomial determinant(const PolynomialMatrix& matrix) {
  if (matrix.size() == 1) return matrix[0][0];
  // The norm is submultiplicative, so the product of the rows' norms bounds every coefficient.
  Bits width = 2;
  for (const auto& row : matrix) {
    Integer norm;
    for (const Polynomial& entry : row) norm += entry.norm();
    width += bit_length(norm);
  }
  IntegerMatrix packed;
  for (const auto& row : matrix) {
    auto& packed_row = packed.emplace_back();
    for (const Polynomial& entry : row) packed_row.push_back(pack(entry, width));
  }
  return unpack(determinant(std::move(packed)), width);
}

Polynomial minor_of(PolynomialMatrix matrix, int row, int column) {
  matrix.erase(matrix.begin() + row);
  for (auto& entries : matrix) entries.erase(entries.begin() + column);
  return determinant(matrix);
}

// Collins's subresultant sequence: each remainder is divisible by `leading * scale^gap`.
Integer resultant(Polynomial first, Polynomial second) {
  if (first.degree() < second.degree()) std::swap(first, second);
  Integer leading = 1;
  Integer scale = 1;
  const auto next_scale = [&scale](const Integer& coefficient, int gap) {
    return gap == 0 ? scale : exact_quotient(power(coefficient, gap), power(scale, gap - 1));
  };
  while (second.degree() > 0) {
    const int gap = first.degree() - second.degree();
    Polynomial remainder = pseudo_remainder(first, second) / Integer(leading * power(scale, gap));
    first = std::exchange(second, std::move(remainder));
    leading = first.leading();
    scale = next_scale(leading, gap);
  }
  return second.is_zero() ? Integer(0) : next_scale(second.leading(), first.degree());
}

}  // namespace truecurve::detail
