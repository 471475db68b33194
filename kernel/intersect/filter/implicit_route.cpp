// One curve substituted into the other's implicit form: the determinant of the Bezout matrix of its
// moving lines. The matrix's minors then give the other parameter.
#include <algorithm>
#include <array>

#include "kernel/intersect/filter/routes.hpp"
#include "predicates/bernstein_roots.hpp"

namespace truecurve::detail {
namespace {

/// The function x * point.x + y * point.y + constant.
struct LinearForm {
  Approx x;
  Approx y;
  Approx constant;

  Approx operator()(const Approx& at_x, const Approx& at_y) const {
    return x * at_x + y * at_y + constant;
  }
};

/// The upper triangle, row by row, of a symmetric matrix of order N.
template <int N, class Entry>
using Triangle = std::array<Entry, N*(N + 1) / 2>;

/// The Bezout matrix of a curve of degree N. At the curve's point for t, its kernel is (1 - t, t)
/// or ((1 - t)^2, t (1 - t), t^2).
template <int N>
class BezoutMatrix {
 public:
  explicit BezoutMatrix(const LocalCurve& curve) : size_(curve.size), error_(curve.error) {
    // C(N, i) C(N, j) cross(p[i] - point, p[j] - point).
    const auto line = [&curve](int i, int j) {
      const double k = binomials<N>[i] * binomials<N>[j];
      return LinearForm{(curve.y[i] - curve.y[j]) * k, (curve.x[j] - curve.x[i]) * k,
                        (curve.x[i] * curve.y[j] - curve.y[i] * curve.x[j]) * k};
    };
    if constexpr (N == 2) {
      forms_ = {line(0, 1), line(0, 2), line(1, 2)};
    } else {
      const LinearForm outer = line(0, 3);
      const LinearForm inner = line(1, 2);
      const LinearForm centre{outer.x + inner.x, outer.y + inner.y,
                              outer.constant + inner.constant};
      forms_ = {line(0, 1), line(0, 2), outer, centre, line(1, 3), line(2, 3)};
    }
  }

  [[nodiscard]] const Triangle<N, LinearForm>& forms() const { return forms_; }

  /// Bounds the error of an entry at a point of size Q and error q. With P and p for this curve,
  /// an entry is at most k times a sum of four products of size P Q and two of size P^2, where k
  /// is 2 or 10. The operands' errors move those by 4 (p Q + P q) + 4 p P, and each meets at most
  /// six roundings.
  [[nodiscard]] double entry_error(double point_size, double point_error) const {
    constexpr double k = N == 2 ? 2 : 10;
    const double terms = (4 * size_ * point_size) + (2 * size_ * size_);
    const double moved = 4 * ((error_ * (point_size + size_)) + (size_ * point_error));
    return safe_bound(k * (moved + (6 * roundoff * terms)));
  }

 private:
  Triangle<N, LinearForm> forms_;
  double size_;
  double error_;
};

/// Bernstein coefficients times their binomials, in which a product is a convolution.
template <std::size_t Size>
using Scaled = std::array<Approx, Size>;

template <std::size_t A, std::size_t B>
Scaled<A + B - 1> operator*(const Scaled<A>& a, const Scaled<B>& b) {
  Scaled<A + B - 1> product;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < A; ++i) {
#pragma GCC unroll 8
    for (std::size_t j = 0; j < B; ++j) {
      product[i + j] = i == 0 || j == B - 1 ? a[i] * b[j] : product[i + j] + a[i] * b[j];
    }
  }
  return product;
}

template <std::size_t Size>
Scaled<Size> operator-(Scaled<Size> a, const Scaled<Size>& b) {
  for (std::size_t i = 0; i < Size; ++i) a[i] = a[i] - b[i];
  return a;
}

/// Bounds the error of a sum of `terms` products of `factors` entries each, where every entry is
/// at most `size` and off by at most `error`, and every product meets `roundings` roundings. It
/// holds for Bernstein coefficients too, as those of a product are convex combinations of products.
double product_error(int terms, int factors, double size, double error, int roundings) {
  const double others = factors == 2 ? size + error : (size + error) * (size + error);
  return safe_bound(terms * others * ((factors * error) + (roundings * roundoff * size)));
}

/// Multiples c (1 - t) and c t, with c != 0 unless both vanish.
struct Inversion {
  Ball before;
  Ball after;
};

/// Sums of cofactors. At corank 1 the adjugate is c v v^T for the kernel v, and the entries of v
/// add up to 1 with weights (1, 1) or (1, 2, 1).
template <int N>
Inversion invert(const Triangle<N, Approx>& m, double error) {
  const double size = largest_magnitude(m);
  if constexpr (N == 2) {
    const double bound = safe_bound(2 * (error + (roundoff * size)));
    return {{m[2] - m[1], bound}, {m[0] - m[1], bound}};
  } else {
    const Approx c00 = m[3] * m[5] - m[4] * m[4];
    const Approx c01 = m[2] * m[4] - m[1] * m[5];
    const Approx c02 = m[1] * m[4] - m[2] * m[3];
    const Approx c11 = m[0] * m[5] - m[2] * m[2];
    const Approx c12 = m[1] * m[2] - m[0] * m[4];
    const Approx c22 = m[0] * m[3] - m[1] * m[1];
    const Approx middle_row = c01 + c11 * 2.0 + c12;
    const double bound = product_error(16, 2, size, error, 5);
    return {{c00 + c01 * 2.0 + c02 + middle_row, bound},
            {c02 + c12 * 2.0 + c22 + middle_row, bound}};
  }
}

template <int N, int M>
bool add_root(const BezoutMatrix<N>& matrix, const LocalCurve& a, const LocalCurve& b,
              const RootEstimate& root, Solutions& found) {
  // Over the root's range, b moves by at most 2M size for each unit of its parameter.
  Enclosure t{root.lower, root.upper};
  const Approx x = evaluate(b.x, Degree<M>{}, root.guess).value;
  const Approx y = evaluate(b.y, Degree<M>{}, root.guess).value;
  const double point_error =
      b.error + de_casteljau_error(M, b.size) + (2 * M * b.size * reach_of(t, root.guess));
  Triangle<N, Approx> entries;
  for (std::size_t i = 0; i < entries.size(); ++i) entries[i] = matrix.forms()[i](x, y);
  const auto [before, after] = invert<N>(entries, matrix.entry_error(b.size, point_error));

  // Both are nonzero, so the corank is 1: one parameter of `a` goes with this root, and is real.
  if (!before.sign() || !after.sign()) return false;
  if (before.sign() != after.sign()) return true;
  const Ball parameter = after / (before + after);
  Enclosure s{parameter.lower(), parameter.upper()};
  if (!(s.lower > 0 && s.upper < 1)) return false;
  if (!tighten(a, parameter.middle(), s, b, root.guess, t)) return false;
  found.push_back(simple_solution(s, t));
  return true;
}

template <int N, int M>
bool solve(const LocalCurve& a, const LocalCurve& b, Solutions& found) {
  const BezoutMatrix<N> matrix(a);
  Triangle<N, Scaled<M + 1>> m;
  std::array<double, M + 1> sizes{};
  for (std::size_t i = 0; i < m.size(); ++i) {
    for (int k = 0; k <= M; ++k) {
      const Approx entry = matrix.forms()[i](b.x[k], b.y[k]);
      sizes[k] = std::max(sizes[k], std::abs(value_of(entry)));
      m[i][k] = entry * binomials<M>[k];
    }
  }

  Scaled<(N * M) + 1> determinant;
  if constexpr (N == 2) {
    determinant = m[0] * m[2] - m[1] * m[1];
  } else {
    determinant = m[0] * (m[3] * m[5] - m[4] * m[4]) - m[1] * (m[1] * m[5] - m[2] * m[4]) -
                  m[2] * (m[2] * m[3] - m[1] * m[4]);
  }
  for (int k = 1; k < N * M; ++k) determinant[k] = determinant[k] / binomials<N * M>[k];
  // Roundings: 3 by binomials, 4 in each of two convolutions, 3 subtractions and 1 division.
  const double error = product_error(N == 2 ? 2 : 6, N, std::ranges::max(sizes),
                                     matrix.entry_error(b.size, b.error), 15);

  BernsteinRoots<N * M> solver;
  return solver.solve(determinant, error) &&
         std::ranges::all_of(solver.roots(), [&](const RootEstimate& root) {
           return add_root<N, M>(matrix, a, b, root, found);
         });
}

}  // namespace

bool solve_by_implicit_form(const LocalCurve& a, const LocalCurve& b, Solutions& found) {
  if (a.degree == 3) return solve<3, 3>(a, b, found);
  return b.degree == 3 ? solve<2, 3>(a, b, found) : solve<2, 2>(a, b, found);
}

}  // namespace truecurve::detail
