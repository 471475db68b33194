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
