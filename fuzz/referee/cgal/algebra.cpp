// The only file that includes CGAL's algebraic kernel.
#include "algebra.hpp"

#include <CGAL/Algebraic_kernel_d_1.h>
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>

#include <algorithm>
#include <iterator>
#include <stdexcept>

// CGAL 5.5 retries a loose bound on a coefficient at the same precision, and so never ends when the
// coefficient is tiny. This makes the first bound tight. See docs/fuzzing.md.
template <>
bool CGAL::internal::Bitstream_descartes_rndl_tree_traits<
    CGAL::internal::Bitstream_coefficient_kernel_at_alpha<
        CGAL::Algebraic_curve_kernel_2<CGAL::Algebraic_kernel_d_1<CGAL::Gmpz>>>>::
    Upper_bound_log2_abs_approximator::initial_upper_bound(Coefficient f, long& bound,
                                                           bool& is_zero) {
  const long before = CGAL::get_precision(BFI());
  for (long bits = before; !improve_upper_bound(f, bound, is_zero);) {
    CGAL::set_precision(BFI(), bits *= 2);
  }
  CGAL::set_precision(BFI(), before);
  return true;
}

namespace truecurve::referee {
namespace {

using Kernel1 = CGAL::Algebraic_kernel_d_1<CGAL::Gmpz>;
struct Kernel2 : CGAL::Algebraic_kernel_d_2<CGAL::Gmpz> {
  using CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>::solve_at_x_2_object;
};
using Poly1 = Kernel1::Polynomial_1;
using Poly2 = Kernel2::Polynomial_2;
using Real1 = Kernel1::Algebraic_real_1;
using Real2 = Kernel2::Algebraic_real_2;
using Bounds = std::pair<mpq_class, mpq_class>;

}  // namespace

struct Root::Value {
  Real1 real;
};

namespace {

CGAL::Gmpz to_cgal(const mpz_class& value) { return CGAL::Gmpz(value.get_mpz_t()); }
CGAL::Gmpq to_cgal(const mpq_class& value) { return CGAL::Gmpq(value.get_mpq_t()); }

template <class Coefficient>
auto to_cgal(const std::vector<Coefficient>& polynomial) {
  std::vector<decltype(to_cgal(polynomial[0]))> terms;
  for (const Coefficient& coefficient : polynomial) terms.push_back(to_cgal(coefficient));
  if (terms.empty()) terms.push_back(to_cgal(Coefficient()));
  return CGAL::Polynomial<typename decltype(terms)::value_type>(terms.begin(), terms.end());
}

mpz_class from_cgal(const CGAL::Gmpz& value) { return mpz_class(value.mpz()); }
Bounds from_cgal(const std::pair<CGAL::Gmpq, CGAL::Gmpq>& bounds) {
  return {mpq_class(bounds.first.mpq()), mpq_class(bounds.second.mpq())};
}
Root from_cgal(const Real1& real) { return Root(std::make_shared<Root::Value>(Root::Value{real})); }

template <class Coefficient>
auto from_cgal(const CGAL::Polynomial<Coefficient>& polynomial) {
  std::vector<decltype(from_cgal(polynomial[0]))> terms;
  if (polynomial.is_zero()) return terms;
  for (const Coefficient& coefficient : polynomial) terms.push_back(from_cgal(coefficient));
  return terms;
}

/// Which of the roots a number is, given that it is one of them and its bounds at any precision.
template <class BoundsAt>
CountedRoot identify(std::vector<CountedRoot> roots, const BoundsAt& bounds_at) {
  for (int bits = 4; roots.size() > 1; bits *= 2) {
    const Bounds bounds = bounds_at(bits);
    const auto is_outside = [&](const CountedRoot& candidate) {
      return !Range{bounds.first, bounds.second}.contains(candidate.root);
    };
    roots.erase(std::remove_if(roots.begin(), roots.end(), is_outside), roots.end());
  }
  return roots.at(0);
}

/// CGAL gives no multiplicity at a singular point or on a vertical line. After the shear
/// u = s + k t it is that of u in the resultant, or less if another solution has the same u.
int multiplicity_by_shear(const Poly2& f, const Poly2& g, const Root& s, const Root& t) {
  const auto with_slope = [&](int k) {
    const Poly2 old_s(Poly1(CGAL::Gmpz(0), CGAL::Gmpz(1)), Poly1(CGAL::Gmpz(-k)));
    const auto sheared = [&](const Poly2& polynomial) {
      const Poly2 swapped = CGAL::swap(polynomial, 0, 1);
      Poly2 sum(0);
      for (int i = swapped.degree(); i >= 0; --i) {
        sum = sum * old_s + CGAL::swap(Poly2(swapped[i]), 0, 1);
      }
      return sum;
    };
    const auto u_bounds = [&](int bits) {
      const Bounds first = s.bounds(bits);
      const Bounds second = t.bounds(bits);
      return Bounds(first.first + k * second.first, first.second + k * second.second);
    };
    return identify(real_roots(from_cgal(CGAL::resultant(sheared(f), sheared(g)))), u_bounds)
        .multiplicity;
  };
  const int first = with_slope(101);
  return first == 1 ? 1 : std::min(first, with_slope(1009));
}

/// For square-free, coprime polynomials. This is `Solve_2`, less the events outside the range.
std::vector<Solution> solve_square_free(const Poly2& f, const Poly2& g, const Range& s_range,
                                        const Range& t_range) {
  const Kernel2 kernel;
  const auto analyse = kernel.construct_curve_2_object();
  const auto pair = kernel.construct_curve_pair_2_object()(analyse(f), analyse(g));
  std::vector<std::pair<Real2, Kernel2::Multiplicity_type>> points;
  for (int i = 0; i < pair.number_of_status_lines_with_event(); ++i) {
    if (s_range.contains(from_cgal(pair.event_x(i)))) {
      kernel.solve_at_x_2_object()(pair, i, std::back_inserter(points));
    }
  }
  std::vector<Solution> solutions;
  if (points.empty()) return solutions;
  const std::vector<CountedRoot> ordinates =
      real_roots(from_cgal(CGAL::resultant(CGAL::swap(f, 0, 1), CGAL::swap(g, 0, 1))));
  for (const auto& [point, count] : points) {
    const Root s = from_cgal(point.x());
    const CountedRoot t = identify(ordinates, [&, &at = point](int bits) {
      return from_cgal(kernel.approximate_absolute_y_2_object()(at, bits));
    });
    if (!t_range.contains(t.root)) continue;
    int multiplicity = static_cast<int>(count);
    if (multiplicity <= 0) {
      multiplicity = t.multiplicity == 1 ? 1 : multiplicity_by_shear(f, g, s, t.root);
    }
    solutions.push_back({s, t.root, multiplicity});
  }
  return solutions;
}

std::vector<std::pair<Poly2, int>> square_free_factors(const Poly2& polynomial) {
  std::vector<std::pair<Poly2, int>> factors;
  if (CGAL::total_degree(polynomial) > 0) {
    CGAL::square_free_factorize_up_to_constant_factor(polynomial, std::back_inserter(factors));
  }
  return factors;
}

}  // namespace

Root::Root(const mpq_class& rational) : Root(from_cgal(Real1(to_cgal(rational)))) {}

Bounds Root::bounds(int bits) const {
  return from_cgal(Kernel1().approximate_absolute_1_object()(value_->real, bits));
}

int compare(const Root& left, const Root& right) {
  return Kernel1().compare_1_object()(left.value().real, right.value().real);
}

int compare(const Root& left, const mpq_class& right) {
  return Kernel1().compare_1_object()(left.value().real, to_cgal(right));
}

int sign_at(const Polynomial& polynomial, const Root& root) {
  if (polynomial.size() <= 1) return polynomial.empty() ? 0 : sgn(polynomial[0]);
  return Kernel1().sign_at_1_object()(to_cgal(polynomial), root.value().real);
}

std::vector<CountedRoot> real_roots(const Polynomial& polynomial, const Range& range) {
  if (polynomial.empty()) throw std::logic_error("the referee was asked for the roots of zero");
  std::vector<std::pair<Real1, Kernel1::Multiplicity_type>> found;
  if (polynomial.size() > 1) {
    Kernel1().solve_1_object()(to_cgal(polynomial), std::back_inserter(found));
  }
  std::vector<CountedRoot> roots;
  for (const auto& [real, count] : found) {
    const Root root = from_cgal(real);
    if (range.contains(root)) roots.push_back({root, static_cast<int>(count)});
  }
  std::sort(roots.begin(), roots.end(), [](const CountedRoot& left, const CountedRoot& right) {
    return compare(left.root, right.root) < 0;
  });
  return roots;
}

Polynomial gcd(const Polynomial& first, const Polynomial& second) {
  return from_cgal(CGAL::canonicalize(CGAL::gcd(to_cgal(first), to_cgal(second))));
}

Bivariate gcd(const Bivariate& first, const Bivariate& second) {
  return from_cgal(CGAL::canonicalize(CGAL::gcd(to_cgal(first), to_cgal(second))));
}

Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor) {
  return from_cgal(Poly1(CGAL::integral_division(to_cgal(dividend), to_cgal(divisor))));
}

Bivariate quotient(const Bivariate& dividend, const Bivariate& divisor) {
  return from_cgal(Poly2(CGAL::integral_division(to_cgal(dividend), to_cgal(divisor))));
}

Bivariate square_free_part(const Bivariate& polynomial) {
  return from_cgal(CGAL::make_square_free(to_cgal(polynomial)));
}

Polynomial resultant(const Bivariate& first, const Bivariate& second) {
  return from_cgal(CGAL::resultant(to_cgal(first), to_cgal(second)));
}

std::vector<Root> roots_over(const Bivariate& polynomial, const Root& s) {
  const Kernel2 kernel;
  const auto curve = kernel.construct_curve_2_object()(to_cgal(polynomial));
  const auto line = curve.status_line_at_exact_x(s.value().real);
  std::vector<Root> roots;
  for (int i = 0; i < line.number_of_events(); ++i) {
    roots.push_back(from_cgal(line.algebraic_real_2(i).y()));
  }
  return roots;
}

// Multiplicity is additive over the factors of either polynomial.
std::vector<Solution> solve(const Bivariate& f, const Bivariate& g, const Range& s_range,
                            const Range& t_range) {
  std::vector<Solution> solutions;
  const auto of_g = square_free_factors(to_cgal(g));
  for (const auto& [first, first_power] : square_free_factors(to_cgal(f))) {
    for (const auto& [second, second_power] : of_g) {
      for (Solution& found : solve_square_free(first, second, s_range, t_range)) {
        found.multiplicity *= first_power * second_power;
        const auto same = std::find_if(solutions.begin(), solutions.end(), [&](const Solution& at) {
          return compare(at.s, found.s) == 0 && compare(at.t, found.t) == 0;
        });
        if (same == solutions.end()) {
          solutions.push_back(found);
        } else {
          same->multiplicity += found.multiplicity;
        }
      }
    }
  }
  return solutions;
}

}  // namespace truecurve::referee
