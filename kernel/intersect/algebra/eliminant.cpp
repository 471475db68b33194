#include "kernel/intersect/algebra/eliminant.hpp"

namespace truecurve::detail {
namespace {

/// Entry (i, j) of the Bezout matrix: the coefficient of t^i u^j in (f(t) g(u) - f(u) g(t)) / (t -
/// u).
Integer bezout_entry(const Polynomial& f, const Polynomial& g, int i, int j) {
  Integer sum;
  for (int k = 0; k <= std::min(i, j); ++k) {
    mpz_addmul(sum.get_mpz_t(), f[i + j + 1 - k].get_mpz_t(), g[k].get_mpz_t());
    mpz_submul(sum.get_mpz_t(), f[k].get_mpz_t(), g[i + j + 1 - k].get_mpz_t());
  }
  return sum;
}

}  // namespace

// The lines through (x, y) / w are X w - W x and Y w - W y. Their Bezout matrix is bilinear and
// alternating in the two, so it is w times  w B(X, Y) + x B(Y, W) + y B(W, X).
Eliminant::Eliminant(const ExactSpan& moving, const ExactSpan& target)
    : moving_(&moving),
      target_(&target),
      matrix_(target.degree(), std::vector<Polynomial>(target.degree())) {
  Integer common;
  for (int i = 0; i < target.degree(); ++i) {
    for (int j = 0; j <= i; ++j) {
      matrix_[i][j] = moving.w * bezout_entry(target.x, target.y, i, j) +
                      moving.x * bezout_entry(target.y, target.w, i, j) +
                      moving.y * bezout_entry(target.w, target.x, i, j);
      if (common != 1) common = gcd(common, matrix_[i][j].content());
    }
  }
  for (int i = 0; i < target.degree() && common != 0; ++i) {
    for (int j = 0; j <= i; ++j) matrix_[j][i] = matrix_[i][j] = std::move(matrix_[i][j]) / common;
  }
}

const Polynomial& Eliminant::polynomial() {
  if (!polynomial_) polynomial_ = determinant(matrix_);
  return *polynomial_;
}

const RationalFunction& Eliminant::inversion() {
  if (inversion_) return *inversion_;
  if (target_->degree() > 1) {
    // At corank 1 the adjugate is a nonzero multiple of v v^T, for the kernel v = (1, t, t^2, ...).
    return inversion_.emplace(RationalFunction{-minor_of(matrix_, 0, 1), minor_of(matrix_, 0, 0)});
  }
  // Solve X(t) w - W(t) x = 0, on an axis along which the target moves.
  const Axis axis = target_->coordinate(x_axis).wronskian().is_zero() ? y_axis : x_axis;
  const auto [target, target_weight] = target_->coordinate(axis);
  const auto [moving, moving_weight] = moving_->coordinate(axis);
  return inversion_.emplace(
      RationalFunction{moving * target_weight[0] - moving_weight * target[0],
                       moving_weight * target[1] - moving * target_weight[1]});
}

}  // namespace truecurve::detail
