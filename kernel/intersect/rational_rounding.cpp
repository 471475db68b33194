#include "kernel/intersect/rational_rounding.hpp"

#include <bit>
#include <optional>

#include "kernel/curves/exact_span.hpp"
#include "kernel/filter/double_double_span.hpp"
#include "kernel/intersect/curve_pair.hpp"
#include "predicates/floating/rounding_watch.hpp"
#include "predicates/polynomial/blossom.hpp"

namespace truecurve::detail {
namespace {

using RoundedCoordinates = std::array<std::optional<double>, 2>;

/// What double-double arithmetic can round of a polynomial span's point.
RoundedCoordinates coordinates_by_filter(const FilterSpan& span, SpanEnd end, const Rational& at) {
  RoundedCoordinates rounded{given_coordinate(span, end, x_axis),
                             given_coordinate(span, end, y_axis)};
  if (span.weighted || bit_length(at.get_num()) > 53 || bit_length(at.get_den()) > 53)
    return rounded;
  const auto frame = LocalFrame::around(span, span);
  if (!frame) return rounded;
  const DoubleDouble parameter =
      DoubleDouble{at.get_num().get_d(), {}} / DoubleDouble{at.get_den().get_d(), {}};
  DoubleDoubleRow row;
  for (const Axis axis : axes) {
    if (rounded[axis]) continue;
    load_coordinates(span, *frame, axis, row);
    rounded[axis] = round_coordinate(
        blossom(std::span(row).first(span.degree + 1), parameter, parameter, 0), *frame, axis);
  }
  return rounded;
}

RoundedPoint rounded_point_at(const Spans& spans, const Place& place, const Rational& at) {
  FilterSpan storage;
  const auto [x, y] = coordinates_by_filter(spans.filter_span(place.span, storage), place.end, at);
  if (x && y) return {*x, *y};
  const Vector point = spans.exact_span(place.span).at(at);
  return {nearest_double(point.x), nearest_double(point.y)};
}

}  // namespace

void round_rationals(const ContactRecord& record) {
  if (!record.solution.exact->may_use_filter) return;
  const auto remember = [&](std::size_t index, double value) {
    record.rounded[index].store(std::bit_cast<std::uint64_t>(value));
  };
  // An end has its point at hand.
  const Side first = record.solution.on_b.end != SpanEnd::neither ? Side::b : Side::a;
  for (const Side side : {first, first == Side::a ? Side::b : Side::a}) {
    const auto at = root_on(side, *record.solution.exact).known_rational();
    if (!at) continue;
    note_big_number_rounding();
    const Spans spans(side == Side::a ? record.a : record.b);
    const Place& place = place_on(side, record.solution);
    if (!spans.is_angular(place.span))
      remember(static_cast<std::size_t>(side), nearest_double(*at));
    if (record.rounded[2].load() != Memo::empty && record.rounded[3].load() != Memo::empty)
      continue;
    const RoundedPoint point = rounded_point_at(spans, place, *at);
    remember(2, point.x);
    remember(3, point.y);
  }
}

}  // namespace truecurve::detail
