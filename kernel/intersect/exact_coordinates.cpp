#include "kernel/intersect/exact_coordinates.hpp"

#include <cmath>
#include <optional>
#include <utility>

#include "kernel/curves/exact_span.hpp"
#include "predicates/floating/rounding_watch.hpp"

namespace truecurve::detail {
namespace {

bool lies_within(const DoubleDouble& value, const Enclosure& bounds) {
  return (value - DoubleDouble{bounds.lower, {}}).narrow().is_positive() &&
         (value - DoubleDouble{bounds.upper, {}}).narrow().is_negative();
}

/// Whether that coordinate of `b`, or of its reverse, is `sign` times that of `a`.
bool is_signed_copy(const FilterSpan& a, const FilterSpan& b, bool reversed, Axis axis, int sign) {
  const bool doubles_decide = a.radius + b.radius == 0 || (a.places != 0 && b.places != 0);
  for (int i = 0; i <= a.degree; ++i) {
    const int j = reversed ? a.degree - i : i;
    if (sign * a.points[i].high[axis] != b.points[j].high[axis]) return false;
    if (!doubles_decide && a.exact_coordinate(i, axis) * sign != b.exact_coordinate(j, axis))
      return false;
  }
  return true;
}

/// If `b` is the image of `a` in an axis or the origin, swapping a solution's parameters gives the
/// one at the image of its point. Where that is in the same bounds, it is the same solution.
void add_zeros_by_symmetry(const FilterSpan& a, const FilterSpan& b, const Solution& solution,
                           const std::array<DoubleDouble, 2>& at, Refinement& refined) {
  if (a.degree != b.degree || a.weighted || b.weighted || !a.is_comparable() || !b.is_comparable())
    return;
  for (const bool reversed : {false, true}) {
    const auto image = [reversed](const DoubleDouble& value) {
      return reversed ? DoubleDouble{1, {}} - value : value;
    };
    if (!lies_within(image(at[1]), solution.on_a.bounds) ||
        !lies_within(image(at[0]), solution.on_b.bounds))
      continue;
    for (const auto& [axis, other] : {std::pair{x_axis, y_axis}, std::pair{y_axis, x_axis}}) {
      if (is_signed_copy(a, b, reversed, axis, -1) &&
          (is_signed_copy(a, b, reversed, other, 1) || is_signed_copy(a, b, reversed, other, -1)))
        refined.coordinates[axis] = 0;
    }
  }
}

/// A guess from the continued fraction, if it is in the bounds.
std::optional<Rational> simple_fraction(const DoubleDouble& value, const Enclosure& bounds) {
  if (!(value.tail.radius() < 0x1p-64)) return std::nullopt;  // Some fraction would fit by chance.
  double rest = value.narrow().middle();
  std::array<double, 2> numerators{0, 1};
  std::array<double, 2> denominators{1, 0};
  while (std::abs(rest) < 0x1p20) {
    const double whole = std::floor(rest);
    numerators = {numerators[1], (whole * numerators[1]) + numerators[0]};
    denominators = {denominators[1], (whole * denominators[1]) + denominators[0]};
    if (denominators[1] > 0x1p20) break;
    if (!(value * denominators[1] - DoubleDouble{numerators[1], {}}).narrow().sign()) {
      Rational guess = Rational(numerators[1]) / Rational(denominators[1]);
      if (guess < bounds.lower || guess > bounds.upper) break;
      return guess;
    }
    rest = 1 / (rest - whole);
  }
  return std::nullopt;
}

}  // namespace

void add_exact_coordinates(const CurvePair& pair, const Solution& solution, Refinement& refined) {
  const auto& [s, t] = refined.parameters;
  auto& [x, y] = refined.coordinates;
  if ((x && y) || !s || !t ||
      !std::isfinite(solution.on_a.bounds.upper - solution.on_a.bounds.lower) ||
      !std::isfinite(solution.on_b.bounds.upper - solution.on_b.bounds.lower))
    return;
  const Spans& a = pair.spans(Side::a);
  const Spans& b = pair.spans(Side::b);
  FilterSpan a_storage;
  FilterSpan b_storage;
  add_zeros_by_symmetry(a.filter_span(solution.on_a.span, a_storage),
                        b.filter_span(solution.on_b.span, b_storage), solution, {*s, *t}, refined);
  if (x && y) return;

  const auto on_a = simple_fraction(*s, solution.on_a.bounds);
  const auto on_b = on_a ? simple_fraction(*t, solution.on_b.bounds) : std::nullopt;
  if (!on_a || !on_b) return;
  note_big_number_rounding();
  const Vector point = a.exact_span(solution.on_a.span).at(*on_a);
  if (point != b.exact_span(solution.on_b.span).at(*on_b)) return;
  x = nearest_double(point.x);
  y = nearest_double(point.y);
}

}  // namespace truecurve::detail
