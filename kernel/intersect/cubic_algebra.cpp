#include "kernel/intersect/cubic_algebra.hpp"

#include <algorithm>
#include <utility>

#include "kernel/curves/exact_span.hpp"
#include "kernel/filter/simd/plain_span.hpp"
#include "kernel/intersect/algebra/cubics/modular_guesses.hpp"
#include "kernel/intersect/algebra/cubics/solve_cubics.hpp"

namespace truecurve::detail {
namespace {

/// Beyond this many bits, the cost is in the arithmetic and not in the heap.
constexpr long widest_cubic_term = 1024;

/// The numerators of `span` times a constant.
PowerCurve<WideInteger> power_curve_of(const ExactSpan& span, const Integer& factor) {
  const auto scaled = [&](const Polynomial& polynomial) {
    SmallPolynomial<WideInteger> result;
    result.degree = polynomial.degree();
    for (int k = 0; k <= result.degree; ++k)
      result.terms[k] = WideInteger(polynomial[k]) * WideInteger(factor);
    return result;
  };
  return {scaled(span.x), scaled(span.y), span.domain};
}

}  // namespace

CubicAlgebra::CubicAlgebra(const SpanPair& pair, const FilterSpan& a, const FilterSpan& b)
    : pair_(pair),
      a_(a),
      b_(b),
      is_worth_trying_(PlainSpan::can_hold(a) && PlainSpan::can_hold(b)) {}

const std::optional<GridPair>& CubicAlgebra::grid() {
  if (!std::exchange(is_loaded_, true)) grid_ = on_common_grid(a_, b_);
  return grid_;
}

// Pieces of one curve have the same degree, and parallel leading coefficients.
bool CubicAlgebra::should_go_first(bool suits_subdivision) {
  if (!is_worth_trying_ || (suits_subdivision && !may_be_on_narrow_grid(a_))) return false;
  const std::optional<GridPair>& curves = grid();
  if (!curves) return false;
  const auto& [a, b, is_narrow] = *curves;
  const int n = std::max(a.degree(), 0);
  return is_narrow || (n == b.degree() && signum((Residue(a.x[n]) * Residue(b.y[n])) -
                                                 (Residue(a.y[n]) * Residue(b.x[n]))) == 0);
}

bool CubicAlgebra::solve(Solutions& isolated, ExactAnswer& exact) {
  Solutions found;
  if (!std::exchange(is_worth_trying_, false) || !solve_into(found, exact)) return false;
  isolated = std::move(found);
  return true;
}

bool CubicAlgebra::solve_into(Solutions& isolated, ExactAnswer& exact) {
  const std::optional<GridPair>& curves = grid();
  // Doubles miss the grid only if their exponents are far apart.
  if (!curves) return (a_.radius != 0 || b_.radius != 0) && solve_off_grid(isolated, exact);
  const auto& [a, b, is_narrow] = *curves;
  if (is_narrow) return solve_cubics(a, b, isolated, exact);
  return seem_degenerate(a.as<Residue>(), b.as<Residue>()) &&
         solve_cubics(a.as<WideInteger>(), b.as<WideInteger>(), isolated, exact);
}

bool CubicAlgebra::solve_off_grid(Solutions& isolated, ExactAnswer& exact) const {
  const ExactSpan exact_a = pair_.a.exact_span(pair_.on_a);
  const ExactSpan exact_b = pair_.b.exact_span(pair_.on_b);
  const Integer common = gcd(exact_a.w[0], exact_b.w[0]);
  const auto a = power_curve_of(exact_a, exact_quotient(exact_b.w[0], common));
  const auto b = power_curve_of(exact_b, exact_quotient(exact_a.w[0], common));
  return std::max({a.x.width(), a.y.width(), b.x.width(), b.y.width()}) <= widest_cubic_term &&
         seem_degenerate(a.as<Residue>(), b.as<Residue>()) && solve_cubics(a, b, isolated, exact);
}

}  // namespace truecurve::detail
