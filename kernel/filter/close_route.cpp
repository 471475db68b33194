// The close route. Its search runs in double-double arithmetic, in simd/close_crossings.inl.hpp.
// What needs more bits than that is done here, before and after.
#include <algorithm>
#include <cmath>

#include "kernel/filter/fixed_point_coordinates.hpp"
#include "kernel/filter/fixed_point_rounding.hpp"
#include "kernel/filter/routes.hpp"
#include "kernel/numbers/number.hpp"

namespace truecurve::detail {
namespace {

/// As is a quadratic raised to a cubic and then rounded, or a short piece of any cubic.
bool is_nearly_quadratic(const FilterSpan& span) {
  if (span.degree != 3) return false;
  double cubic = 0;
  double extent = 0;
  for (const Axis axis : axes) {
    const double chord = span.points[3].high[axis] - span.points[0].high[axis];
    const double middle_leg = span.points[2].high[axis] - span.points[1].high[axis];
    cubic += std::abs(chord - (3 * middle_leg));
    extent += std::abs(span.points[1].high[axis] - span.points[0].high[axis]) + std::abs(chord);
  }
  return cubic < 0x1p-8 * extent;
}

/// In powers of z = 2s - 1, it is (p3 - p0 - 3 (p2 - p1)) / 8.
std::optional<CloseFacts::CubicTerm> cubic_term_of(const FilterSpan& span) {
  CloseFacts::CubicTerm term{};
  for (const Axis axis : axes) {
    const auto scale = axis_scale(span, span, axis);
    if (!scale) return std::nullopt;
    const int exponent = std::ilogb(*scale);
    const auto point = [&](int i) { return fixed_coordinate(span, i, axis, exponent); };
    const FixedPoint leg = point(2) - point(1);
    const FixedPoint sum = point(3) - point(0) - leg - leg - leg;
    term.scaled[axis] = sum.to_double_double(8 * fixed_coordinate_error(span, *scale));
    term.scales[axis] = 8 * *scale;
  }
  return term;
}

bool is_exactly_quadratic(const FilterSpan& span, const CloseFacts::CubicTerm& term) {
  const auto has_sign = [](const DoubleDouble& value) { return value.narrow().sign().has_value(); };
  if (!span.is_comparable() || std::ranges::any_of(term.scaled, has_sign)) return false;
  return std::ranges::all_of(axes, [&span](Axis axis) {
    const auto point = [&](int i) { return to_fraction(span.exact_coordinate(i, axis)); };
    return (point(3) - point(0) - (point(2) - point(1)) * 3.0).sign() == 0;
  });
}

/// Narrows bounds that would be of little use for ordering. False if it cannot.
bool narrow_bounds(const FilterSpan& a, const FilterSpan& b, Solution& solution) {
  const std::array bounds{&solution.on_a.bounds, &solution.on_b.bounds};
  const auto is_narrow = [](const Enclosure* range) {
    return range->upper - range->lower < 0x1p-20;
  };
  if (std::ranges::all_of(bounds, is_narrow)) return true;
  const Refinement refined = refine_in_fixed_point(a, b, solution);
  for (std::size_t i = 0; i < 2; ++i) {
    const std::optional<DoubleDouble>& parameter = refined.parameters[i];
    if (!parameter) return false;
    const Ball ball = parameter->narrow();
    *bounds[i] = {std::max(bounds[i]->lower, ball.lower()),
                  std::min(bounds[i]->upper, ball.upper())};
  }
  return true;
}

/// Whether the spans leave the end in all but the same direction, though not exactly.
bool leave_together(const FilterSpan& a, const FilterSpan& b, const SharedEnd& end) {
  const auto heading = [](const FilterSpan& span, SpanEnd from) {
    const int index = index_of(from, span.degree);
    const auto& [x, y] = span.points[index].high;
    const auto& [next_x, next_y] = span.points[index + inwards(from)].high;
    return std::array{next_x - x, next_y - y};
  };
  const auto [a_x, a_y] = heading(a, end.of_a);
  const auto [b_x, b_y] = heading(b, end.of_b);
  return std::abs((a_x * b_y) - (a_y * b_x)) < 0x1p-10 * ((a_x * b_x) + (a_y * b_y)) &&
         multiplicity_at(a, b, end) == 1;
}

}  // namespace

bool solve_closely(const FilterSpan& a, const FilterSpan& b, const SharedEnds& shared,
                   Solutions& found) {
  if (!PlainSpan::can_hold(a) || !PlainSpan::can_hold(b) || b.domain != Domain::unit) return false;
  CloseFacts facts;
  for (const SharedEnd& end : shared.all()) {
    // At a wider angle subdivision is the quicker.
    if (!leave_together(a, b, end)) return false;
    (end.of_b == SpanEnd::start ? facts.starts_on_a : facts.finishes_on_a) = true;
  }
  if (is_nearly_quadratic(a)) facts.cubic_term = cubic_term_of(a);
  facts.is_quadratic = facts.cubic_term && is_exactly_quadratic(a, *facts.cubic_term);

  Crossings crossings;
  if (!vector_routes().cross_closely(PlainSpan(a), PlainSpan(b), facts, crossings)) return false;
  report(crossings, found);
  for (Solution& solution : found) {
    // Bounds that reach a shared end would hold two solutions.
    const auto [lower, upper] = solution.on_b.bounds;
    if ((facts.starts_on_a && lower <= 0) || (facts.finishes_on_a && upper >= 1)) return false;
    if (!narrow_bounds(a, b, solution)) return false;
  }
  shared.report(found);
  return true;
}

}  // namespace truecurve::detail
