// A polynomial curve's implicit form: the determinant of the Bezout matrix of its moving lines.
//
// The determinant vanishes to at least the order of the matrix's corank, which is the number of
// parameters that give the point. So a simple root along another curve has one parameter, a real
// one.

/// The implicit form along another curve. At a simple root, z is `numerator / denominator`.
template <int N, class Number>
struct Elimination {
  Series<3 * N, Number> eliminant;
  Series<3, Number> numerator;
  Series<N == 3 ? 3 : 0, Number> denominator;
};

/// With c(i, j) the cross product of coefficients i and j, less the point for j = 0, the matrix is
///
///   c(1,0)  c(2,0)           c(3,0)
///   c(2,0)  c(3,0) + c(2,1)  c(3,1)
///   c(3,0)  c(3,1)           c(3,2)
///
/// or its first N rows and columns. At the curve's point for z, its kernel is (1, z, z^2).
template <int N, class Number>
class BezoutForm {
 public:
  explicit BezoutForm(const PowerForms<Number>& forms) {
    TRUECURVE_UNROLL for (int k = 0; k <= N; ++k) a_[k] =
        forms.coefficient(PowerForms<Number>::a, k);
  }

  [[nodiscard]] SeriesVector<0, Number>& leading_coefficient() { return a_[N]; }

  [[nodiscard]] Elimination<N, Number> along(const SeriesVector<3, Number>& curve) const {
    const SeriesVector<3, Number> offset = a_[0] - curve;
    const auto c10 = cross(a_[1], offset);
    if constexpr (N == 1) {
      return {c10, dot(a_[1], curve - a_[0]), dot(a_[1], a_[1])};
    } else if constexpr (N == 2) {
      const auto c20 = tightened(cross(a_[2], offset));
      const auto c12 = tightened(cross(a_[1], a_[2]));
      return {c20 * c20 + c10 * c12, c20, c12};
    } else {
      const auto c20 = tightened(cross(a_[2], offset));
      const auto c30 = tightened(cross(a_[3], offset));
      const auto c31 = tightened(cross(a_[3], a_[1]));
      const auto c32 = tightened(cross(a_[3], a_[2]));
      const auto centre = c30 + tightened(cross(a_[2], a_[1]));
      // The cofactors of the first row are a multiple of the kernel.
      const auto first = centre * c32 - c31 * c31;
      const auto second = c30 * c31 - c20 * c32;
      const auto third = c20 * c31 - centre * c30;
      return {(c10 * first + c20 * second) + c30 * third, second, first};
    }
  }

 private:
  std::array<SeriesVector<0, Number>, N + 1> a_;
};
