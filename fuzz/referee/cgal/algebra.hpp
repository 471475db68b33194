// CGAL's algebraic kernels behind a plain interface.
#pragma once

#include <gmpxx.h>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace truecurve::referee {

/// Coefficients from the constant term up, the last not zero. Zero is the empty list.
using Polynomial = std::vector<mpz_class>;
/// A polynomial in t whose coefficients are polynomials in s.
using Bivariate = std::vector<Polynomial>;

/// A real algebraic number.
class Root {
 public:
  struct Value;

  explicit Root(const mpq_class& rational);
  explicit Root(std::shared_ptr<const Value> value) : value_(std::move(value)) {}

  [[nodiscard]] const Value& value() const { return *value_; }
  /// The ends of a closed interval round it, at most 2^-bits from it.
  [[nodiscard]] std::pair<mpq_class, mpq_class> bounds(int bits) const;

 private:
  std::shared_ptr<const Value> value_;
};

/// The sign of `left - right`.
int compare(const Root& left, const Root& right);
int compare(const Root& left, const mpq_class& right);
int sign_at(const Polynomial& polynomial, const Root& root);

/// A closed interval. An end that is absent is at infinity.
struct Range {
  std::optional<mpq_class> lower;
  std::optional<mpq_class> upper;

  [[nodiscard]] bool contains(const Root& root) const {
    return (!lower || compare(root, *lower) >= 0) && (!upper || compare(root, *upper) <= 0);
  }
};

struct CountedRoot {
  Root root;
  int multiplicity;
};

/// In increasing order, for a polynomial that is not zero.
std::vector<CountedRoot> real_roots(const Polynomial& polynomial, const Range& range = {});

// These are defined up to a constant factor, except that `quotient` takes an exact divisor.
Polynomial gcd(const Polynomial& first, const Polynomial& second);
Bivariate gcd(const Bivariate& first, const Bivariate& second);
Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor);
Bivariate quotient(const Bivariate& dividend, const Bivariate& divisor);
Bivariate square_free_part(const Bivariate& polynomial);
/// Eliminates t.
Polynomial resultant(const Bivariate& first, const Bivariate& second);

/// The real roots t of a square-free polynomial at a given s, in increasing order.
std::vector<Root> roots_over(const Bivariate& polynomial, const Root& s);

struct Solution {
  Root s;
  Root t;
  int multiplicity;
};

/// The real solutions of f = g = 0 in a box, in no order. The two have no common factor.
std::vector<Solution> solve(const Bivariate& f, const Bivariate& g, const Range& s_range,
                            const Range& t_range);

}  // namespace truecurve::referee
