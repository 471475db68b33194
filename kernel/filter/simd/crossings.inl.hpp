// Two polynomial spans in doubles. Descartes' rule isolates the roots of the implicit form of `a`
// along `b`, and Newton's method finds the one solution that each root has.

template <int N>
class CrossingSearch {
 public:
  static constexpr double least_width = 0x1p-14;

  CrossingSearch(const PowerForms<Lanes>& forms, Domain domain, Crossings& crossings)
      : implicit_(forms),
        newton_(forms.curve<N>(PowerForms<Lanes>::a), forms.curve<3>(PowerForms<Lanes>::b), domain,
                crossings) {}

  /// Takes the stretch of `b` next to the joint out of the first ranges. True proves that any
  /// solution on it has s within `joint_reach` of the joint's. Its z is the quotient of the
  /// cofactors wherever the second is not zero, and on the stretch that is at least twice its
  /// constant term less its size.
  bool leave_out(const SharedEnd& joint, Ranges& ranges) const {
    constexpr double stretch = 0x1p-14;
    const bool at_start = joint.of_b == SpanEnd::start;
    const Elimination<N, Lanes> along =
        implicit_.along(on_ranges(newton_.b(), {at_start ? 0 : 1 - stretch, stretch, {}}));
    const auto miss = tightened(joint.of_a == SpanEnd::start ? along.numerator + along.denominator
                                                             : along.numerator - along.denominator);
    if (at_start) ranges.start = ranges.start + Lanes({stretch, 0, 0, 0});
    ranges.width = ranges.width - Lanes(at_start ? Four{stretch, 0, 0, 0} : Four{0, 0, 0, stretch});
    return where_less(safe_bound(miss.size + tightened(along.denominator).size * (2 * joint_reach)),
                      abs(along.denominator.terms[0]) * (4 * joint_reach)) == all_lanes;
  }

  std::optional<LaneSet> settle(const Ranges& ranges) {
    const Elimination<N, Lanes> along = implicit_.along(on_ranges(newton_.b(), ranges));
    const Signs<3 * N> signs(along.eliminant);
    const LaneSet open = signs.open();
    if (signs.is_noise()) return std::nullopt;
    if (signs.one_root() == 0) return open;
    const Lanes x = polished(along.eliminant, signs.crossing(), 2);
    const Lanes on_a = value_at(along.numerator.terms, x) / value_at(along.denominator.terms, x);
    return open | newton_.add(on_a, x, ranges, signs.one_root());
  }

 private:
  BezoutForm<N, Lanes> implicit_;
  NewtonProof<N> newton_;
};
