// Nothing overflows `Int128` on a narrow grid. Let |p| be the sum of the sizes of p's terms, and
// C = 2^12 bound the control points, with a's start at the origin. Then
//   |a coefficient|                          <= 12 C
//   |one start less the other curve|         <= 28 C
//   |an entry of the Bezout matrix|          <  2^10 C^2
//   |a cofactor|, |the node's polynomial|    <  2^21 C^4
//   |the eliminant|                          <  2^33 C^6 = 2^105.
// Polynomials are evaluated only at p / q with q < 2^16, which adds 48 bits:
//   |a fibre|                                <  2^10 C^2 2^50
//   |a cofactor's value|                     <  2^21 C^4 2^48 = 2^117.
#include "kernel/intersect/algebra/cubics/solve_cubics.hpp"

#include <algorithm>
#include <memory>
#include <span>
#include <utility>

#include "kernel/curves/filter_span.hpp"
#include "kernel/intersect/algebra/cubics/unit_roots.hpp"
#include "predicates/roots/bernstein_roots.hpp"

namespace truecurve::detail {
namespace {

/// Looser bounds would be true, but of little use for ordering and rounding.
constexpr double widest_partner = 0x1p-22;

bool can_evaluate_at(const Ratio<Int128>& x) { return x.denominator < 1 << 16; }
bool can_evaluate_at(const Ratio<WideInteger>& /*x*/) { return true; }

/// Holds the values of `polynomial / 2^shift` on a range.
template <class Int>
Ball values_on(const SmallPolynomial<Int>& polynomial, long shift, const Enclosure& range) {
  const Ball x(range.lower + ((range.upper - range.lower) / 2),
               safe_bound(range.upper - range.lower));
  Ball sum;
  for (int k = polynomial.degree; k >= 0; --k) sum = sum * x + ball_of(polynomial[k], shift);
  return sum;
}

/// Holds the values of a quotient of cubics on a range.
template <class Int>
Ball quotients_on(const SmallPolynomial<Int>& numerator, const SmallPolynomial<Int>& denominator,
                  const Enclosure& range) {
  const long shift = shift_for(std::max(numerator.width(), denominator.width()));
  return values_on(numerator, shift, range) / values_on(denominator, shift, range);
}

template <class Int>
Ball quotient_at(const SmallPolynomial<Int>& numerator, const SmallPolynomial<Int>& denominator,
                 const SmallRoot<Int>& root) {
  if (!root.near_end) return quotients_on(numerator, denominator, root.place.bounds);
  const auto& [range, bounds] = *root.near_end;
  return quotients_on(range.magnified(numerator.template as<WideInteger>(), 3),
                      range.magnified(denominator.template as<WideInteger>(), 3), bounds);
}

/// Whether the bounds of each solution that is not exact hold no other.
bool are_isolated(const Solutions& solutions) {
  const auto meet = [](const Place& first, const Place& second) {
    return first.bounds.lower <= second.bounds.upper && second.bounds.lower <= first.bounds.upper;
  };
  return std::ranges::all_of(solutions, [&](const Solution& one) {
    return one.exact || std::ranges::none_of(solutions, [&](const Solution& other) {
             return &one != &other && meet(one.on_a, other.on_a) && meet(one.on_b, other.on_b);
           });
  });
}

void make_exact(Solution& solution, RealRoot s, RealRoot t) {
  solution.exact =
      std::make_shared<ExactSolution>(ExactSolution{.s = std::move(s),
                                                    .t = std::move(t),
                                                    .multiplicity = solution.multiplicity,
                                                    .may_use_filter = true});
}

template <class Int>
Solution solution_at(const SmallRoot<Int>& s, const SmallRoot<Int>& t, int multiplicity) {
  Solution solution{s.place, t.place, multiplicity, nullptr};
  const bool is_at_two_ends = s.place.end != SpanEnd::neither && t.place.end != SpanEnd::neither;
  if (s.value && t.value && !is_at_two_ends)
    make_exact(solution, RealRoot(s.value->reduced()), RealRoot(t.value->reduced()));
  return solution;
}

/// Finds the roots of `target`'s equation along `moving`, and then the parameters on `target` that
/// go with each: its partners. Every function that returns false has given up.
template <class Int>
class Partners {
 public:
  using Terms = SmallPolynomial<Int>;
  using Root = SmallRoot<Int>;

  Partners(const PowerCurve<Int>& target, const PowerCurve<Int>& moving, bool target_is_a,
           Solutions& found)
      : target_(target), moving_(moving), target_is_a_(target_is_a), found_(found) {}

  /// For a target that passes through almost every point once.
  bool solve_proper(const ImplicitAlong<Int>& along) {
    return solve(
        along.eliminant, [&](const Root& root) { return add_by_ball(along, root); },
        [&](const Root& root, const Ratio<Int>& at) { return add_by_value(along, root, at); });
  }

  /// For a straight target, with the equation of its line. Its motion along an axis tells where it
  /// is on that line, and the orders of the two roots multiply.
  bool solve_straight(const Terms& equation) {
    const bool is_upright = target_.x.degree < 1;
    const Terms& motion = is_upright ? target_.y : target_.x;
    const Terms& position = is_upright ? moving_.y : moving_.x;
    const auto by_value = [&](const Root& root, const Ratio<Int>& at) {
      Terms fibre = Terms::constant(-position.cubic_at(at));
      fibre.add(motion, at.denominator * at.denominator * at.denominator);
      SmallRoots<Int> partners;
      if (!find_unit_roots(fibre, partners)) return false;
      for (const Root& partner : partners)
        add(partner, root, partner.multiplicity * root.multiplicity);
      if (root.multiplicity > 1) make_last_exact(fibre, at, partners.size());
      return true;
    };
    return solve(
        equation, [&](const Root& root) { return add_on_line(motion, position, root); }, by_value);
  }

 private:
  /// A simple root needs its value only if its bounds leave its partners in doubt.
  template <class ByBounds, class ByValue>
  bool solve(const Terms& equation, const ByBounds& by_bounds, const ByValue& by_value) {
    SmallRoots<Int> roots;
    if (!find_unit_roots(equation, roots)) return false;
    return std::ranges::all_of(roots, [&](Root& root) {
      if (root.value && can_evaluate_at(*root.value)) return by_value(root, *root.value);
      if (root.multiplicity == 1 && by_bounds(root)) return true;
      root.value = recognise(root.place.bounds, equation);
      return root.value && can_evaluate_at(*root.value) && by_value(root, *root.value);
    });
  }

  void add(const Root& partner, const Root& root, int multiplicity) {
    found_.push_back(target_is_a_ ? solution_at(partner, root, multiplicity)
                                  : solution_at(root, partner, multiplicity));
  }

  /// Newton's method cannot round a multiple solution, so each of the last `count` is given its
  /// partner as a root of `fibre`.
  void make_last_exact(const Terms& fibre, const Ratio<Int>& at, std::size_t count) {
    const auto last = std::span(found_).last(count);
    if (std::ranges::all_of(last, [](const Solution& one) { return one.exact != nullptr; })) return;
    const RealRoot root(at.reduced());
    const std::vector<CountedRoot> partners = general_unit_roots(fibre);
    for (std::size_t i = 0; i < count; ++i) {
      const RealRoot& partner = partners.at(i).root;
      make_exact(last[i], target_is_a_ ? partner : root, target_is_a_ ? root : partner);
    }
  }

  bool add_by_ball(const ImplicitAlong<Int>& along, const Root& root) {
    const Ball partner = quotient_at(along.numerator, along.denominator, root);
    const double first = target_.domain == Domain::line ? -Box::infinity : 0;
    const double last = target_.domain == Domain::unit ? 1 : Box::infinity;
    if (partner.upper() < first || partner.lower() > last) return true;
    if (!(partner.lower() > first && partner.radius() < widest_partner)) return false;
    if (partner.upper() >= last) {
      Terms rest = along.denominator;
      rest.add(along.numerator, Int(-1));
      const auto to_finish = quotient_at(rest, along.denominator, root).sign();
      if (to_finish != 1) return to_finish.has_value();
    }
    add({{{partner.lower(), std::min(partner.upper(), last)}}}, root, 1);
    return true;
  }

  bool add_by_value(const ImplicitAlong<Int>& along, const Root& root, const Ratio<Int>& at) {
    const Int denominator = along.denominator.cubic_at(at);
    if (signum(denominator) == 0) return add_at_singular_point(root, at);
    const auto partner =
        root_in(target_.domain, Ratio<Int>::of(along.numerator.cubic_at(at), denominator));
    if (partner) add(*partner, root, root.multiplicity);
    return true;
  }

  /// The Bezout matrix's last row is then a quadratic with the point's two parameters as roots. The
  /// multiplicity of `root` is that of the one solution at a cusp, and the sum of two at a node.
  bool add_at_singular_point(const Root& root, const Ratio<Int>& at) {
    const Int cube = at.denominator * at.denominator * at.denominator;
    Terms fibre{{target_.cross(3, moving_).cubic_at(at), target_.cross(3, 1) * cube,
                 target_.cross(3, 2) * cube}};
    fibre.trim_from(2);
    SmallRoots<Int> partners;
    if (!find_unit_roots(std::move(fibre), partners)) return false;
    return std::ranges::all_of(partners, [&](const Root& partner) {
      const bool is_cusp = partner.multiplicity == 2;
      if (!is_cusp && root.multiplicity != 2) return false;
      add(partner, root, is_cusp ? root.multiplicity : 1);
      return true;
    });
  }

  bool add_on_line(const Terms& motion, const Terms& position, const Root& root) {
    const long shift = shift_for(std::max(motion.width(), position.width()));
    const auto term = [&](int k) { return ball_of(motion[k], shift); };
    // Three times the Bernstein coefficients of the motion less the position.
    const Ball start = (term(0) - values_on(position, shift, root.place.bounds)) * 3.0;
    const std::array balls{start, start + term(1), start + term(1) * 2.0 + term(2),
                           start + (term(1) + term(2) + term(3)) * 3.0};
    BernsteinRoots<3>::Coefficients coefficients;
    std::ranges::transform(balls, coefficients.begin(), &Ball::approx);
    BernsteinRoots<3> solver;
    const auto is_tight = [](const RootEstimate& at) {
      return at.upper - at.lower < widest_partner;
    };
    if (!solver.solve(coefficients, std::ranges::max(balls, {}, &Ball::radius).radius()) ||
        !std::ranges::all_of(solver.roots(), is_tight)) {
      return false;
    }
    for (const RootEstimate& at : solver.roots()) add({{{at.lower, at.upper}}}, root, 1);
    return true;
  }

  const PowerCurve<Int>& target_;
  const PowerCurve<Int>& moving_;
  bool target_is_a_;
  Solutions& found_;
};

/// The parameters in [0, 1] at which a cubic is at its node.
template <class Int>
class NodeParameters {
 public:
  /// Two parameters with sum S and product P give one point if a1 + S a2 + (S^2 - P) a3 = 0. Cross
  /// products with a3 and a2 give S = -c31 / c32 and S^2 - P = c21 / c32.
  bool find(const PowerCurve<Int>& curve) {
    const Int c31 = curve.cross(3, 1);
    const Int c32 = curve.cross(3, 2);
    const Int product = curve.cross(2, 1) * c32;
    if (signum((Int(4) * product) - (Int(3) * c31 * c31)) <= 0) return true;
    const SmallPolynomial<Int> quadratic{{(c31 * c31) - product, c31 * c32, c32 * c32}, 2};
    const int at_zero = signum(quadratic[0]);
    lesser_is_negative_ = at_zero < 0 || (at_zero == 0 && signum(quadratic[1]) > 0);
    return find_unit_roots(quadratic, roots_);
  }

  [[nodiscard]] bool empty() const { return roots_.empty(); }
  /// The lesser (0) or the greater (1), or null if that is out of range.
  [[nodiscard]] const SmallRoot<Int>* at(int rank) const {
    const int index = rank - static_cast<int>(lesser_is_negative_);
    return index >= 0 && std::cmp_less(index, roots_.size()) ? &roots_[index] : nullptr;
  }

 private:
  SmallRoots<Int> roots_;
  bool lesser_is_negative_ = false;  ///< Meaningful if there is a root.
};

/// For proper spans of one algebraic curve. Each parameter is then a polynomial in the other, so
/// s = origin + slope t. `along` gives the inverse of that. Other solutions are where the two
/// branches of a node cross.
template <class Int>
bool solve_on_one_curve(const PowerCurve<Int>& a, const PowerCurve<Int>& b,
                        const ImplicitAlong<Int>& along, Solutions& isolated, ExactAnswer& exact) {
  const auto& [zero, numerator, denominator] = along;
  const int top = denominator.degree;
  const auto over_leading = [leading = denominator[top]](const Int& term) {
    return Ratio<Int>::of(term, leading).reduced();
  };
  const Rational slope = 1 / over_leading(numerator[top + 1]);
  Rational origin = -over_leading(numerator[top]) * slope;
  if (top > 0) origin += over_leading(denominator[top - 1]);
  const bool same_direction = slope > 0;

  NodeParameters<Int> on_a;
  NodeParameters<Int> on_b;
  if (!on_a.find(a) || (!on_a.empty() && !on_b.find(b))) return false;
  for (const int rank : {0, 1}) {
    const SmallRoot<Int>* s = on_a.at(rank);
    const SmallRoot<Int>* t = on_b.at(same_direction ? 1 - rank : rank);
    if (s != nullptr && t != nullptr) isolated.push_back(solution_at(*s, *t, 1));
  }

  // Where b's ends are on a, in the order of a.
  const std::array<int, 2> t{same_direction ? 0 : 1, same_direction ? 1 : 0};
  std::array<Rational, 2> s{origin, origin};
  s[t[1]] += slope;
  const auto end_at = [](int parameter) {
    return place_at(parameter == 0 ? SpanEnd::start : SpanEnd::finish);
  };
  if (s[0] == 1 || s[1] == 0) {
    const int side = s[0] == 1 ? 0 : 1;
    isolated.push_back(
        {end_at(1 - side), end_at(t[side]), Solution::infinite_multiplicity, nullptr});
  } else if (s[0] < 1 && s[1] > 0) {
    const auto clipped = [&](int side, bool is_outside) {
      return is_outside
                 ? ExactSolution{RealRoot(side), RealRoot((side - origin) / slope), std::nullopt}
                 : ExactSolution{RealRoot(s[side]), RealRoot(t[side]), std::nullopt};
    };
    exact.overlaps.push_back({clipped(0, s[0] < 0), clipped(1, s[1] > 1), same_direction});
  }
  return true;
}

/// Two lines meet in one point, so each parameter there goes with each on the other span.
template <class Int>
bool solve_two_straight(const PowerCurve<Int>& a, const PowerCurve<Int>& b, Solutions& isolated) {
  const SmallPolynomial<Int> along_a = b.cross(b.degree(), a);
  SmallRoots<Int> on_a;
  SmallRoots<Int> on_b;
  if (along_a.is_zero() || !find_unit_roots(along_a, on_a) ||
      !find_unit_roots(a.cross(a.degree(), b), on_b)) {
    return false;
  }
  for (const SmallRoot<Int>& s : on_a) {
    for (const SmallRoot<Int>& t : on_b)
      isolated.push_back(solution_at(s, t, s.multiplicity * t.multiplicity));
  }
  return true;
}

/// The equation of `target` along `moving`, which is bounded and is not straight unless it is a
/// segment.
template <class Int>
bool solve_along(const PowerCurve<Int>& target, const PowerCurve<Int>& moving, bool target_is_a,
                 Solutions& isolated, ExactAnswer& exact) {
  Partners<Int> partners(target, moving, target_is_a, isolated);
  exact.equal_bounds_mean_equal_s = !target_is_a;
  if (target.degree() > 1 && target.is_straight())
    return partners.solve_straight(target.cross(target.degree(), moving));
  const ImplicitAlong<Int> along(target, moving);
  if (!along.eliminant.is_zero()) return partners.solve_proper(along);
  return !target_is_a && target.domain == Domain::unit &&
         solve_on_one_curve(moving, target, along, isolated, exact);
}

template <class Int>
bool solve_in_either_order(const PowerCurve<Int>& a, const PowerCurve<Int>& b, Solutions& isolated,
                           ExactAnswer& exact) {
  const bool a_is_bounded = a.domain == Domain::unit;
  const bool b_is_bounded = b.domain == Domain::unit;
  if (a.is_straight() && b.is_straight() && a.degree() + b.degree() > 2) {
    exact.equal_bounds_mean_equal_s = true;
    return a_is_bounded && b_is_bounded && solve_two_straight(a, b, isolated);
  }
  if (b.is_straight() && a_is_bounded) return solve_along(b, a, false, isolated, exact);
  if (a.is_straight()) return b_is_bounded && solve_along(a, b, true, isolated, exact);
  // Roots along `a` give the order of the contacts. What is singular on one curve is often regular
  // on the other.
  if (solve_along(b, a, false, isolated, exact)) return true;
  isolated.clear();
  return solve_along(a, b, true, isolated, exact);
}

}  // namespace

template <class Int>
bool solve_cubics(const PowerCurve<Int>& a, const PowerCurve<Int>& b, Solutions& isolated,
                  ExactAnswer& exact) {
  if (a.degree() > 0 && b.degree() > 0 && solve_in_either_order(a, b, isolated, exact) &&
      are_isolated(isolated)) {
    return true;
  }
  isolated.clear();
  exact = {};
  return false;
}

template bool solve_cubics(const PowerCurve<Int128>&, const PowerCurve<Int128>&, Solutions&,
                           ExactAnswer&);
template bool solve_cubics(const PowerCurve<WideInteger>&, const PowerCurve<WideInteger>&,
                           Solutions&, ExactAnswer&);

}  // namespace truecurve::detail
