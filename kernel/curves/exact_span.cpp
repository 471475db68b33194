#include "kernel/curves/exact_span.hpp"

#include <array>
#include <utility>

#include "predicates/bernstein.hpp"
#include "predicates/gcd.hpp"

namespace truecurve::detail {
namespace {

/// The monomial form of `scale` times a Bernstein polynomial: coefficient k is C(n, k) times the
/// k-th forward difference.
Polynomial from_bernstein(const std::vector<Rational>& coefficients, const Integer& scale) {
  std::vector<Integer> terms = scaled_to_integers(coefficients, scale).coefficients();
  terms.resize(coefficients.size());
  const int degree = static_cast<int>(terms.size()) - 1;
  for (int level = 1; level <= degree; ++level) {
    for (int i = degree; i >= level; --i) terms[i] -= terms[i - 1];
  }
  for (int k = 1; k < degree; ++k) terms[k] *= static_cast<long>(binomial(degree, k));
  return Polynomial(std::move(terms));
}

}  // namespace

Polynomial ExactSpan::fibre(const Vector& point) const {
  return gcd(coordinate(x_axis).minus(point.x), coordinate(y_axis).minus(point.y));
}

ExactSpan exact_span_of(const BezierShape& shape) {
  std::array<std::vector<Rational>, 3> rows;
  Integer scale = 1;
  for (std::size_t i = 0; i < shape.points.size(); ++i) {
    Vector point = to_vector(shape.points[i]);
    Rational weight = 1;
    if (!shape.weights.empty()) {
      weight = to_rational(shape.weights[i]);
      point = point * weight;
    }
    rows[0].push_back(std::move(point.x));
    rows[1].push_back(std::move(point.y));
    rows[2].push_back(std::move(weight));
  }
  for (const auto& row : rows) scale = common_denominator(row, scale);
  ExactSpan span{from_bernstein(rows[0], scale), from_bernstein(rows[1], scale),
                 from_bernstein(rows[2], scale), shape.domain};
  if (span.w.degree() == 0) return span;

  Polynomial common = gcd(gcd(span.w, span.x), span.y);
  if (common.degree() == 0) return span;
  if (common[0] < 0) common = -common;
  return {span.x / common, span.y / common, span.w / common, span.domain};
}

bool coincide(const ExactSpan& a, const RealRoot& s, const ExactSpan& b, const RealRoot& t) {
  const auto on_a = [&](Axis axis) { return AlgebraicValue{a.coordinate(axis), s}; };
  const auto on_b = [&](Axis axis) { return AlgebraicValue{b.coordinate(axis), t}; };
  // A difference in y is cheaper to see than an equality in x is to prove.
  if ((on_a(y_axis).enclose(first_precision) - on_b(y_axis).enclose(first_precision)).sign()) {
    return false;
  }
  return std::ranges::all_of(axes, [&](Axis axis) { return compare(on_a(axis), on_b(axis)) == 0; });
}

}  // namespace truecurve::detail
