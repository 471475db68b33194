// Isolating the simple roots of a polynomial on four ranges at once, by Descartes' rule.

/// Four ranges in [0, 1]. Their ends are multiples of 2^-52, so sums of them are exact.
struct Ranges {
  Lanes start;
  Lanes width;
  /// Where there are several polynomials, which one each lane looks at.
  std::array<std::uint8_t, 4> span;

  /// They are off centre, since drawn shapes put contacts at simple fractions.
  static constexpr std::array<double, 5> cuts{0, 247.0 / 1024, 499.0 / 1024, 757.0 / 1024, 1};

  static Ranges of_unit_interval() {
    static constexpr Four starts{cuts[0], cuts[1], cuts[2], cuts[3]};
    static constexpr Four widths{cuts[1], cuts[2] - cuts[1], cuts[3] - cuts[2], 1 - cuts[3]};
    return {Lanes(starts), Lanes(widths), {}};
  }
  /// Rounds the ends, which keeps their order.
  static Ranges between(const Lanes& starts, const Lanes& ends) {
    const Lanes shifted = chosen(starts + 1.0);
    return {shifted - 1.0, chosen(ends + 1.0) - shifted, {}};
  }
};

/// Where the control polygon crosses zero, which is a first guess at the one root.
template <std::size_t Count>
Lanes control_polygon_crossing(const std::array<Lanes, Count>& coefficients) {
  constexpr int degree = Count - 1;
  Lanes index = 0.0;
  Lanes before = coefficients[0];
  Lanes after = coefficients[1];
  TRUECURVE_UNROLL for (int k = 1; k < degree; ++k) {
    const Lanes turn = coefficients[k] * coefficients[k + 1];
    index = if_negative(turn, k, index);
    before = if_negative(turn, coefficients[k], before);
    after = if_negative(turn, coefficients[k + 1], after);
  }
  return (index + before / (before - after)) * (1.0 / degree);
}

/// Descartes' rule on [0, 1]: the number of roots is the number of sign changes among the Bernstein
/// coefficients, less an even number.
template <int N>
class Signs {
 public:
  /// Bernstein coefficient k sums the terms with weights of at most 1, each after at most N + 3
  /// roundings.
  explicit Signs(const Series<N>& polynomial) : coefficients_(polynomial.terms) {
    std::array<Lanes, N + 1>& c = coefficients_;
    TRUECURVE_UNROLL for (int last = N; last > 0; --last) {
      TRUECURVE_UNROLL for (int k = 1; k <= last; ++k) c[k] = c[k] + c[k - 1];
    }
    const Lanes error = safe_bound(polynomial.error + polynomial.size * ((N + 3) * roundoff));
    Lanes least = abs(c[0]);
    Lanes changes = 0.0;
    TRUECURVE_UNROLL for (int k = 1; k <= N; ++k) {
      if (k < N) c[k] = c[k] * (1 / binomials<N>[k]);
      check_bound(c[k], error);
      least = min(least, abs(c[k]));
      // Coefficients above the error have a product that does not underflow.
      changes = changes + if_negative(c[k - 1] * c[k], 1.0, 0.0);
    }
    const LaneSet certain = where_less(error, least);
    const LaneSet none = certain & where_less(changes, 0.5);
    one_root_ = certain & where_less(changes, 1.5) & ~none;
    open_ = all_lanes & ~(none | one_root_);
    is_noise_ = where_less(error, max(abs(c[0]), abs(c[N]))) != all_lanes;
  }

  /// The lanes with one root, which is simple and is not at an end.
  [[nodiscard]] LaneSet one_root() const { return one_root_; }
  /// The lanes that are proved neither to have one root nor to have none.
  [[nodiscard]] LaneSet open() const { return open_; }
  [[nodiscard]] LaneSet negative_at_start() const { return where_less(coefficients_[0], 0.0); }
  /// Whether some lane has no sign at either end, so that cutting it is unlikely to help.
  [[nodiscard]] bool is_noise() const { return is_noise_; }

  [[nodiscard]] Lanes crossing() const { return control_polygon_crossing(coefficients_); }

 private:
  std::array<Lanes, N + 1> coefficients_;
  LaneSet one_root_;
  LaneSet open_;
  bool is_noise_;
};

/// A few steps of Newton's method. The result is only a guess.
template <int N>
Lanes polished(const Series<N>& polynomial, Lanes x, int steps) {
  const Series<N - 1> slope = derivative(polynomial);
  for (; steps > 0; --steps)
    x = chosen(x - value_at(polynomial.terms, x) / value_at(slope.terms, x));
  return x;
}

/// Looser bounds would be true, but of little use for ordering and rounding.
inline constexpr double widest_radius = 0x1p-22;

struct LaneRoots {
  Lanes x;
  Lanes radius;
  LaneSet proved;  ///< The lanes in which a root lies within `radius` of x, all inside (0, 1).

  /// Bounds on a lane's root in the ranges' own parameter. They hold nothing outside its range.
  [[nodiscard]] Enclosure bounds(const Ranges& ranges, int lane) const {
    // The product, the sum and the padding each round by at most u of the middle.
    const Lanes middle = ranges.start + ranges.width * x;
    const Lanes margin = safe_bound(ranges.width * radius + middle * (4 * roundoff));
    return {values_of(max(middle - margin, ranges.start))[lane],
            values_of(min(middle + margin, ranges.start + ranges.width))[lane]};
  }
};

/// Newton's method from the guesses, then a proof that a root is near (Krawczyk's test).
///   x0, x1  the last guess, and x0 - f~ / d
///   f~, d   the computed value and slope at x0
///   S, e    the polynomial's `size`, and `noise`
///   r       `trial_radius`, which must keep [x0 - r, x0 + r] inside (0, 1)
/// There,
///   |f(x0) - f~| <= e
///   |f'(x0) - d| <= N e
///   |f''|        <= N^2 S.
/// So by Taylor's theorem, the map G(x) = x - f(x) / d obeys
///   |G(x) - x1| <= (e + N e r + N^2 S r^2 / 2) / |d| + u, which is `radius`.
/// If |x1 - x0| + `radius` < r, then G maps that interval into itself. It then has a fixed point,
/// which is a root of f within `radius` of x1.
template <int N>
LaneRoots enclose_roots(const Series<N>& polynomial, const Lanes& width, const Lanes& guess,
                        LaneSet wanted, double widest = widest_radius) {
  const Series<N - 1> slope = derivative(polynomial);
  // The step's two roundings move it by 2u |f / d|.
  const Lanes noise = safe_bound(value_error(polynomial) + polynomial.size * (2 * roundoff));
  Lanes x = polished(polynomial, guess, 2);
  for (int attempt = 0;; ++attempt) {
    const Lanes inverse = Lanes(1.0) / value_at(slope.terms, x);
    const Lanes step = value_at(polynomial.terms, x) * inverse;
    const Lanes next = chosen(x - step);
    if ((wanted & ~where_less(abs(step), 0x1p-24)) != 0 && attempt < 3) {
      x = next;
      continue;
    }
    const Lanes trial_radius = (abs(step) + noise * abs(inverse) + 2 * roundoff) * 2.0;
    const Lanes drift = trial_radius * (noise * N + polynomial.size * trial_radius * (N * N / 2.0));
    const Lanes radius = safe_bound((noise + drift) * abs(inverse) + roundoff);
    return {next, radius,
            wanted & where_less(safe_bound(abs(step) + radius), trial_radius) &
                where_less(trial_radius, x) & where_less(x + trial_radius, 1.0) &
                where_less(radius * width, widest)};
  }
}

/// Encloses the roots that are alone in their ranges, and gives them to `use`, which returns the
/// lanes that it has dealt with. Returns the lanes that stay open, or nothing to give up.
template <int N, class Use>
std::optional<LaneSet> settle_roots(const Series<N>& polynomial, const Ranges& ranges,
                                    const Use& use, double widest = widest_radius) {
  const Signs<N> signs(polynomial);
  if (signs.is_noise()) return std::nullopt;
  if (signs.one_root() == 0) return signs.open();
  const LaneRoots roots =
      enclose_roots(polynomial, ranges.width, signs.crossing(), signs.one_root(), widest);
  return signs.open() | (signs.one_root() & ~use(roots));
}

/// Quarters ranges until `problem.settle(ranges)` leaves none open. That returns the lanes to look
/// at again, or nothing to give up. False if it does, or if a range gets too narrow.
template <class Problem>
bool search_roots(Problem& problem, Ranges ranges) {
  static_assert(Problem::least_width >= 0x1p-43);
  struct Range {
    double start;
    double width;
    std::uint8_t span;
  };
  constexpr int most_passes = 48;
  std::array<Range, (3 * most_passes) + 1> pending;
  int count = 0;
  for (int pass = 0; pass < most_passes; ++pass) {
    const std::optional<LaneSet> open = problem.settle(ranges);
    if (!open) return false;
    for (LaneSet rest = *open; rest != 0;) {
      const int lane = take_lane(rest);
      pending[count++] = {values_of(ranges.start)[lane], values_of(ranges.width)[lane],
                          ranges.span[lane]};
    }
    if (count == 0) return true;
    const Range& next = pending[--count];
    if (next.width < Problem::least_width) return false;
    if (next.width == 1) {
      ranges = Ranges::of_unit_interval();
    } else {
      ranges = Ranges::between(Lanes(Four{0, 0.25, 0.5, 0.75}) * next.width + next.start,
                               Lanes(Four{0.25, 0.5, 0.75, 1}) * next.width + next.start);
    }
    ranges.span.fill(next.span);
  }
  return false;
}
