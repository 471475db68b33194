// Positions in double-double arithmetic, for rounding.

/// The heads are combined without error, so only the tails round. With S the size, and T[k] a
/// bound on the tails after k levels,
///   T[0]             <= u S
///   T[k + 1]         <= T[k] + 5 u S
///   error of level k <= u (8 T[k] + 14 u S).
/// Three levels make (22 + 62 + 102) u^2 S = 186 u^2 S, which is taken as this times S.
inline constexpr double position_error = 256 * roundoff * roundoff;

/// The position, and the last leg.
HWY_INLINE std::array<DoubleDoubleLanes, 2> de_casteljau(std::array<DoubleDoubleLanes, 4> row,
                                                         int a_degree, int b_degree,
                                                         const Lanes& parameters) {
  DoubleDoubleLanes leg;
  TRUECURVE_UNROLL for (int count = 3; count > 0; --count) {
    // A level at 0 leaves a lower degree's points as they are.
    static constexpr std::array<std::array<double, 2>, 2> factors{{{0, 0}, {1, 1}}};
    const Lanes at = count == 1 ? parameters
                                : parameters * side_by_side(factors[count <= a_degree ? 1 : 0],
                                                            factors[count <= b_degree ? 1 : 0]);
    TRUECURVE_UNROLL for (int i = 0; i < count; ++i) {
      leg = exact_sum(row[i + 1].head, -row[i].head);
      leg.tail = leg.tail + (row[i + 1].tail - row[i].tail);
      const Lanes part = leg.head * at;
      const DoubleDoubleLanes sum = exact_sum(row[i].head, part);
      row[i] = {sum.head,
                (row[i].tail + leg.tail * at) + (product_remainder(leg.head, at, part) + sum.tail)};
    }
  }
  return {row[0], leg};
}

/// Each lane's coordinate at its parameter, and the last leg of de Casteljau's algorithm, which is
/// the velocity over the degree. They are off by at most `error` and twice that.
/// The parameters are in [0, 1], but a straight line may take any.
class LaneMotion {
 public:
  LaneMotion(const PairFrame<DoubleDoubleLanes>& frame, int a_degree, double s, int b_degree,
             double t) {
    const Lanes at = side_by_side({s, s}, {t, t});
    const auto [position, leg] = de_casteljau(frame.points, a_degree, b_degree, at);
    // Outside [0, 1] the two weights of a straight line add up to more than 1. They magnify an
    // underflow too.
    const Lanes error =
        safe_bound(frame.error + frame.size * position_error) * (abs(at) + abs(at - 1.0));
    check_bound((position.head - chosen(position.head)) + position.tail, error);
    check_bound((leg.head - chosen(leg.head)) + leg.tail, error * 2.0);
    heads_ = values_of(position.head);
    tails_ = values_of(position.tail);
    leg_heads_ = values_of(leg.head);
    leg_tails_ = values_of(leg.tail);
    errors_ = values_of(error);
    sizes_ = values_of(frame.size);
  }

  [[nodiscard]] DoubleDouble position(int lane) const {
    return {heads_[lane], {tails_[lane], errors_[lane]}};
  }
  [[nodiscard]] DoubleDouble leg(int lane) const {
    return {leg_heads_[lane], {leg_tails_[lane], 2 * errors_[lane]}};
  }
  /// Within `radius` of the parameter. The second derivative is at most 4n (n - 1) S.
  [[nodiscard]] Ball velocity(int lane, int degree, double radius) const {
    const double n = degree;
    const double middle = (leg_heads_[lane] + leg_tails_[lane]) * n;
    return {middle, safe_bound((2 * roundoff * std::abs(middle)) + (2 * n * errors_[lane]) +
                               (4 * n * (n - 1) * sizes_[lane] * radius))};
  }

 private:
  Four heads_;
  Four tails_;
  Four leg_heads_;
  Four leg_tails_;
  Four errors_;
  Four sizes_;
};
