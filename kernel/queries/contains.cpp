// The winding number counts how often the outline passes to above the point's height, less how
// often it leaves, to the right of the point. At that height exactly it is not above, so vertices
// and tangents on the ray are no special case.
#include <string>

#include "kernel/filter/shared_ends.hpp"
#include "kernel/queries/curve_location.hpp"
#include "kernel/queries/fill_rule.hpp"
#include "truecurve/error.hpp"
#include "truecurve/queries.hpp"

namespace truecurve {
namespace detail {
namespace {

/// One span's share of the count, by subdivision in doubles.
class FilterCount {
 public:
  FilterCount(const Spans& spans, SpanIndex span, const Point& point, const BallVector& local)
      : spans_(spans), span_(span), point_(point), local_(local) {}

  std::optional<int> count(const LocalCurve& part) {
    const auto height = side_of(part, y_axis);
    const auto side = side_of(part, x_axis);
    if (height || side == -1) return 0;
    if (side) {
      const auto starts_above = is_above(part, SpanEnd::start);
      const auto ends_above = is_above(part, SpanEnd::finish);
      if (!starts_above || !ends_above) return std::nullopt;
      return static_cast<int>(*ends_above) - static_cast<int>(*starts_above);
    }
    if (--budget_ < 0 || part.width < 0x1p-40) return std::nullopt;
    LocalCurve left;
    LocalCurve right;
    part.split(left, right);
    if (!(left.error < 1 && right.error < 1)) return std::nullopt;
    const auto first = count(left);
    const auto second = first ? count(right) : std::nullopt;
    if (!first || !second) return std::nullopt;
    return *first + *second;
  }

 private:
  [[nodiscard]] std::optional<int> side_of(const LocalCurve& part, int index, Axis axis) const {
    const BallVector point = part.point(index);
    return (axis == x_axis ? point.x - local_.x : point.y - local_.y).sign();
  }

  /// The side of the point that all of the part is on.
  [[nodiscard]] std::optional<int> side_of(const LocalCurve& part, Axis axis) const {
    const auto side = side_of(part, 0, axis);
    for (int i = 1; side && i <= part.degree; ++i) {
      if (side_of(part, i, axis) != side) return std::nullopt;
    }
    return side;
  }

  [[nodiscard]] std::optional<bool> is_above(const LocalCurve& part, SpanEnd end) const {
    const int index = index_of(end, part.degree);
    if (const auto side = side_of(part, index, y_axis)) return side == 1;
    if (!part.includes(end)) return std::nullopt;
    FilterSpan storage;
    const FilterSpan& span = spans_.filter_span(span_, storage);
    if (span.is_comparable()) return span.exact_coordinate(index, y_axis) > point_.y;
    return spans_.shape(span_).points[index].y > point_.y;
  }

  const Spans& spans_;
  SpanIndex span_;
  const Point& point_;
  BallVector local_;
  int budget_ = 200;
};

std::optional<int> count_by_filter(const Spans& spans, SpanIndex span, const Point& point,
                                   const Curve& as_curve) {
  FilterSpan point_storage;
  FilterSpan storage;
  const FilterSpan& origin = Spans(as_curve).filter_span(0, point_storage);
  const FilterSpan& curve = spans.filter_span(span, storage);
  const auto frame = LocalFrame::around(origin, curve);
  if (!frame) return std::nullopt;
  return FilterCount(spans, span, point, LocalCurve(origin, *frame).point(0))
      .count(LocalCurve(curve, *frame));
}

/// Nothing if the point is on the span.
std::optional<int> count_exactly(const ExactSpan& span, const Vector& point,
                                 const QueryContext& context) {
  const Polynomial height = span.coordinate(y_axis).minus(point.y);
  const Polynomial side = span.coordinate(x_axis).minus(point.x);
  if (height.is_zero()) {
    context.note(Stage::exact);
    if (side.is_zero() || !exact_roots(side, Domain::unit).empty()) return std::nullopt;
    return 0;
  }
  int lowest = 0;
  while (height[lowest] == 0) ++lowest;
  bool above = height[lowest] > 0;
  int count = 0;
  for (const auto& [root, multiplicity] : context.roots(height, Domain::unit)) {
    const int sign = root.sign_of(side);
    if (sign == 0) {
      context.note(Stage::exact);
      return std::nullopt;
    }
    const bool at_start = compare(root, 0) == 0;
    const bool was_above = above && !at_start;
    if (!at_start && multiplicity % 2 == 1) above = !above;
    const bool goes_above = above && compare(root, 1) != 0;
    if (sign > 0) count += static_cast<int>(goes_above) - static_cast<int>(was_above);
  }
  return count;
}

void require_closed(const Curve& outline) {
  std::optional<std::size_t> open;
  if (const auto& chain = Access::chain(outline)) {
    open = chain->table().open_subpath;
  } else if (const Spans spans(outline); !spans.is_inline_ellipse()) {
    FilterSpan storage;
    const FilterSpan& span = spans.filter_span(0, storage);
    if (!same_point(span, 0, span, span.degree)) open = 0;
  }
  if (!open) return;
  throw Error(
      ErrorCode::invalid_argument,
      "the outline must be closed, but " +
          (is_path(outline) ? "subpath " + std::to_string(*open) : std::string("the curve")) +
          " does not end where it starts");
}

}  // namespace
}  // namespace detail

Containment contains(const Curve& outline, const Point& point, FillRule rule,
                     const Options& options) {
  const detail::QueryContext context(options);
  detail::require_closed(outline);
  const detail::Spans spans(outline);
  const Segment as_curve(point, point);
  const double y = point.y.to_double();
  int winding = 0;
  bool on_boundary = false;
  spans.for_each_near(
      {point.x.to_double(), y, detail::Box::infinity, y}, [&](detail::SpanIndex span) {
        if (on_boundary) return;
        std::optional<int> count;
        if (context.uses(Stage::filter))
          count = detail::count_by_filter(spans, span, point, as_curve);
        if (!count)
          count = detail::count_exactly(spans.exact_span(span), detail::to_vector(point), context);
        winding += count.value_or(0);
        on_boundary = !count;
      });
  if (on_boundary) return {Location::boundary, std::nullopt};
  return {detail::fills(rule, winding) ? Location::inside : Location::outside, winding};
}

}  // namespace truecurve
