#include "kernel/filter/rounding.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/filter/double_double_span.hpp"
#include "kernel/filter/simd/routes.hpp"
#include "predicates/polynomial/blossom.hpp"

namespace truecurve::detail {
namespace {

using DoubleDoublePoint = std::array<DoubleDouble, 2>;

DoubleDoublePoint position_at(const FilterSpan& span, const LocalFrame& frame, double at) {
  DoubleDoubleRow row;
  const auto value_of_row = [&] {
    return blossom(std::span(row).first(span.degree + 1), at, at, 0);
  };
  DoubleDoublePoint position;
  for (const Axis axis : axes) {
    load_coordinates(span, frame, axis, row);
    position[axis] = value_of_row();
  }
  if (!span.weighted) return position;
  load_weights(span, row);
  const DoubleDouble total = value_of_row();
  return {position[x_axis] / total, position[y_axis] / total};
}

bool refine_in_lanes(const FilterSpan& a, const Enclosure& s, const FilterSpan& b,
                     const Enclosure& t, Refinement& result) {
  Polished polished;  // NOLINT(*-member-init)
  if (!PlainSpan::can_hold(a) || !PlainSpan::can_hold(b) ||
      !vector_routes().polish(PlainSpan(a), s, PlainSpan(b), t, polished))
    return false;
  result.parameters = {polished.parameter(0), polished.parameter(1)};
  for (const Axis axis : axes) {
    for (const double value : {polished.coordinates[axis], polished.coordinates[2 + axis]}) {
      if (!std::isnan(value)) result.coordinates[axis] = value;
    }
  }
  return true;
}

/// Interval Newton steps, with their residuals in double-double arithmetic. One is enough, unless
/// the curves cross at a small angle.
void refine_simple(const FilterSpan& a, const Enclosure& s_range, const FilterSpan& b,
                   const Enclosure& t_range, Refinement& result) {
  const auto frame = LocalFrame::around(a, b);
  if (!frame) return;
  const double s = middle_of(s_range);
  const double t = middle_of(t_range);
  const DoubleDoublePoint on_a = position_at(a, *frame, s);
  const DoubleDoublePoint on_b = position_at(b, *frame, t);
  const BallVector velocity = jet_of(LocalCurve(a, *frame), s, s_range).velocity;
  const BallVector b_velocity = jet_of(LocalCurve(b, *frame), t, t_range).velocity;
  const Correction step = newton_correction(
      {(on_a[x_axis] - on_b[x_axis]).narrow(), (on_a[y_axis] - on_b[y_axis]).narrow()}, velocity,
      b_velocity);
  result.parameters = {DoubleDouble{s, step.s}, DoubleDouble{t, step.t}};
  for (const Axis axis : axes) {
    const Ball moved = (axis == x_axis ? velocity.x : velocity.y) * step.s;
    result.coordinates[axis] =
        round_coordinate({on_a[axis].head, on_a[axis].tail + moved}, *frame, axis);
  }
  if (step.s.radius() + step.t.radius() < 0x1p-76) return;
  const auto within = [](const Enclosure& range, const Ball& ball) {
    return Enclosure{std::max(range.lower, ball.lower()), std::min(range.upper, ball.upper())};
  };
  const Enclosure next_s = within(s_range, Ball(s) + step.s);
  const Enclosure next_t = within(t_range, Ball(t) + step.t);
  const auto width = [](const Enclosure& range) { return range.upper - range.lower; };
  if (width(next_s) + width(next_t) < (width(s_range) + width(t_range)) / 4)
    refine_simple(a, next_s, b, next_t, result);
}

}  // namespace

Refinement refine(const FilterSpan& a, const FilterSpan& b, const Solution& solution) {
  Refinement result;
  const bool at_two_ends =
      solution.on_a.end != SpanEnd::neither && solution.on_b.end != SpanEnd::neither;
  if (solution.multiplicity == 1 && !at_two_ends &&
      !refine_in_lanes(a, solution.on_a.bounds, b, solution.on_b.bounds, result))
    refine_simple(a, solution.on_a.bounds, b, solution.on_b.bounds, result);
  for (const Axis axis : axes) {
    if (const auto x = given_coordinate(a, solution.on_a.end, axis)) result.coordinates[axis] = x;
    if (const auto x = given_coordinate(b, solution.on_b.end, axis)) result.coordinates[axis] = x;
  }
  return result;
}

}  // namespace truecurve::detail
