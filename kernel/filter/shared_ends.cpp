#include "kernel/filter/shared_ends.hpp"

#include <cmath>

#include "kernel/filter/local_curve.hpp"

namespace truecurve::detail {
namespace {

/// From an end to the control point that is `distance` along.
std::array<DoubleDouble, 2> leg(const FilterSpan& span, SpanEnd end, int distance) {
  const int index = index_of(end, span.degree);
  const auto along = [&](Axis axis) {
    const auto at = [&](int i) {
      return DoubleDouble{span.points[i].high[axis], {low_part(span, i, axis), span.radius}};
    };
    return at(index + (inwards(end) * distance)) - at(index);
  };
  return {along(x_axis), along(y_axis)};
}

/// For spans whose boxes touch where one coordinate is `line`: whether the control points that
/// round to that value all have exactly the same one, and each span has a point that does not.
/// Rounding is monotonic, so those other points are strictly to one side.
bool only_touch_line(const FilterSpan& a, const FilterSpan& b, Axis axis, double line) {
  int reference = 0;
  while (a.points[reference].high[axis] != line) ++reference;
  for (const FilterSpan* span : {&a, &b}) {
    bool leaves_line = false;
    for (int i = 0; i <= span->degree; ++i) {
      if (span->points[i].high[axis] != line) {
        leaves_line = true;
      } else if (!same_coordinate(a, reference, *span, i, axis)) {
        return false;
      }
    }
    if (!leaves_line) return false;
  }
  return true;
}

/// The vectors from an end of a span to its other control points, the far end last.
class Fan {
 public:
  Fan(const PlainSpan& span, SpanEnd end, int repeats)  // NOLINT(*-member-init)
      : error_(4 * span.radius),
        is_exact_(span.radius == 0),
        known_zeros_(repeats - 1 + (end == SpanEnd::start ? 0 : 3 - span.degree)) {
    const int from = end == SpanEnd::start ? 0 : 3;
    for (int k = 0; k < 3; ++k) {
      const int to = from + (inwards(end) * (k + 1));
      const auto along = [&](Axis axis) {
        return (Approx(span.high[to][axis]) - span.high[from][axis]) +
               (Approx(span.low[to][axis]) - span.low[from][axis]);
      };
      x_[k] = along(x_axis);
      y_[k] = along(y_axis);
    }
  }

  [[nodiscard]] PlainSpan::Pair vector(int k) const { return {value_of(x_[k]), value_of(y_[k])}; }

  /// Whether each vector that is not zero has a positive dot product with (x, y).
  [[nodiscard]] bool all_point_along(double x, double y) const {
    bool rises = true;
    for (int k = 0; k < 3; ++k) {
      rises &= height(k, x, y).is_positive() ||
               (k < 2 && (is_exact_ ? vector(k) == PlainSpan::Pair{} : k < known_zeros_));
    }
    return rises;
  }

  /// The first that is not known to be zero.
  [[nodiscard]] PlainSpan::Pair tangent() const { return vector(known_zeros_); }

  /// Whether the span goes along (x, y) as far as `joint_reach`. With h its control points'
  /// heights, the height at r is at least n r ((1 - r)^2 h1 - r (|h2| + |h3|)).
  [[nodiscard]] bool starts_along(double x, double y) const {
    const Ball first = height(known_zeros_, x, y);
    return first.lower() >
           2 * joint_reach * (height(1, x, y).magnitude() + height(2, x, y).magnitude());
  }

 private:
  /// Each of the dot product's two terms meets four roundings.
  [[nodiscard]] Ball height(int k, double x, double y) const {
    const Approx first = x_[k] * x;
    const Approx second = y_[k] * y;
    return {first + second,
            safe_bound((4 * roundoff * (std::abs(value_of(first)) + std::abs(value_of(second)))) +
                       (error_ * (std::abs(x) + std::abs(y))))};
  }

  std::array<Approx, 3> x_;
  std::array<Approx, 3> y_;
  double error_;  ///< What the low parts add.
  bool is_exact_;
  int known_zeros_;  ///< How many of the first vectors are zero.
};

/// Across the line that roughly bisects the angle between two vectors, towards the first.
PlainSpan::Pair across_bisector(const PlainSpan::Pair& a, const PlainSpan::Pair& b) {
  const double a_length = std::sqrt((a[x_axis] * a[x_axis]) + (a[y_axis] * a[y_axis]));
  const double b_length = std::sqrt((b[x_axis] * b[x_axis]) + (b[y_axis] * b[y_axis]));
  return {(a[x_axis] * b_length) - (b[x_axis] * a_length),
          (a[y_axis] * b_length) - (b[y_axis] * a_length)};
}

bool fans_are_separated(const Fan& first, const Fan& second) {
  const auto separates = [&](int k) {
    const auto [x, y] = across_bisector(first.vector(k), second.vector(k));
    return first.all_point_along(x, y) && second.all_point_along(-x, -y);
  };
  return separates(2) || separates(0);
}

}  // namespace

bool separated_at(const PlainSpan& a, const PlainSpan& b, const SharedEnd& end) {
  const auto fan = [](const PlainSpan& span, SpanEnd at) {
    const int index = index_of(at, span.degree);
    int repeats = 1;
    while (span.radius != 0 && repeats < span.degree &&
           span.high[index + (inwards(at) * repeats)] == span.high[index])
      ++repeats;
    return Fan(span, at, repeats);
  };
  return fans_are_separated(fan(a, end.of_a), fan(b, end.of_b));
}

bool separated_at(const FilterSpan& a, const FilterSpan& b, const SharedEnd& end) {
  return std::max(a.degree, b.degree) <= PlainSpan::max_degree &&
         fans_are_separated({PlainSpan(a), end.of_a, repeats_at(a, end.of_a)},
                            {PlainSpan(b), end.of_b, repeats_at(b, end.of_b)});
}

bool separated_near(const PlainSpan& a, const PlainSpan& b, const SharedEnd& end) {
  const Fan first(a, end.of_a, 1);
  const Fan second(b, end.of_b, 1);
  const auto [x, y] = across_bisector(first.tangent(), second.tangent());
  return first.starts_along(x, y) && second.starts_along(-x, -y);
}

int repeats_at(const FilterSpan& span, SpanEnd end) {
  const int index = index_of(end, span.degree);
  int count = 1;
  while (count <= span.degree && same_point(span, index, span, index + (inwards(end) * count))) {
    ++count;
  }
  return count;
}

SharedEnds::SharedEnds(const FilterSpan& a, const FilterSpan& b) {
  if (a.domain != Domain::unit || b.domain != Domain::unit) return;
  for (const SharedEnd& ends : pairs_of_ends) {
    if (same_point(a, index_of(ends.of_a, a.degree), b, index_of(ends.of_b, b.degree)))
      ends_[count_++] = ends;
  }
}

void SharedEnds::report(Solutions& found) const {
  for (const auto [of_a, of_b] : all())
    found.push_back({place_at(of_a), place_at(of_b), Solution::unknown_multiplicity, nullptr});
}

// Branches of orders m and n with different tangents meet with multiplicity m n.
int multiplicity_at(const FilterSpan& a, const FilterSpan& b, const SharedEnd& end) {
  const int a_order = repeats_at(a, end.of_a);
  const int b_order = repeats_at(b, end.of_b);
  const auto [a_x, a_y] = leg(a, end.of_a, a_order);
  const auto [b_x, b_y] = leg(b, end.of_b, b_order);
  const bool tangents_differ = (a_x * b_y - a_y * b_x).narrow().sign().has_value();
  return tangents_differ ? a_order * b_order : Solution::unknown_multiplicity;
}

bool boxes_allow_only_ends(const FilterSpan& a, const FilterSpan& b) {
  if (a.domain != Domain::unit || b.domain != Domain::unit) return false;
  if (!a.is_comparable() || !b.is_comparable()) return false;
  const Box first = a.box();
  const Box second = b.box();
  const auto touch = [&](Axis axis, double max, double min) {
    return max == min && only_touch_line(a, b, axis, max);
  };
  return touch(x_axis, first.max_x, second.min_x) || touch(x_axis, second.max_x, first.min_x) ||
         touch(y_axis, first.max_y, second.min_y) || touch(y_axis, second.max_y, first.min_y);
}

}  // namespace truecurve::detail
