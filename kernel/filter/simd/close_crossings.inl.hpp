// Two polynomial spans that nearly touch, overlap or share an end. Their Jacobian is too near
// singular for Newton's method, so the parameter on `a` comes from the cofactors.

/// Adds the solution with s = before / (before + after), if s is in the domain. False if that is in
/// doubt.
inline bool add_by_ratio(const Ball& before, const Ball& after, Domain domain, const Enclosure& t,
                         int b_span, Crossings& crossings, double widest = widest_radius) {
  const Ball total = before + after;
  if (!total.sign()) return false;
  Enclosure range{-Box::infinity, Box::infinity};
  if (domain != Domain::line) {
    if (!before.sign()) return false;
    if (before.sign() != total.sign()) return true;
    range.lower = 0;
  }
  if (domain == Domain::unit) {
    if (!after.sign()) return false;
    if (after.sign() != total.sign()) return true;
    range.upper = 1;
  }
  const Ball s = before / total;
  if (!(s.radius() < widest)) return false;
  crossings.add({std::max(range.lower, s.lower()), std::min(range.upper, s.upper())}, t, 0, b_span);
  return true;
}

/// Holds a polynomial's values at the roots. On a narrow range it is all but constant, so its
/// slope is bounded by its own terms and not by its size.
template <int N>
Balls values_at_roots(const Series<N>& polynomial, const LaneRoots& roots) {
  const Lanes drift = tightened(derivative(polynomial)).size * roots.radius;
  return {with_error<0>(std::array{value_at(polynomial.terms, roots.x)},
                        value_error(polynomial) + drift),
          roots.proved};
}

/// For a polynomial `a`, whose z is `numerator / denominator` at a root. Returns the lanes whose
/// roots it has dealt with.
template <class Numerator, class Denominator>
LaneSet add_by_ratios(const LaneRoots& roots, const Numerator& numerator,
                      const Denominator& denominator, Domain domain, const Ranges& ranges,
                      Crossings& crossings, double widest = widest_radius) {
  const Balls before = values_at_roots(narrowed(denominator + numerator), roots);
  const Balls after = values_at_roots(narrowed(denominator - numerator), roots);
  LaneSet done = 0;
  for (LaneSet rest = roots.proved; rest != 0;) {
    const int lane = take_lane(rest);
    if (add_by_ratio(before[lane], after[lane], domain, roots.bounds(ranges, lane),
                     ranges.span[lane], crossings, widest)) {
      done |= 1U << lane;
    }
  }
  return done;
}

/// Pairs of roots, real or not, that are far closer together than their ranges are wide. They are
/// only guesses at where to cut, and no proof rests on them.
class Clusters {
 public:
  /// Newton's method finds a turning point c. There the polynomial is about f(c) + k (x - c)^2.
  /// `reach` is where the second term is four times the first, with all its error.
  template <int N>
  Clusters(const Series<N>& polynomial, const Ranges& ranges) : ranges_(ranges) {
    const Series<N - 1> slope = derivative(polynomial);
    const Lanes rough = polished(slope, 0.5, 5);
    const Lanes bend = value_at(derivative(slope).terms, rough);
    const Lanes step = value_at(slope.terms, rough) / bend;
    const Lanes x = rough - step;
    const Lanes height = abs(value_at(polynomial.terms, x)) + value_error(polynomial);
    const Lanes reach = sqrt(height * 8.0 / abs(bend));
    found_ = where_less(abs(step), 0x1p-16) & where_less(reach, 0x1p-4) &
             where_less(reach * 2.0, x) & where_less(x + reach * 2.0, 1.0) &
             where_less(0x1p-48, reach * ranges.width);
    centres_ = values_of(ranges.start + ranges.width * x);
    reaches_ = values_of(ranges.width * reach);
  }

  [[nodiscard]] LaneSet found() const { return found_; }

  /// A lane's whole range, cut at the turning point and just beyond the roots on each side of it.
  [[nodiscard]] Ranges parts(int lane) const {
    const double start = values_of(ranges_.start)[lane];
    const double end = start + values_of(ranges_.width)[lane];
    const double centre = centres_[lane];
    const double before = centre - reaches_[lane];
    const double after = centre + reaches_[lane];
    return Ranges::between(Lanes(Four{start, before, centre, after}),
                           Lanes(Four{before, centre, after, end}));
  }

 private:
  Ranges ranges_;
  Four centres_{};
  Four reaches_{};
  LaneSet found_ = 0;
};

/// Divides out the roots that are known to be at t = 0 and t = 1, in the lanes that reach them.
/// Dividing by x drops the constant term. Dividing by 1 - x gives the N partial sums of the terms,
/// each of which is off by at most the polynomial's error and N roundings.
template <int N>
Series<N> without_end_roots(const Series<N>& polynomial, const Ranges& ranges,
                            const CloseFacts& facts) {
  if (!facts.starts_on_a && !facts.finishes_on_a) return polynomial;
  // Each is negative in the lane that is to be divided.
  const Lanes at_start = ranges.start - (facts.starts_on_a ? roundoff : 0);
  const Lanes at_finish =
      (Lanes(1.0) - (ranges.start + ranges.width)) - (facts.finishes_on_a ? roundoff : 0);
  const std::array<Lanes, N + 1>& given = polynomial.terms;
  std::array<Lanes, N + 1> terms;
  Lanes sum = 0.0;
  for (int k = 0; k < N; ++k) {
    sum = sum + given[k];
    terms[k] = if_negative(at_start, given[k + 1], if_negative(at_finish, sum, given[k]));
  }
  terms[N] = if_negative(min(at_start, at_finish), 0.0, given[N]);
  const Lanes sums_error = (polynomial.error + polynomial.size * (N * roundoff)) * N;
  return with_error<N>(terms, if_negative(at_finish, sums_error, polynomial.error));
}

/// Takes the more exact of two values for each coordinate of a coefficient.
inline void sharpen(SeriesVector<0, DoubleDoubleLanes>& coefficient,
                    const CloseFacts::CubicTerm& term, double frame_scale) {
  for (const Axis axis : axes) {
    Series<0, DoubleDoubleLanes>& held = axis == x_axis ? coefficient.x : coefficient.y;
    const DoubleDouble& value = term.scaled[axis];
    const double scale = frame_scale / term.scales[axis];
    const Lanes error = value.tail.radius() * scale;
    if (where_less(error, held.error) != all_lanes) continue;
    held =
        with_error<0>(std::array{scaled(exact_sum(value.head, value.tail.middle()), scale)}, error);
  }
}

/// The eliminant is worked out afresh on each range in double-double arithmetic, and only then
/// rounded. So its error shrinks with the range.
template <int N>
class CloseSearch {
 public:
  static constexpr double least_width = 0x1p-36;
  /// Wide bounds will do, since the caller narrows them.
  static constexpr double widest = 0x1p-12;

  CloseSearch(const PowerForms<DoubleDoubleLanes>& forms, double scale, Domain domain,
              const CloseFacts& facts, Crossings& crossings)
      : implicit_(forms),
        b_(forms.curve<3>(PowerForms<DoubleDoubleLanes>::b)),
        newton_(narrowed(forms.curve<N>(PowerForms<DoubleDoubleLanes>::a)), narrowed(b_), domain,
                crossings),
        domain_(domain),
        facts_(facts),
        crossings_(crossings) {
    if (N == 3 && facts.cubic_term)
      sharpen(implicit_.leading_coefficient(), *facts.cubic_term, scale);
  }

  std::optional<LaneSet> settle(const Ranges& ranges) {
    const Elimination<N, DoubleDoubleLanes> along = implicit_.along(on_ranges(b_, ranges));
    const Series<3 * N> eliminant = without_end_roots(narrowed(along.eliminant), ranges, facts_);
    // No range that starts at a value without a sign can be settled, however narrow.
    if (where_less(along.eliminant.error, abs(eliminant.terms[0])) != all_lanes)
      return std::nullopt;
    const auto open = settle_roots(
        eliminant, ranges,
        [&](const LaneRoots& roots) HWY_ATTR {
          const LaneSet done = add_by_ratios(roots, along.numerator, along.denominator, domain_,
                                             ranges, crossings_, widest);
          if constexpr (N == 3) {
            if (done != roots.proved)
              return roots.proved & ~newton_.add_at_node(roots.x, ranges, roots.proved & ~done);
          }
          return done;
        },
        widest);
    if (!open || *open == 0 || jumps_left_ == 0) return open;
    return settle_clusters(Clusters(eliminant, ranges), *open);
  }

 private:
  /// Quartering would take a dozen passes to part the two roots of a near tangency.
  std::optional<LaneSet> settle_clusters(const Clusters& clusters, LaneSet open) {
    for (LaneSet rest = open & clusters.found(); rest != 0 && jumps_left_ > 0;) {
      const int lane = take_lane(rest);
      --jumps_left_;
      if (!search_roots(*this, clusters.parts(lane))) return std::nullopt;
      open &= ~(1U << lane);
    }
    return open;
  }

  BezoutForm<N, DoubleDoubleLanes> implicit_;
  SeriesVector<3, DoubleDoubleLanes> b_;
  NewtonProof<N> newton_;
  Domain domain_;
  const CloseFacts& facts_;
  Crossings& crossings_;
  int jumps_left_ = 8;  ///< Bounds the recursion. Nine roots make at most four pairs.
};

template <int N>
bool search_closely(const PairFrame<DoubleDoubleLanes>& frame, const PlainSpan& a,
                    const PlainSpan& b, const CloseFacts& facts, Crossings& crossings) {
  CloseSearch<N> search({frame, a.degree, b.degree}, frame.scale, a.domain, facts, crossings);
  return search_roots(search, Ranges::of_unit_interval());
}

inline bool cross_closely(const PlainSpan& a, const PlainSpan& b, const CloseFacts& facts,
                          Crossings& crossings) {
  PairFrame<DoubleDoubleLanes> frame;
  if (!frame.load(a, b)) return false;
  if (a.degree == 1) return search_closely<1>(frame, a, b, facts, crossings);
  if (a.degree == 2 || facts.is_quadratic) return search_closely<2>(frame, a, b, facts, crossings);
  return search_closely<3>(frame, a, b, facts, crossings);
}
