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
