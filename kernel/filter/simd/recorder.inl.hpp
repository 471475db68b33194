// From solutions in lanes to the list of crossings.

/// In the lanes that are `proved`, a solution lies within `radius` of (s, t), if t is in [0, 1].
struct Solved {
  Lanes s;
  Lanes t;
  Lanes radius;
  LaneSet proved;
};

class Recorder {
 public:
  Recorder(Domain of_a, Crossings& crossings)
      : first_(of_a == Domain::line ? -Box::infinity : 0),
        last_(of_a == Domain::unit ? 1 : Box::infinity),
        crossings_(crossings) {}

  /// For ranges with one simple root each. Returns the wanted lanes that stay open.
  LaneSet record(const Solved& solved, const Ranges& ranges, LaneSet wanted) {
    const Lanes s_lower = solved.s - solved.radius;
    const Lanes s_upper = solved.s + solved.radius;
    const Lanes t_lower = solved.t - solved.radius;
    const Lanes t_upper = solved.t + solved.radius;
    const LaneSet proved = wanted & solved.proved & where_less(ranges.start, t_lower) &
                           where_less(t_upper, ranges.start + ranges.width);
    const LaneSet outside = proved & (where_less(s_upper, first_) | where_less(last_, s_lower));
    const LaneSet inside = proved & where_less(first_, s_lower) & where_less(s_upper, last_) &
                           where_less(solved.radius, 0x1p-32);
    const std::array<Four, 4> bounds{values_of(s_lower), values_of(s_upper), values_of(t_lower),
                                     values_of(t_upper)};
    for (LaneSet rest = inside; rest != 0;) {
      const int lane = take_lane(rest);
      crossings_.add({bounds[0][lane], bounds[1][lane]}, {bounds[2][lane], bounds[3][lane]});
    }
    return wanted & ~(inside | outside);
  }

 private:
  double first_;
  double last_;
  Crossings& crossings_;
};
