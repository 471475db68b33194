// Rounding a simple solution of two spans: one step of Newton's method, with the residual in
// double-double arithmetic. The lanes are x and y of `a`, then x and y of `b`.

/// Two curves, each at one parameter. With E the `error` and X the `extent` of a lane,
///   the position is off by at most E, and its tail is at most E / 16u,
///   the velocity is at most 3X, and is off by at most 6E + 6uX,
///   the second derivative is at most 12X.
struct Linearised {
  Lanes at;
  DoubleDoubleLanes position;
  Lanes velocity;
  Lanes error;
  Lanes extent;
};

/// Two polynomial spans, in no local frame: only the error of a position grows with the distance
/// from the origin, and that has bits to spare.
class PolynomialPair {
 public:
  PolynomialPair(const PlainSpan& a, const PlainSpan& b)
      : a_degree_(a.degree), b_degree_(b.degree) {
    TRUECURVE_UNROLL for (int i = 0; i < 4; ++i)
        points_[i] = {side_by_side(a.high[i], b.high[i]), side_by_side(a.low[i], b.low[i])};
    const auto& [p0, p1, p2, p3] = points_;
    const Lanes greatest = max(max(p0.head, p1.head), max(p2.head, p3.head));
    const Lanes least = min(min(p0.head, p1.head), min(p2.head, p3.head));
    const Lanes size = max(greatest, -least);
    const Lanes radius = side_by_side({a.radius, a.radius}, {b.radius, b.radius});
    error_ = radius + size * position_error;
    extent_ = (greatest - least) + (size * roundoff + radius) * 2.0;
    is_in_range_ =
        where_less(size + radius, 0x1p400) == all_lanes && where_less(0x1p-150, extent_) != 0;
  }

  /// Whether no product overflows, and the allowance for underflow leaves enough bits.
  [[nodiscard]] bool is_in_range() const { return is_in_range_; }
  [[nodiscard]] const std::array<DoubleDoubleLanes, 4>& points() const { return points_; }
  /// That of the points, and `position_error` times their size.
  [[nodiscard]] const Lanes& error() const { return error_; }

  /// The parameters are in [0, 1], but a straight line may take any. Its two weights then add up to
  /// more than 1, and magnify the error.
  [[nodiscard]] Linearised at(double s, double t) const {
    const Lanes parameters = side_by_side({s, s}, {t, t});
    const auto [position, leg] = de_casteljau(points_, a_degree_, b_degree_, parameters);
    const double a_degree = a_degree_;
    const double b_degree = b_degree_;
    return {parameters, position,
            (leg.head + leg.tail) * side_by_side({a_degree, a_degree}, {b_degree, b_degree}),
            safe_bound(error_) * (abs(parameters) + abs(parameters - 1.0)), extent_};
  }

 private:
  std::array<DoubleDoubleLanes, 4> points_;
  Lanes error_;
  Lanes extent_;
  int a_degree_;
  int b_degree_;
  bool is_in_range_;
};

/// In the first lane of each half, the cross product of that half's vectors. Its negative is next.
HWY_INLINE Lanes cross_in_halves(const Lanes& a, const Lanes& b) {
  const Lanes products = a * swap_neighbours(b);
  return products - swap_neighbours(products);
}

/// The double that every value within `error` of head + tail rounds to, or else NaN. Rounding keeps
/// order, so the ends decide. `error` must also cover 2u |tail|.
HWY_INLINE Lanes nearest_in_lanes(const Lanes& head, const Lanes& tail, const Lanes& error) {
  const Lanes lower = head + (tail - error);
  const Lanes upper = head + (tail + error);
  return if_negative((upper - lower) - DBL_MIN, lower, Polished::unknown);
}

/// Newton's step for F(s, t) = a(s) - b(t), from where the curves are linearised.
///   V, W   the computed velocities of `a` and of `b`
///   D      V x W as computed, off by at most 2u (|Vx Wy| + |Vy Wx|)
///   r      bounds each part of a move d from there, and is at most 2^-6
///
/// By Taylor's theorem, F(d) = F~ + V ds - W dt + R. Into the `noise` e of each coordinate go
///   E + 6X r^2 + (6E + 6uX) r     from each curve: the bound on R,
///   2u |tail| + 2u |F~|           the roundings of F~,
///   2u |F~| + 6uX r               those of the numerators and of D, as if they were part of R.
/// That is at most 2E + 6X r (r + 2u) for each curve, and 4u |F~|. So the map
///   G(d) = d + (W x F(d), V x F(d)) / D
/// takes every such d to within (|Wx| ey + |Wy| ex) / |D| + u |step| of the step in s, and likewise
/// in t. A solution is a fixed point of G, so it is that near too.
class NewtonStep {
 public:
  explicit NewtonStep(const Linearised& curves)
      : curves_(curves), other_velocity_(swap_halves(curves.velocity)) {
    const auto& [head, tail] = curves.position;
    residual_ = (head - swap_halves(head)) + (tail - swap_halves(tail));
    determinant_ = cross_in_halves(curves.velocity, other_velocity_);
    step_ = chosen(cross_in_halves(other_velocity_, residual_) / determinant_);
  }

  /// For a solution that is known to be within `radius` of the parameters.
  [[nodiscard]] Polished finish(const Lanes& radius) const {
    const Lanes own =
        curves_.error * 2.0 + (curves_.extent * 6.0) * (radius * (radius + 2 * roundoff));
    const Lanes noise = safe_bound((own + swap_halves(own)) + abs(residual_) * (4 * roundoff));
    check_bound(residual_, noise);
    const Lanes shares = abs(other_velocity_) * swap_neighbours(noise);
    // Three more units of the step cover its products with the velocities, and the ends' roundings.
    const Lanes error =
        safe_bound(safe_bound(shares + swap_neighbours(shares)) * (Lanes(1.0) / abs(determinant_)) +
                   abs(step_) * (4 * roundoff));
    const Lanes tail = curves_.position.tail + curves_.velocity * step_;
    const Lanes tail_error =
        safe_bound((noise + abs(tail) * (4 * roundoff)) + abs(curves_.velocity) * error);
    return {values_of(nearest_in_lanes(curves_.at, step_, error)),
            values_of(nearest_in_lanes(curves_.position.head, tail, tail_error)),
            values_of(curves_.at), values_of(step_), values_of(error)};
  }

  /// For a guess. If `finish` then gives steps and errors that add up to less than this, G maps the
  /// box of that radius into itself. It has a fixed point by Brouwer's theorem, and that is a
  /// solution, as V x W is then not zero.
  [[nodiscard]] Lanes trial_radius() const {
    return (abs(step_) + swap_halves(abs(step_))) * 2.0 + 0x1p-60;
  }

 private:
  const Linearised& curves_;
  Lanes other_velocity_;
  Lanes residual_;
  Lanes determinant_;
  Lanes step_;
};

/// One step is enough, unless the curves cross at a small angle. False if that is no use.
template <class Pair>
TRUECURVE_FLATTEN HWY_NOINLINE bool polish_on(const PlainSpan& a, Enclosure s, const PlainSpan& b,
                                              Enclosure t, Polished& result) {
  const Pair pair(a, b);
  double width = (s.upper - s.lower) + (t.upper - t.lower);
  if (!pair.is_in_range() || !(width < 0x1p-7)) return false;
  while (true) {
    const Linearised curves = pair.at(middle_of(s), middle_of(t));
    result = NewtonStep(curves).finish(safe_bound(width));
    if (result.is_complete() || !(result.errors[0] + result.errors[2] > 0x1p-76)) return true;
    for (const auto& [range, side] : {std::pair{&s, 0}, std::pair{&t, 1}}) {
      const Ball narrower = result.parameter(side).narrow();
      *range = {std::max(range->lower, narrower.lower()), std::min(range->upper, narrower.upper())};
    }
    const double before = std::exchange(width, (s.upper - s.lower) + (t.upper - t.lower));
    if (!(0 < width && width < before / 4)) return true;
  }
}
