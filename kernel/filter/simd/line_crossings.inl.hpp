// A straight span against a polynomial one, in doubles: the roots of the signed distance.

/// The control points of `b`, one in each lane, measured across and along `a` from its start. Each
/// measure is a distance times the length of `a`.
struct LineFrame {
  Lanes across;
  Lanes along;
  Lanes error;  ///< Of either.
  double square;
  double square_error;

  /// False for sizes that would need scaling, which are left to other routes.
  bool load(const PlainSpan& a, const PlainSpan& b) {
    using Pairs = std::array<PlainSpan::Pair, 4>;
    const auto offsets = [](const Pairs& points, const Pairs& from, Axis axis) HWY_ATTR {
      return side_by_side({points[0][axis], points[1][axis]}, {points[2][axis], points[3][axis]}) -
             from[0][axis];
    };
    Lanes x = offsets(b.high, a.high, x_axis);
    Lanes y = offsets(b.high, a.high, y_axis);
    Lanes dx = Lanes(a.high[1][x_axis]) - a.high[0][x_axis];
    Lanes dy = Lanes(a.high[1][y_axis]) - a.high[0][y_axis];
    // Each offset rounds twice, and the low parts add at most this.
    const double moved = 4 * (a.radius + b.radius);
    if (moved != 0) {
      x = x + offsets(b.low, a.low, x_axis);
      y = y + offsets(b.low, a.low, y_axis);
      dx = dx + (Lanes(a.low[1][x_axis]) - a.low[0][x_axis]);
      dy = dy + (Lanes(a.low[1][y_axis]) - a.low[0][y_axis]);
    }
    across = dx * y - dy * x;
    along = dx * x + dy * y;
    const Lanes length = abs(dx) + abs(dy);
    const Lanes distance = abs(x) + abs(y);
    // Two roundings in each factor, and two more.
    error = length * distance * (6 * roundoff) + (length + distance + 2 * moved) * moved;
    const Lanes squares = dx * dx + dy * dy;
    square = values_of(squares)[0];
    square_error = values_of(squares * (6 * roundoff) + (length + moved) * (2 * moved))[0];
    check_bound(squares, safe_bound(square_error));
    return where_less(length + distance + moved, 0x1p100) == all_lanes && square > 0x1p-200 &&
           square > 2 * square_error;
  }

  /// Whether all points are on one side of `a`, or beyond one of its ends.
  [[nodiscard]] bool is_apart(Domain domain) const {
    const Lanes bound = safe_bound(error);
    check_bound(across, bound);
    check_bound(along, bound);
    // Each sum below reaches bit 4 only for a full set, so that there is one branch to predict.
    LaneSet full = (where_less(bound, across) + 1) | (where_less(across, -bound) + 1);
    if (domain != Domain::line) full |= where_less(along, -bound) + 1;
    if (domain == Domain::unit)
      full |= where_less(safe_bound(bound + (square + square_error)), along) + 1;
    return full > all_lanes;
  }

  /// A measure as a polynomial in z = 2t - 1. The weights of one point add up to at most 1.5, and
  /// each share meets at most four roundings.
  [[nodiscard]] Series<3> power_form(const Lanes& measure, int degree) const {
    std::array<Lanes, 4> shares;
    TRUECURVE_UNROLL for (int i = 0; i < 4; ++i) shares[i] =
        spread(measure, i) * Lanes(basis_in_powers[degree][i]);
    const Lanes terms = (shares[0] + shares[1]) + (shares[2] + shares[3]);
    const Four errors = values_of(error + abs(measure) * (4 * roundoff));
    return with_error<3>(
        std::array{spread(terms, 0), spread(terms, 1), spread(terms, 2), spread(terms, 3)},
        1.5 * ((errors[0] + errors[1]) + (errors[2] + errors[3])));
  }
};

class LineSearch {
 public:
  static constexpr double least_width = 0x1p-14;

  LineSearch(const LineFrame& frame, int degree, Domain domain, Crossings& crossings)
      : frame_(frame),
        degree_(degree),
        across_(frame.power_form(frame.across, degree)),
        recorder_(domain, crossings) {}

  std::optional<LaneSet> settle(const Ranges& ranges) {
    const Series<3> distance = on_ranges(across_, ranges);
    const Signs<3> signs(distance);
    const LaneSet open = signs.open();
    if (signs.is_noise()) return std::nullopt;
    if (signs.one_root() == 0) return open;
    const LaneRoots roots =
        enclose_roots(distance, ranges.width, signs.crossing(), signs.one_root());
    return open | recorder_.record(solved(roots, ranges), ranges, signs.one_root());
  }

 private:
  /// The parameter on `a` is s = n / d, with n the measure along it and d its squared length. With
  /// errors en and ed, and d > 2 ed,
  ///   |s - s~| <= (en + |s~| ed) / (d - ed) <= 2 (en + |s~| ed) / d.
  /// All that is rounded after that moves s and t by less than 4u (|s| + 1).
  [[nodiscard]] Solved solved(const LaneRoots& roots, const Ranges& ranges) const {
    const Lanes t_radius = ranges.width * roots.radius;
    const Series<0> along =
        values_near(frame_.power_form(frame_.along, degree_), chosen(z_at(ranges, roots.x)),
                    t_radius * 2.0 + 4 * roundoff);
    const double inverse = 1 / frame_.square;
    const Lanes s = along.terms[0] * inverse;
    const Lanes moved = safe_bound(along.error + abs(s) * frame_.square_error) * (2 * inverse);
    return {s, ranges.start + ranges.width * roots.x,
            safe_bound(moved + t_radius + (abs(s) + 1.0) * (4 * roundoff)), roots.proved};
  }

  const LineFrame& frame_;
  int degree_;
  Series<3> across_;
  Recorder recorder_;
};
