#include "kernel/intersect/filter/shared_ends.hpp"

#include "kernel/intersect/filter/local_curve.hpp"

namespace truecurve::detail {
namespace {

/// From an end to the control point that is `distance` along.
BallVector leg(const FilterSpan& span, SpanEnd end, int distance) {
  const int index = index_of(end, span.degree);
  return control_point(span, index + (inwards(end) * distance)) - control_point(span, index);
}

/// For spans whose boxes touch at `wall`: whether the points that round to it are exactly on one
/// line, and some point of each span is not. Rounding keeps order, so the rest are strictly off it.
bool only_touch_wall(const FilterSpan& a, const FilterSpan& b, Axis axis, double wall) {
  int reference = 0;
  while (a.points[reference].high[axis] != wall) ++reference;
  for (const FilterSpan* span : {&a, &b}) {
    bool leaves_wall = false;
    for (int i = 0; i <= span->degree; ++i) {
      if (span->points[i].high[axis] != wall) {
        leaves_wall = true;
      } else if (!same_coordinate(a, reference, *span, i, axis)) {
        return false;
      }
    }
    if (!leaves_wall) return false;
  }
  return true;
}

}  // namespace

int repeats_at(const FilterSpan& span, SpanEnd end) {
  const int index = index_of(end, span.degree);
  int count = 1;
  while (count <= span.degree && same_point(span, index, span, index + (inwards(end) * count))) {
    ++count;
  }
  return count;
}

SharedEnds::SharedEnds(const FilterSpan& a, const FilterSpan& b) : a_(&a), b_(&b) {
  if (a.domain != Domain::unit || b.domain != Domain::unit) return;
  for (const SpanEnd of_a : {SpanEnd::start, SpanEnd::finish}) {
    for (const SpanEnd of_b : {SpanEnd::start, SpanEnd::finish}) {
      if (same_point(a, index_of(of_a, a.degree), b, index_of(of_b, b.degree))) {
        ends_[count_++] = {of_a, of_b};
      }
    }
  }
}

// Branches of orders m and n with different tangents meet with multiplicity m n.
void SharedEnds::report(Solutions& found) const {
  for (const auto [of_a, of_b] : all()) {
    const int a_order = repeats_at(*a_, of_a);
    const int b_order = repeats_at(*b_, of_b);
    const bool tangents_differ =
        cross(leg(*a_, of_a, a_order), leg(*b_, of_b, b_order)).sign().has_value();
    found.push_back({place_at(of_a), place_at(of_b),
                     tangents_differ ? a_order * b_order : Solution::unknown_multiplicity,
                     nullptr});
  }
}

bool boxes_allow_only_ends(const FilterSpan& a, const FilterSpan& b) {
  if (a.domain != Domain::unit || b.domain != Domain::unit) return false;
  if (!a.is_comparable() || !b.is_comparable()) return false;
  const Box first = a.box();
  const Box second = b.box();
  const auto touch = [&](Axis axis, double max, double min) {
    return max == min && only_touch_wall(a, b, axis, max);
  };
  return touch(x_axis, first.max_x, second.min_x) || touch(x_axis, second.max_x, first.min_x) ||
         touch(y_axis, first.max_y, second.min_y) || touch(y_axis, second.max_y, first.min_y);
}

}  // namespace truecurve::detail
