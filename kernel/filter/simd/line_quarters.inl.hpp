// A straight span against a polynomial one in general position, in one pass: Descartes' rule on
// each quarter of `b`, then for each root one step of Newton's method that both proves and rounds.

/// [degree][k][i] holds, for each range of `Ranges::of_unit_interval`, the share of control point i
/// in point k of that part, as a cubic. Shares are exact for a cubic, and else are rounded once.
inline constexpr auto shares_in_quarters = [] {
  std::array<std::array<std::array<Four, 4>, 4>, 4> table{};
  for (int range = 0; range < 4; ++range) {
    for (int k = 0; k < 4; ++k) {
      // The blossom of (1 - t + t z)^3, whose coefficient j belongs to the cubic's point j.
      Four cubic{1};
      for (int factor = 0; factor < 3; ++factor) {
        const double t = Ranges::cuts[factor < k ? range + 1 : range];
        for (int j = 3; j > 0; --j) cubic[j] = (cubic[j] * (1 - t)) + (cubic[j - 1] * t);
        cubic[0] *= 1 - t;
      }
      const auto& [c0, c1, c2, c3] = cubic;
      const std::array<Four, 4> by_degree{
          {{},
           {((3 * c0) + (2 * c1) + c2) / 3, (c1 + (2 * c2) + (3 * c3)) / 3},
           {((3 * c0) + c1) / 3, 2 * (c1 + c2) / 3, (c2 + (3 * c3)) / 3},
           cubic}};
      for (int degree = 1; degree <= 3; ++degree) {
        for (int i = 0; i < 4; ++i) table[degree][k][i][range] = by_degree[degree][i];
      }
    }
  }
  return table;
}();

/// A measure of `LineFrame` on each quarter, as the Bernstein coefficients of a cubic.
class QuarterCubics {
 public:
  QuarterCubics(const Lanes& measure, int degree) {
    const std::array points{spread(measure, 0), spread(measure, 1), spread(measure, 2),
                            spread(measure, 3)};
    TRUECURVE_UNROLL for (int k = 0; k < 4; ++k) {
      const auto& shares = shares_in_quarters[degree][k];
      c_[k] = (points[0] * Lanes(shares[0]) + points[1] * Lanes(shares[1])) +
              (points[2] * Lanes(shares[2]) + points[3] * Lanes(shares[3]));
    }
  }

  [[nodiscard]] const Lanes& operator[](int k) const { return c_[k]; }

  /// The lanes in which all values are below `from` or above `to`.
  [[nodiscard]] LaneSet outside(const Lanes& from, const Lanes& to) const {
    return where_less(max(max(c_[0], c_[1]), max(c_[2], c_[3])), from) |
           where_less(to, min(min(c_[0], c_[1]), min(c_[2], c_[3])));
  }

  /// The lanes with one change of sign. Coefficients above `error` have products that do not
  /// underflow.
  [[nodiscard]] LaneSet one_root(const Lanes& error) const {
    const Lanes least = min(min(abs(c_[0]), abs(c_[1])), min(abs(c_[2]), abs(c_[3])));
    const Lanes weakest_change = max(max(c_[0] * c_[1], c_[1] * c_[2]), c_[2] * c_[3]);
    return where_less(error, least) & where_less(c_[0] * c_[3], 0.0) &
           where_less(0.0, weakest_change);
  }

  [[nodiscard]] QuarterCubics less(const QuarterCubics& other, const Lanes& factor) const {
    QuarterCubics result = *this;
    TRUECURVE_UNROLL for (int k = 0; k < 4; ++k) result.c_[k] = c_[k] - other.c_[k] * factor;
    return result;
  }

  [[nodiscard]] std::array<Lanes, 4> in_powers() const {
    const Lanes middle_leg = (c_[2] - c_[1]) * 3.0;
    const Lanes first_leg = (c_[1] - c_[0]) * 3.0;
    return {c_[0], first_leg, middle_leg - first_leg, (c_[3] - c_[0]) - middle_leg};
  }

  /// A guess at the one root: Halley's method, from where the control polygon crosses zero.
  [[nodiscard]] Lanes root(LaneSet wanted) const {
    const std::array<Lanes, 4> p = in_powers();
    const Lanes third = p[3] * 3.0;
    Lanes x = control_polygon_crossing(c_);
    for (int steps = 1;; ++steps) {
      const Lanes square = x * x;
      const Lanes value = (p[0] + p[1] * x) + (p[2] + p[3] * x) * square;
      const Lanes slope = (p[1] + (p[2] + p[2]) * x) + third * square;
      const Lanes step = (value * slope) / (slope * slope - value * (p[2] + third * x));
      x = x - step;
      if (steps == 5 || (steps > 1 && (wanted & ~where_less(abs(step), 0x1p-11)) == 0))
        return chosen(x);
    }
  }

 private:
  std::array<Lanes, 4> c_;
};

/// Proves the solution near (s, t), which is then the only one with t in that quarter, and adds it
/// if s is in the domain. False if any of that is in doubt.
inline bool add_rounded_crossing(const PolynomialPair& pair, Domain domain, double s, double t,
                                 int quarter, Crossings& crossings) {
  const Linearised curves = pair.at(s, t);
  const NewtonStep step(curves);
  const Lanes radius = step.trial_radius();
  const Polished polished = step.finish(radius);
  const Lanes move(polished.steps);
  const Lanes error(polished.errors);
  const Lanes middle = curves.at + move;
  const Lanes margin = safe_bound(error + abs(middle) * (4 * roundoff));
  const Four lower = values_of(middle - margin);
  const Four upper = values_of(middle + margin);
  // The box is in the quarter, where the bound on the second derivative holds.
  const LaneSet in_quarter = where_less(Ranges::cuts[quarter], curves.at - (radius + margin)) &
                             where_less(curves.at + (radius + margin), Ranges::cuts[quarter + 1]);
  if ((where_less(safe_bound(abs(move) + error), radius) & where_less(radius, 0x1p-20) &
       (in_quarter | 0x3U)) != all_lanes)
    return false;
  const double first = domain == Domain::line ? -Box::infinity : 0;
  const double last = domain == Domain::unit ? 1 : Box::infinity;
  if (!(first < lower[0] && upper[0] < last)) return upper[0] < first || last < lower[0];
  crossings.add({lower[0], upper[0]}, {lower[2], upper[2]}).rounded = polished.rounded();
  return true;
}

/// False, with no crossing added, if some quarter needs a closer look.
///
/// A coefficient is a mean of the frame's measures, each of which meets four more roundings. The
/// frame's error is at least 6u times its measure, so twice the greatest of those covers both. At a
/// root, `along` is unchanged by taking a multiple m of `across` from it, and the one that levels
/// its ends leaves little. That is off by (1 + |m|) (5/3 + 2/6) times the frame's error.
inline bool cross_line_in_one_pass(const LineFrame& frame, const PlainSpan& a, const PlainSpan& b,
                                   Crossings& crossings) {
  const QuarterCubics across(frame.across, b.degree);
  const QuarterCubics along(frame.along, b.degree);
  const Lanes of_halves = max(frame.error, swap_neighbours(frame.error));
  const Lanes error = safe_bound(max(of_halves, swap_halves(of_halves)) * 2.0);
  TRUECURVE_UNROLL for (int k = 0; k < 4; ++k) {
    check_bound(across[k], error);
    check_bound(along[k], error);
  }
  const double first = a.domain == Domain::line ? -Box::infinity : 0;
  const double last = a.domain == Domain::unit ? frame.square + frame.square_error : Box::infinity;
  const auto beyond_ends = [&](const QuarterCubics& measure, const Lanes& bound) HWY_ATTR {
    return measure.outside(Lanes(first) - bound, safe_bound(bound + last));
  };
  LaneSet wanted = all_lanes & ~(across.outside(-error, error) | beyond_ends(along, error));
  if (wanted == 0) return true;
  if ((wanted & ~across.one_root(error)) != 0) return false;

  const Lanes slant = chosen((along[3] - along[0]) / (across[3] - across[0]));
  wanted &= ~(beyond_ends(along.less(across, slant), safe_bound(error * (abs(slant) + 1.0))) &
              where_less(abs(slant), 0x1p100));
  const Lanes x = across.root(wanted);
  const Ranges quarters = Ranges::of_unit_interval();
  const Four s = values_of(value_at(along.in_powers(), x) * (1 / frame.square));
  const Four t = values_of(quarters.start + quarters.width * x);
  const PolynomialPair pair(a, b);
  bool is_proved = pair.is_in_range();
  while (wanted != 0 && is_proved) {
    const int lane = take_lane(wanted);
    is_proved = 0 < t[lane] && t[lane] < 1 &&
                add_rounded_crossing(pair, a.domain, s[lane], t[lane], lane, crossings);
  }
  if (!is_proved) crossings.count = 0;
  return is_proved;
}

TRUECURVE_FLATTEN HWY_NOINLINE bool search_line(const LineFrame& frame, int degree, Domain domain,
                                                Crossings& crossings) {
  LineSearch search(frame, degree, domain, crossings);
  return search_roots(search, Ranges::of_unit_interval());
}

TRUECURVE_FLATTEN HWY_NOINLINE bool cross_line(const PlainSpan& a, const PlainSpan& b,
                                               Crossings& crossings) {
  LineFrame frame;
  return frame.load(a, b) &&
         (frame.is_apart(a.domain) || cross_line_in_one_pass(frame, a, b, crossings) ||
          search_line(frame, b.degree, a.domain, crossings));
}
