#include "kernel/intersect/filter/rounding.hpp"

#include <cmath>

#include "kernel/intersect/filter/local_curve.hpp"
#include "kernel/intersect/filter/shared_ends.hpp"

namespace truecurve::detail {
namespace {

using WideRow = std::array<Wide, max_degree + 1>;
using WidePoint = std::array<Wide, 2>;

/// De Casteljau's algorithm, in place.
Wide evaluate_wide(WideRow& row, int degree, double at) {
  for (int count = degree; count > 0; --count) {
    for (int i = 0; i < count; ++i) row[i] = row[i] + (row[i + 1] - row[i]) * at;
  }
  return row[0];
}

WidePoint position_at(const FilterSpan& span, const LocalFrame& frame, double at) {
  const auto weight = [&span](int i) {
    const FilterPoint& point = span.points[i];
    return Wide{point.weight,
                {point.weight_low, safe_bound(roundoff * std::abs(point.weight_low))}};
  };
  WideRow row;
  WidePoint position;
  for (const Axis axis : axes) {
    for (int i = 0; i <= span.degree; ++i) {
      const TwoSum offset(span.points[i].high[axis], -frame.origin[axis]);
      const Ball low(low_part(span, i, axis) * frame.scale, safe_bound(span.radius * frame.scale));
      row[i] = {offset.sum * frame.scale, low + Ball(offset.error * frame.scale)};
      if (span.weighted) row[i] = row[i] * weight(i);
    }
    position[axis] = evaluate_wide(row, span.degree, at);
  }
  if (!span.weighted) return position;
  for (int i = 0; i <= span.degree; ++i) row[i] = weight(i);
  const Wide total = evaluate_wide(row, span.degree, at);
  return {position[x_axis] / total, position[y_axis] / total};
}

/// Scaling by a power of two commutes with rounding while the result is a normal number.
std::optional<double> round_coordinate(const Wide& local, const LocalFrame& frame, Axis axis) {
  const auto scaled = (Wide{frame.origin[axis] * frame.scale, {}} + local).nearest();
  if (!scaled) return std::nullopt;
  const double result = *scaled / frame.scale;
  if (std::abs(result) > DBL_MIN && std::isfinite(result)) return result;
  return std::nullopt;
}

/// One interval Newton step, with its residual in double-double arithmetic.
void refine_simple(const FilterSpan& a, const FilterSpan& b, const Solution& solution,
                   Refinement& result) {
  const auto frame = LocalFrame::around(a, b);
  if (!frame) return;
  const double s = middle_of(solution.on_a.bounds);
  const double t = middle_of(solution.on_b.bounds);
  const WidePoint on_a = position_at(a, *frame, s);
  const WidePoint on_b = position_at(b, *frame, t);
  const BallVector velocity = jet_of(LocalCurve(a, *frame), s, solution.on_a.bounds).velocity;
  const Correction step = newton_correction(
      {(on_a[x_axis] - on_b[x_axis]).narrow(), (on_a[y_axis] - on_b[y_axis]).narrow()}, velocity,
      jet_of(LocalCurve(b, *frame), t, solution.on_b.bounds).velocity);
  result.parameters = {Wide{s, step.s}, Wide{t, step.t}};
  for (const Axis axis : axes) {
    const Ball moved = (axis == x_axis ? velocity.x : velocity.y) * step.s;
    result.coordinates[axis] =
        round_coordinate({on_a[axis].head, on_a[axis].tail + moved}, *frame, axis);
  }
}

/// Takes the coordinates that are given in the input: those of an end, or of a level span.
void copy_known_coordinates(const FilterSpan& span, const Place& place, Refinement& result) {
  if (!span.is_comparable()) return;
  for (const Axis axis : axes) {
    if (place.end != SpanEnd::neither) {
      result.coordinates[axis] = span.points[index_of(place.end, span.degree)].high[axis];
    } else if (is_constant(span, axis)) {
      result.coordinates[axis] = span.points[0].high[axis];
    }
  }
}

}  // namespace

Refinement refine(const FilterSpan& a, const FilterSpan& b, const Solution& solution) {
  Refinement result;
  const bool at_two_ends =
      solution.on_a.end != SpanEnd::neither && solution.on_b.end != SpanEnd::neither;
  if (solution.multiplicity == 1 && !at_two_ends) refine_simple(a, b, solution, result);
  copy_known_coordinates(a, solution.on_a, result);
  copy_known_coordinates(b, solution.on_b, result);
  return result;
}

}  // namespace truecurve::detail
