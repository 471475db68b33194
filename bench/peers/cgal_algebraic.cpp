// The algebraic kernel, given a(s) - b(t) = 0 in x and in y.
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>

#include <algorithm>
#include <iterator>

#include "bench/peers/peers.hpp"

namespace truecurve::bench {
namespace {

struct Kernel : CGAL::Algebraic_kernel_d_2<CGAL::Gmpz> {
  using CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>::solve_at_x_2_object;
};

template <class Value>
std::array<Value, 4> power_form(const Cubic& c, std::size_t axis) {
  std::array<Value, 4> p{c[axis], c[2 + axis], c[4 + axis], c[6 + axis]};
  for (std::size_t order = 1; order < 4; ++order) {
    for (std::size_t i = 3; i >= order; --i) p[i] -= p[i - 1];
  }
  return {p[0], 3 * p[1], 3 * p[2], p[3]};
}

Kernel::Polynomial_2 difference(const CubicPair& pair, std::size_t axis) {
  const auto a = power_form<CGAL::Gmpq>(pair.a, axis);
  const auto b = power_form<CGAL::Gmpq>(pair.b, axis);
  CGAL::Gmpz scale = 1;  // The denominators are powers of two.
  for (std::size_t i = 0; i < 4; ++i)
    scale = std::max({scale, a[i].denominator(), b[i].denominator()});
  const auto whole = [&](const CGAL::Gmpq& value) {
    return (value * CGAL::Gmpq(scale)).numerator();
  };
  using Poly = Kernel::Polynomial_1;
  return {Poly(whole(a[0] - b[0]), whole(a[1]), whole(a[2]), whole(a[3])), Poly(whole(-b[1])),
          Poly(whole(-b[2])), Poly(whole(-b[3]))};
}

void solve(const CubicPair& pair, Answer& answer) {
  static const Kernel kernel;
  const auto analysed = [&](std::size_t axis) {
    return kernel.construct_curve_2_object()(difference(pair, axis));
  };
  const auto both = kernel.construct_curve_pair_2_object()(analysed(0), analysed(1));
  const Kernel::Bound zero(0);
  const Kernel::Bound one(1);
  // `Solve_2` would also work on the solutions whose s is out of range.
  std::vector<std::pair<Kernel::Algebraic_real_2, Kernel::Multiplicity_type>> found;
  for (int event = 0; event < both.number_of_status_lines_with_event(); ++event) {
    const auto s = both.event_x(event);
    if (s.compare(zero) != CGAL::SMALLER && s.compare(one) != CGAL::LARGER) {
      kernel.solve_at_x_2_object()(both, event, std::back_inserter(found));
    }
  }
  std::erase_if(found, [&](const auto& solution) {
    const auto compare_t = kernel.compare_y_2_object();
    return compare_t(solution.first, zero) == CGAL::SMALLER ||
           compare_t(solution.first, one) == CGAL::LARGER;
  });
  answer.stop_clock();

  for (const auto& solution : found) {
    const double s = CGAL::to_double(solution.first.x());
    const auto at = [&](std::size_t axis) {
      const auto p = power_form<double>(pair.a, axis);
      return p[0] + (s * (p[1] + (s * (p[2] + (s * p[3])))));
    };
    answer.add(at(0), at(1));
  }
}

}  // namespace

Contender cgal_algebraic_peer() {
  return {.name = "cgal_algebraic", .is_exact = true, .can_stream = false, .cubics = solve};
}

}  // namespace truecurve::bench
