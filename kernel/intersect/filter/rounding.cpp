#include "kernel/intersect/filter/rounding.hpp"

#include "kernel/intersect/filter/wide_span.hpp"
#include "kernel/lanes/routes.hpp"

namespace truecurve::detail {
namespace {

using WidePoint = std::array<Wide, 2>;

/// De Casteljau's algorithm, in place.
Wide evaluate_wide(WideRow& row, int degree, double at) {
  for (int count = degree; count > 0; --count) {
    for (int i = 0; i < count; ++i) row[i] = row[i] + (row[i + 1] - row[i]) * at;
  }
  return row[0];
}

WidePoint position_at(const FilterSpan& span, const LocalFrame& frame, double at) {
  WideRow row;
  WidePoint position;
  for (const Axis axis : axes) {
    load_coordinates(span, frame, axis, row);
    position[axis] = evaluate_wide(row, span.degree, at);
  }
  if (!span.weighted) return position;
  load_weights(span, row);
  const Wide total = evaluate_wide(row, span.degree, at);
  return {position[x_axis] / total, position[y_axis] / total};
}

std::optional<Motions> motions_of(const FilterSpan& a, const Enclosure& s, const FilterSpan& b,
                                  const Enclosure& t) {
  if (PlainSpan::can_hold(a) && PlainSpan::can_hold(b))
    return vector_routes().motions(PlainSpan(a), s, PlainSpan(b), t);
  const auto frame = LocalFrame::around(a, b);
  if (!frame) return std::nullopt;
  return Motions{*frame,
                 {position_at(a, *frame, middle_of(s)), position_at(b, *frame, middle_of(t))},
                 {jet_of(LocalCurve(a, *frame), middle_of(s), s).velocity,
                  jet_of(LocalCurve(b, *frame), middle_of(t), t).velocity}};
}

/// One interval Newton step, with its residual in double-double arithmetic.
void refine_simple(const FilterSpan& a, const FilterSpan& b, const Solution& solution,
                   Refinement& result) {
  const auto motions = motions_of(a, solution.on_a.bounds, b, solution.on_b.bounds);
  if (!motions) return;
  const double s = middle_of(solution.on_a.bounds);
  const double t = middle_of(solution.on_b.bounds);
  const auto& [on_a, on_b] = motions->positions;
  const auto& [velocity, b_velocity] = motions->velocities;
  const Correction step = newton_correction(
      {(on_a[x_axis] - on_b[x_axis]).narrow(), (on_a[y_axis] - on_b[y_axis]).narrow()}, velocity,
      b_velocity);
  result.parameters = {Wide{s, step.s}, Wide{t, step.t}};
  for (const Axis axis : axes) {
    const Ball moved = (axis == x_axis ? velocity.x : velocity.y) * step.s;
    result.coordinates[axis] =
        round_coordinate({on_a[axis].head, on_a[axis].tail + moved}, motions->frame, axis);
  }
}

}  // namespace

Refinement refine(const FilterSpan& a, const FilterSpan& b, const Solution& solution) {
  Refinement result;
  const bool at_two_ends =
      solution.on_a.end != SpanEnd::neither && solution.on_b.end != SpanEnd::neither;
  if (solution.multiplicity == 1 && !at_two_ends) refine_simple(a, b, solution, result);
  for (const Axis axis : axes) {
    if (const auto x = given_coordinate(a, solution.on_a.end, axis)) result.coordinates[axis] = x;
    if (const auto x = given_coordinate(b, solution.on_b.end, axis)) result.coordinates[axis] = x;
  }
  return result;
}

}  // namespace truecurve::detail
