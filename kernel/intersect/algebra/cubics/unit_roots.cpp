#include "kernel/intersect/algebra/cubics/unit_roots.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "kernel/curves/place.hpp"
#include "kernel/intersect/algebra/cubics/modular_guesses.hpp"
#include "predicates/polynomial/gcd.hpp"
#include "predicates/roots/bernstein_roots.hpp"
#include "predicates/roots/descartes.hpp"

namespace truecurve::detail {
namespace {

template <class Int>
Polynomial general_polynomial(const SmallPolynomial<Int>& polynomial) {
  std::vector<Integer> terms(polynomial.degree + 1);
  for (int k = 0; k <= polynomial.degree; ++k) copy_into(terms[k], polynomial[k]);
  return Polynomial(std::move(terms));
}

/// The Bernstein coefficients at degree N, times the least common multiple of the binomials. None
/// exceeds that multiple times the sum of the terms' sizes.
template <int N, class Int>
std::array<Int, N + 1> whole_bernstein(const SmallPolynomial<Int>& polynomial) {
  static_assert(N == 3 || N == 9);
  constexpr double multiple = N == 3 ? 3 : 252;
  std::array<Int, N + 1> c{};
  std::copy_n(polynomial.terms.begin(), N + 1, c.begin());
  for (int last = N; last > 0; --last) {
    for (int k = 1; k <= last; ++k) c[k] = c[k] + c[k - 1];
  }
  for (int k = 0; k <= N; ++k) c[k] = c[k] * Int(static_cast<int>(multiple / binomials<N>[k]));
  return c;
}

/// Isolates roots in (0, 1) from exact Bernstein coefficients. Each function adds all the roots
/// inside its range and returns true, which also proves them simple.
template <int N, class Int>
class SimpleRoots {
 public:
  SimpleRoots(const SmallPolynomial<Int>& polynomial, SmallRoots<Int>& roots)
      : polynomial_(polynomial), roots_(roots) {}

  /// It adds nothing if it fails.
  template <class Coefficient>
  bool add_in_doubles(const std::array<Coefficient, N + 1>& exact, double start, double width) {
    Enclosures found;
    if (!isolate_in_doubles(exact, found)) return false;
    for (Enclosure& bounds : found) {
      bounds = placed(bounds, start, width);
      if (!(bounds.lower > 0 && bounds.upper < 1 && bounds.upper - bounds.lower < widest))
        return false;
    }
    for (const Enclosure& bounds : found) roots_.push_back({{bounds}});
    return true;
  }

  /// Halves the range exactly until Descartes' rule counts one root and doubles can enclose it.
  bool add_by_bisection(std::array<WideInteger, N + 1> c, double start, double width) {
    const int changes = sign_changes(c);
    if (changes == 0) return true;
    if (changes == 1 &&
        (add_in_doubles(c, start, width) || (start == 0 && add_near_end(SpanEnd::start, width)) ||
         (start + width == 1 && add_near_end(SpanEnd::finish, width)))) {
      return true;
    }
    if (width < 0x1p-50) return false;
    // De Casteljau's algorithm without its halving, which leaves the right half in `c`.
    std::array<WideInteger, N + 1> left;
    for (int level = 0; level <= N; ++level) {
      left[level] = c[0].shifted(N - level);
      for (int k = 0; k < N - level; ++k) c[k] = c[k] + c[k + 1];
      c[N - level] = c[N - level].shifted(N - level);
    }
    const double middle = start + (width / 2);
    if (c[0].sign() == 0) {
      if (c[1].sign() == 0) return false;
      const Ratio<Int> value{Int(static_cast<Int128>(2 * middle / width)),
                             Int(static_cast<Int128>(2 / width))};
      roots_.push_back({{{middle, middle}}, 1, value});
    }
    return add_by_bisection(std::move(left), start, width / 2) &&
           add_by_bisection(std::move(c), middle, width / 2);
  }

 private:
  using Coefficients = BernsteinRoots<N>::Coefficients;
  using Enclosures = SmallList<Enclosure, N>;
  /// Looser bounds would be true, but would often leave the other curve's parameter in doubt.
  static constexpr double widest = 0x1p-34;

  /// Rounds the coefficients for the filter's root finder.
  template <class Coefficient>
  static bool isolate_in_doubles(const std::array<Coefficient, N + 1>& exact, Enclosures& found) {
    long bits = 0;
    for (const Coefficient& c : exact) bits = std::max(bits, width_of(c));
    Coefficients rounded;
    double error = 0;
    for (int k = 0; k <= N; ++k) {
      const Ball c = ball_of(exact[k], shift_for(bits));
      rounded[k] = c.approx();
      error = std::max(error, c.radius());
    }
    BernsteinRoots<N> solver;
    if (!solver.solve(rounded, error)) return false;
    for (const RootEstimate& estimate : solver.roots())
      found.push_back(narrowed(rounded, error, estimate));
    return true;
  }

  /// The width is a power of two, so only the sums round.
  static Enclosure placed(const Enclosure& local, double start, double width) {
    return {std::nextafter(start + (width * local.lower), 0.0),
            std::nextafter(start + (width * local.upper), 1.0)};
  }

  /// For a range of that width at one end, with one root. If that root is very near the end, the
  /// first two terms of the polynomial about that end tell how near.
  bool add_near_end(SpanEnd end, double width) {
    const auto wide = polynomial_.template as<WideInteger>();
    const auto about = EndRange{end, 0}.magnified(wide, N);
    const EndRange range{end, static_cast<int>(width_of(about[1]) - width_of(about[0]) - 2)};
    if (range.bits < 16 || range.bits > 500) return false;
    const double extent = std::ldexp(1.0, -range.bits);
    Enclosures found;
    if (extent > width ||
        !isolate_in_doubles(whole_bernstein<N>(range.magnified(wide, N)), found) ||
        found.size() != 1) {
      return false;
    }
    const auto [lower, upper] = found.front();
    const Enclosure bounds = end == SpanEnd::start ? placed({lower, upper}, 0, extent)
                                                   : placed({-upper, -lower}, 1, extent);
    roots_.push_back({{bounds}, 1, std::nullopt, NearEnd{range, found.front()}});
    return true;
  }

  static int sign_changes(const std::array<WideInteger, N + 1>& c) {
    int changes = 0;
    int last = 0;
    for (const WideInteger& term : c) {
      changes += static_cast<int>(term.sign() * last < 0);
      if (term.sign() != 0) last = term.sign();
    }
    return changes;
  }

  /// One more step of Newton's method, if the signs on both sides of it confirm it.
  static Enclosure narrowed(const Coefficients& c, double error, const RootEstimate& estimate) {
    const double bound = safe_bound(error + de_casteljau_error(N, largest_magnitude(c)));
    const auto [value, slope] = evaluate(c, Degree<N>{}, estimate.guess);
    const double x = estimate.guess - (value_of(value) / value_of(slope));
    const double radius = (2 * bound / std::abs(value_of(slope))) + roundoff;
    const Enclosure near{x - radius, x + radius};
    if (near.lower > estimate.lower && near.upper < estimate.upper) {
      const auto before = Ball(evaluate(c, Degree<N>{}, near.lower).value, bound).sign();
      const auto after = Ball(evaluate(c, Degree<N>{}, near.upper).value, bound).sign();
      if (before && after && before != after) return near;
    }
    return {estimate.lower, estimate.upper};
  }

  const SmallPolynomial<Int>& polynomial_;
  SmallRoots<Int>& roots_;
};

template <class Int>
class UnitRootFinder {
 public:
  UnitRootFinder(SmallPolynomial<Int>& polynomial, SmallRoots<Int>& roots)
      : rest_(polynomial), roots_(roots) {}

  bool solve() {
    divide_out({Int(0), Int(1)});
    if (signum(rest_.value_at_one()) == 0) divide_out({Int(1), Int(1)});
    // Long integers come here mostly because of a multiple root.
    if ((std::is_same_v<Int, Int128> || rest_.degree <= 3) && add_rest(false)) return true;
    const SmallPolynomial<Residue> repeated = repeated_factor(rest_.template as<Residue>());
    if (repeated.degree > 0) {
      const auto guess = lone_root(repeated);
      const bool is_right = guess && divide_out({Int(guess->numerator), Int(guess->denominator)});
      if (!is_right && !divide_out_multiple_roots()) return false;
    }
    return add_rest(true);
  }

 private:
  bool divide_out(const Ratio<Int>& value) {
    int multiplicity = 0;
    while (rest_.divide_out(value)) ++multiplicity;
    if (multiplicity > 0) add(value, multiplicity);
    return multiplicity > 0;
  }

  void add(const Ratio<Int>& value, int multiplicity) {
    if (auto root = root_in(Domain::unit, value)) {
      root->multiplicity = multiplicity;
      roots_.push_back(*std::move(root));
    }
  }

  /// For several multiple roots, or one with a long denominator. False if one is irrational.
  bool divide_out_multiple_roots() {
    const Polynomial whole = general_polynomial(rest_);
    const auto multiple = exact_roots(gcd(whole, whole.derivative()), Domain::unit);
    return std::ranges::all_of(multiple, [this](const CountedRoot& found) {
      const auto value = found.root.find_rational();
      return value &&
             divide_out({integer_as<Int>(value->get_num()), integer_as<Int>(value->get_den())});
    });
  }

  bool add_rest(bool may_bisect) {
    if (rest_.degree == 1) add(Ratio<Int>::of(-rest_[0], rest_[1]), 1);
    if (rest_.degree <= 1) return true;
    return rest_.degree <= 3 ? add_rest_at<3>(may_bisect) : add_rest_at<9>(may_bisect);
  }

  template <int N>
  bool add_rest_at(bool may_bisect) {
    const std::array<Int, N + 1> exact = whole_bernstein<N>(rest_);
    SimpleRoots<N, Int> simple(rest_, roots_);
    if (simple.add_in_doubles(exact, 0, 1)) return true;
    if (!may_bisect) return false;
    std::array<WideInteger, N + 1> wide;
    std::ranges::transform(exact, wide.begin(), [](const Int& c) { return WideInteger(c); });
    return simple.add_by_bisection(std::move(wide), 0, 1);
  }

  SmallPolynomial<Int>& rest_;
  SmallRoots<Int>& roots_;
};

}  // namespace

SmallPolynomial<WideInteger> EndRange::magnified(SmallPolynomial<WideInteger> polynomial,
                                                 int degree) const {
  auto& terms = polynomial.terms;
  for (int k = 0; k <= polynomial.degree; ++k) {
    if (end == SpanEnd::finish) {
      // Each pass of Horner's rule at 1 leaves one term of the expansion about 1.
      for (int i = polynomial.degree - 1; i >= k; --i) terms[i] = terms[i] + terms[i + 1];
      if (k % 2 == 1) terms[k].negate();
    }
    terms[k] = terms[k].shifted(static_cast<long>(bits) * (degree - k));
  }
  return polynomial;
}

template <class Int>
bool find_unit_roots(SmallPolynomial<Int> polynomial, SmallRoots<Int>& roots) {
  if (!UnitRootFinder<Int>(polynomial, roots).solve()) return false;
  const auto is_before = [](const SmallRoot<Int>& first, const SmallRoot<Int>& second) {
    const int order = compare_ends(first.place.end, second.place.end);
    return order != 0 ? order < 0 : first.place.bounds.lower < second.place.bounds.lower;
  };
  const auto may_meet = [](const SmallRoot<Int>& first, const SmallRoot<Int>& second) {
    return first.place.end == second.place.end &&
           first.place.bounds.upper >= second.place.bounds.lower;
  };
  if (!std::ranges::is_sorted(roots, is_before)) std::ranges::sort(roots, is_before);
  return std::ranges::adjacent_find(roots, may_meet) == roots.end();
}

template <class Int>
std::vector<CountedRoot> general_unit_roots(const SmallPolynomial<Int>& polynomial) {
  return exact_roots(general_polynomial(polynomial), Domain::unit);
}

template <class Int>
std::optional<SmallRoot<Int>> root_in(Domain domain, const Ratio<Int>& value) {
  const auto& [p, q] = value;
  const int from_start = domain == Domain::line ? 1 : signum(p);
  const int to_finish = domain == Domain::unit ? signum(q - p) : 1;
  if (from_start < 0 || to_finish < 0) return std::nullopt;
  if (from_start == 0) return SmallRoot<Int>{place_at(SpanEnd::start), 1, {{Int(0), Int(1)}}};
  if (to_finish == 0) return SmallRoot<Int>{place_at(SpanEnd::finish), 1, {{Int(1), Int(1)}}};
  // Each is shifted on its own, so that a small quotient keeps its precision.
  const long p_shift = shift_for(width_of(p));
  const long q_shift = shift_for(width_of(q));
  const Ball quotient = ball_of(p, p_shift) / ball_of(q, q_shift);
  const auto scaled = [&](double end, double outwards) {
    return std::nextafter(std::ldexp(end, static_cast<int>(p_shift - q_shift)), outwards);
  };
  Enclosure bounds{scaled(quotient.lower(), -Box::infinity),
                   scaled(quotient.upper(), Box::infinity)};
  if (domain != Domain::line) bounds.lower = std::max(bounds.lower, 0.0);
  if (domain == Domain::unit) bounds.upper = std::min(bounds.upper, 1.0);
  return SmallRoot<Int>{{bounds}, 1, value};
}

// The convergents of a continued fraction are in lowest terms. Rounding can only spoil the guess.
template <class Int>
std::optional<Ratio<Int>> recognise(const Enclosure& bounds, SmallPolynomial<Int> polynomial) {
  std::array<double, 2> p{1, 0};
  std::array<double, 2> q{0, 1};
  for (double rest = (bounds.lower + bounds.upper) / 2; rest > 0x1p-26 && q[1] < 0x1p26;) {
    const double whole = std::floor(1 / rest);
    rest = (1 / rest) - whole;
    p = {p[1], p[0] + (whole * p[1])};
    q = {q[1], q[0] + (whole * q[1])};
    // Rounding keeps order, so a quotient that rounds to strictly within the bounds is within them.
    if (!(bounds.lower < p[1] / q[1] && p[1] / q[1] < bounds.upper)) continue;
    Ratio<Int> value{Int(static_cast<std::int64_t>(p[1])), Int(static_cast<std::int64_t>(q[1]))};
    if (polynomial.divide_out(value)) return value;
    break;
  }
  return std::nullopt;
}

template bool find_unit_roots(SmallPolynomial<Int128>, SmallRoots<Int128>&);
template bool find_unit_roots(SmallPolynomial<WideInteger>, SmallRoots<WideInteger>&);
template std::vector<CountedRoot> general_unit_roots(const SmallPolynomial<Int128>&);
template std::vector<CountedRoot> general_unit_roots(const SmallPolynomial<WideInteger>&);
template std::optional<SmallRoot<Int128>> root_in(Domain, const Ratio<Int128>&);
template std::optional<SmallRoot<WideInteger>> root_in(Domain, const Ratio<WideInteger>&);
template std::optional<Ratio<Int128>> recognise(const Enclosure&, SmallPolynomial<Int128>);
template std::optional<Ratio<WideInteger>> recognise(const Enclosure&,
                                                     SmallPolynomial<WideInteger>);

}  // namespace truecurve::detail
