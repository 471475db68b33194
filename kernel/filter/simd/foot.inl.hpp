// The nearest point of a polynomial span `b` to the point `a`, which is the frame's origin. It is
// an end, or a root at which b . b' turns positive: the foot of a perpendicular.

class FootSearch {
 public:
  static constexpr double least_width = 0x1p-14;

  /// If the ends are known to tie, the start stands for both.
  FootSearch(const PairFrame<Lanes>& frame, int degree, bool ends_tie)
      : curve_(PowerForms<Lanes>(frame, 1, degree).curve<3>(PowerForms<Lanes>::b)),
        stationary_(dot(curve_, SeriesVector<2>{derivative(curve_.x), derivative(curve_.y)})) {
    const Balls ends = squared_distances_of_ends(frame);
    offer(ends[0], place_at(SpanEnd::start));
    if (!ends_tie) offer(ends[2], place_at(SpanEnd::finish));
  }

  std::optional<LaneSet> settle(const Ranges& ranges) {
    const Series<5> local = on_ranges(stationary_, ranges);
    const Signs<5> signs(local);
    if (signs.is_noise()) return std::nullopt;
    const LaneSet minima = signs.one_root() & signs.negative_at_start();
    if (minima == 0) return signs.open();
    const LaneRoots roots = enclose_roots(local, ranges.width, signs.crossing(), minima);
    const Lanes z = chosen(z_at(ranges, roots.x));
    const Balls distances =
        squared_distances(z, ranges.width * roots.radius * 2.0 + 4 * roundoff, roots.proved);
    for (LaneSet rest = roots.proved; rest != 0;) {
      const int lane = take_lane(rest);
      offer(distances[lane], {roots.bounds(ranges, lane)});
    }
    return signs.open() | (minima & ~roots.proved);
  }

  /// The candidate that is proved nearer than all others, if one is.
  [[nodiscard]] const Place* winner() const { return best_.upper < others_ ? &place_ : nullptr; }

  /// Half the second derivative of the squared distance in t, which is 4 times that in z.
  [[nodiscard]] Ball curvature(double t, double radius) const {
    return Balls(values_near(derivative(stationary_), (2 * t) - 1, (2 * radius) + roundoff), 1)[0] *
           4.0;
  }

 private:
  /// The start's is in the first two lanes, and the finish's in the others.
  static Balls squared_distances_of_ends(const PairFrame<Lanes>& frame) {
    const auto of_span = [](const Lanes& first, const Lanes& second) HWY_ATTR {
      return if_negative(Lanes(Four{-1, -1, 1, 1}), swap_halves(first), second);
    };
    const Series<0> offsets = with_error<0>(std::array{of_span(frame.points[0], frame.points[3])},
                                            of_span(frame.error, frame.error));
    const Series<0> squares = offsets * offsets;
    return {squares + Series<0>{{swap_neighbours(squares.terms[0])},
                                swap_neighbours(squares.size),
                                swap_neighbours(squares.error)},
            all_lanes};
  }

  [[nodiscard]] Balls squared_distances(const Lanes& z, const Lanes& radius, LaneSet used) const {
    const SeriesVector<0> offset{values_near(curve_.x, z, radius),
                                 values_near(curve_.y, z, radius)};
    return {dot(offset, offset), used};
  }

  void offer(const Ball& squared_distance, const Place& place) {
    const Enclosure offered{squared_distance.lower(), squared_distance.upper()};
    others_ = std::min(others_, std::max(offered.lower, best_.lower));
    if (offered.lower < best_.lower) {
      best_ = offered;
      place_ = place;
    }
  }

  SeriesVector<3> curve_;
  Series<5> stationary_;
  Place place_;
  Enclosure best_{Box::infinity, Box::infinity};
  double others_ = Box::infinity;  ///< At most the squared distance of every other candidate.
};

/// Holds the span less the point in its last two lanes. False when they are too large or small.
HWY_INLINE bool load_offsets(const PlainSpan& point, const PlainSpan& span,
                             PairFrame<Lanes>& frame) {
  if (!frame.load(point, span)) return false;
  if (point.radius == 0) return true;
  for (Lanes& offset : frame.points) offset = offset - swap_halves(offset);
  frame.size = frame.size + swap_halves(frame.size);
  frame.error = (frame.error + swap_halves(frame.error)) + frame.size * roundoff;
  return true;
}

/// A span at one parameter, as seen from a point, in double-double arithmetic and in no local
/// frame. The lanes are x, y, x, y.
class FootMotion {
 public:
  using Precise = Series<0, DoubleDoubleLanes>;

  FootMotion(const PlainSpan& point, const PlainSpan& span, const Place& place, double t)
      : degree_(span.degree) {
    const auto control = [](const PlainSpan& from, int i) -> DoubleDoubleLanes {
      return {side_by_side(from.high[i], from.high[i]), side_by_side(from.low[i], from.low[i])};
    };
    const std::array row{control(span, 0), control(span, 1), control(span, 2), control(span, 3)};
    size_ = max(max(abs(row[0].head), abs(row[1].head)), max(abs(row[2].head), abs(row[3].head))) +
            span.radius;
    error_ = size_ * position_error + span.radius;
    if (place.end == SpanEnd::neither) {
      const auto [position, leg] = de_casteljau(row, degree_, degree_, t);
      check_bound((position.head - chosen(position.head)) + position.tail, safe_bound(error_));
      check_bound((leg.head - chosen(leg.head)) + leg.tail, safe_bound(error_ * 2.0));
      position_ = position;
      leg_ = exact_sum(leg.head, leg.tail);
    } else {
      position_ = control(span, place.end == SpanEnd::start ? 0 : 3);
      leg_ = DoubleDoubleLanes(0.0);
    }
    const Precise offset =
        with_error<0>(std::array{exact_sum(position_.head, position_.tail)}, error_) -
        with_error<0>(std::array{control(point, 0)}, point.radius);
    products_ = dot_in_halves(tightened(offset));
  }

  /// Whether no product has overflowed.
  [[nodiscard]] bool is_finite() const { return where_less(products_.size, 0x1p900) == all_lanes; }

  /// Half the derivative of the squared distance, over the degree.
  [[nodiscard]] Ball slope() const {
    const Series<0> rough = narrowed(products_);
    return {values_of(rough.terms[0])[2], values_of(safe_bound(rough.error))[2]};
  }

  /// The rounded distance, or NaN, at a place whose squared distance a is within `drift` of this
  /// one's. With r the rounded root of the head, x the computed a - r^2 and e its error,
  ///   sqrt(a) - r   =  (a - r^2) / 2r - (sqrt(a) - r)^2 / 2r
  ///   |sqrt(a) - r| <= (|x| + e) / r.
  /// Forming x rounds by u (2 |x| + |tail|). Dividing it, and rounding the result, add 4u |x|.
  [[nodiscard]] double distance(double drift) const {
    const auto& [head, tail] = products_.terms[0];
    const Lanes root = chosen(sqrt(abs(head)));
    const Lanes square = root * root;
    const Lanes excess = ((head - square) - product_remainder(root, root, square)) + tail;
    const Lanes error =
        safe_bound((products_.error + abs(tail) * roundoff) + abs(excess) * (6 * roundoff) + drift);
    check_bound(excess, error);
    const Lanes half_inverse = Lanes(0.5) / root;
    const Lanes gap = (abs(excess) + error) * (half_inverse * 2.0);
    return values_of(nearest_in_lanes(root, excess * half_inverse,
                                      safe_bound((error + gap * gap) * half_inverse)))[0];
  }

  /// The rounded coordinates after a step of at most `radius`, or NaN. The last leg is the velocity
  /// over the degree n, and the second derivative is at most 4n (n - 1) S.
  [[nodiscard]] Four coordinates(const Ball& step, double radius) const {
    const double n = degree_;
    const Series<0> velocity = with_error<0>(
        std::array{leg_.head * n},
        (abs(leg_.head) * (2 * roundoff) + error_ * 2.0 + size_ * (4 * (n - 1) * radius)) * n);
    const Series<0> tail =
        with_error<0>(std::array{position_.tail}, error_) +
        velocity * with_error<0>(std::array{Lanes(step.middle())}, step.radius());
    return values_of(nearest_in_lanes(position_.head, tail.terms[0],
                                      safe_bound(tail.error + tail.size * (2 * roundoff))));
  }

 private:
  /// The offset's square in the first two lanes, and its product with the leg in the others.
  [[nodiscard]] Precise dot_in_halves(const Precise& offset) const {
    const Lanes first_half(Four{-1, -1, 1, 1});
    const DoubleDoubleLanes factor{if_negative(first_half, offset.terms[0].head, leg_.head),
                                   if_negative(first_half, offset.terms[0].tail, leg_.tail)};
    const Precise terms =
        offset *
        with_error<0>(std::array{factor}, if_negative(first_half, offset.error, error_ * 2.0));
    const auto& [head, tail] = terms.terms[0];
    return terms + Precise{{DoubleDoubleLanes{swap_neighbours(head), swap_neighbours(tail)}},
                           swap_neighbours(terms.size),
                           swap_neighbours(terms.error)};
  }

  int degree_;
  Lanes size_;
  Lanes error_;  ///< Of the position. That of the leg is at most twice this.
  DoubleDoubleLanes position_;
  DoubleDoubleLanes leg_;
  Precise products_;
};

TRUECURVE_FLATTEN inline bool foot(const PlainSpan& point, const PlainSpan& span, bool ends_tie,
                                   Foot& result) {
  PairFrame<Lanes> frame;
  // Below this size the allowance for underflow would leave too few bits to round.
  if (!load_offsets(point, span, frame) || frame.scale > 0x1p180) return false;
  FootSearch search(frame, span.degree, ends_tie);
  if (!search_roots(search, Ranges::of_unit_interval()) || !search.winner()) return false;

  const Place& place = result.place = *search.winner();
  const double t = middle_of(place.bounds);
  const FootMotion motion(point, span, place, t);
  if (!motion.is_finite()) return false;
  double drift = 0;
  if (place.end == SpanEnd::neither) {
    // One interval Newton step. The squared distance is stationary at the root, so it is known at
    // once to second order.
    const double radius = radius_about(place.bounds, t);
    const double unit = 1 / frame.scale;
    const Ball curvature = search.curvature(t, radius) * (unit * unit);
    result.parameter = {t, motion.slope() * -span.degree / curvature};
    drift = curvature.magnitude() * radius * radius;
    const Four coordinates = motion.coordinates(result.parameter.tail, radius);
    result.coordinates = {coordinates[x_axis], coordinates[y_axis]};
  } else {
    result.parameter = {t, {}};
    result.coordinates = span.end(place.end);
  }
  result.distance = motion.distance(drift);
  return true;
}
