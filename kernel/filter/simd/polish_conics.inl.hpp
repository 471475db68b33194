// Rounding a simple solution on a whole ellipse. Newton's method works on the angle itself.

/// The cosine and the sine of each half's angle, which is in [0, 2 pi + 2^-7]. They are off by at
/// most twice the table's error and this. With d the angle from the nearest entry, |d| <= 2^-7,
///   the sine's series is cut at d^9 / 9! < 2^-81, and its cubic term rounds by 6u d^3 / 6 = 2^-74,
///   the cosine's is cut at d^10 / 10! < 2^-91, and its quartic term rounds by 8u d^4 / 24 < 2^-82,
///   and the double-double operations round by less than 2^-100.
inline constexpr double cosine_error = 0x1p-73;

HWY_INLINE DoubleDoubleLanes cosines_and_sines(const SineTable& table, double first,
                                               double second) {
  const auto nearest = [](double angle) {
    return (static_cast<int>(angle * (2 * SineTable::steps_per_radian)) + 1) / 2;
  };
  const int i = nearest(first);
  const int j = nearest(second);
  const DoubleDoubleLanes from(side_by_side(table.entries[i].heads, table.entries[j].heads),
                               side_by_side(table.entries[i].tails, table.entries[j].tails));
  const Lanes turn({-1, 1, -1, 1});
  const DoubleDoubleLanes across(swap_neighbours(from.head) * turn,
                                 swap_neighbours(from.tail) * turn);
  // The difference is exact, by Sterbenz's lemma.
  const Lanes d =
      side_by_side({first, first}, {second, second}) -
      side_by_side({1.0 * i, 1.0 * i}, {1.0 * j, 1.0 * j}) * (1.0 / SineTable::steps_per_radian);
  const Lanes square = d * d;
  const Lanes quartic =
      (square * square) * (square * (square * (1.0 / 40320) - 1.0 / 720) + 1.0 / 24);
  const Lanes cubic =
      (square * d) * (square * (Lanes(1.0 / 120) - square * (1.0 / 5040)) - 1.0 / 6);
  const DoubleDoubleLanes cosine_less_one =
      exact_sum(square * -0.5, quartic - product_remainder(d, d, square) * 0.5);
  return (from + from * cosine_less_one) + across * exact_sum(d, cubic);
}

/// Two spans, of which one or both are ellipses.
class ConicPair {
 public:
  ConicPair(const PlainSpan& a, const PlainSpan& b)
      : polynomials_(a, b),
        a_is_ellipse_(a.degree == PlainSpan::ellipse),
        b_is_ellipse_(b.degree == PlainSpan::ellipse) {}

  [[nodiscard]] bool is_in_range() const { return polynomials_.is_in_range(); }

  /// With S the size of an ellipse's three points, its axes add up to X <= 4S. Finding and
  /// combining them rounds by 8u^2 (4S + 4S + 4S + 5S), which is within the error of a polynomial's
  /// position.
  [[nodiscard]] Linearised at(double s, double t) const {
    const SineTable& table = sine_table();
    const DoubleDoubleLanes circle =
        cosines_and_sines(table, a_is_ellipse_ ? s : 0, b_is_ellipse_ ? t : 0);
    const DoubleDoubleLanes swapped(swap_neighbours(circle.head), swap_neighbours(circle.tail));
    const auto& [centre, u_end, v_end, unused] = polynomials_.points();
    const Lanes is_x({-1, 1, -1, 1});
    // What multiplies the cosine in x and the sine in y, and the other way round.
    const DoubleDoubleLanes direct = select(is_x, u_end, v_end) - centre;
    const DoubleDoubleLanes crossed = select(is_x, v_end, u_end) - centre;
    const Lanes extent = (abs(direct.head) + abs(crossed.head)) + polynomials_.error() * 4.0;
    const Linearised ellipses{
        side_by_side({s, s}, {t, t}), (centre + direct * circle) + crossed * swapped,
        (direct.head * swapped.head - crossed.head * circle.head) * is_x,
        safe_bound(polynomials_.error() * 3.0 + extent * (cosine_error + 2 * table.error)), extent};
    if (a_is_ellipse_ && b_is_ellipse_) return ellipses;
    const Linearised other = polynomials_.at(s, t);
    const Lanes is_ellipse(a_is_ellipse_ ? Four{-1, -1, 1, 1} : Four{1, 1, -1, -1});
    return {ellipses.at, select(is_ellipse, ellipses.position, other.position),
            if_negative(is_ellipse, ellipses.velocity, other.velocity),
            if_negative(is_ellipse, ellipses.error, other.error),
            if_negative(is_ellipse, extent, other.extent)};
  }

 private:
  static DoubleDoubleLanes select(const Lanes& test, const DoubleDoubleLanes& negative,
                                  const DoubleDoubleLanes& otherwise) {
    return {if_negative(test, negative.head, otherwise.head),
            if_negative(test, negative.tail, otherwise.tail)};
  }

  PolynomialPair polynomials_;
  bool a_is_ellipse_;
  bool b_is_ellipse_;
};

inline bool polish(const PlainSpan& a, Enclosure s, const PlainSpan& b, Enclosure t,
                   Polished& result) {
  return a.degree == PlainSpan::ellipse || b.degree == PlainSpan::ellipse
             ? polish_on<ConicPair>(a, s, b, t, result)
             : polish_on<PolynomialPair>(a, s, b, t, result);
}
