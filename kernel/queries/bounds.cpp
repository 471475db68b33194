// A coordinate is extreme at an end of a span, or where its derivative vanishes.
#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/intersect/filter/shared_ends.hpp"
#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/site.hpp"
#include "truecurve/error.hpp"
#include "truecurve/measure.hpp"

namespace truecurve {
namespace detail {
namespace {

/// The greatest of some coordinates (sign 1), or the least (-1). Rounding keeps order, so it is
/// among those that round to the best double.
class Extreme {
 public:
  Extreme(Axis axis, int sign) : axis_(axis), sign_(sign) {}

  void offer(const SitePointer& site, double rounded) {
    const auto key = [this](double value) {
      return std::pair(sign_ * value, std::copysign(1.0, sign_ * value));
    };
    if (!sites_.empty() && key(rounded) < key(best_)) return;
    if (sites_.empty() || key(rounded) > key(best_)) sites_.clear();
    sites_.push_back(site);
    best_ = rounded;
  }

  [[nodiscard]] Real value() const {
    return real_on_demand(best_, [sites = sites_, axis = axis_, sign = sign_] {
      const SitePointer best =
          std::ranges::max(sites, [&](const SitePointer& a, const SitePointer& b) {
            return sign * compare(a->coordinate(axis), b->coordinate(axis)) < 0;
          });
      return real_from(best->coordinate(axis));
    });
  }

 private:
  Axis axis_;
  int sign_;
  double best_ = 0;
  std::vector<SitePointer> sites_;
};

bool stays_between_its_ends(const FilterSpan& span, Axis axis) {
  if (!span.is_comparable()) return false;
  const auto [min, max] =
      std::minmax(span.points[0].high[axis], span.points[span.degree].high[axis]);
  for (int i = 1; i < span.degree; ++i) {
    const double value = span.points[i].high[axis];
    if (!(min < value && value < max) && !same_coordinate(span, 0, span, i, axis) &&
        !same_coordinate(span, span.degree, span, i, axis)) {
      return false;
    }
  }
  return true;
}

std::optional<std::vector<FilterRoot>> turns_by_filter(const FilterSpan& span, Axis axis) {
  if (stays_between_its_ends(span, axis)) return std::vector<FilterRoot>{};
  const auto frame = LocalFrame::around(span, span);
  if (!frame) return std::nullopt;
  // Each control point that is level with an end, in a row, is a root of the derivative there.
  const auto level_with = [&](SpanEnd end) {
    const int index = index_of(end, span.degree);
    int count = 0;
    while (count < span.degree &&
           same_coordinate(span, index, span, index + (inwards(end) * (count + 1)), axis))
      ++count;
    return count;
  };
  const WideSpan wide(span, *frame);
  return filter_roots(wronskian(wide.coordinates[axis], wide.w)
                          .deflated(level_with(SpanEnd::start), level_with(SpanEnd::finish)),
                      Domain::unit);
}

std::array<Real, 2> extent_of_straight(const BezierShape& line, Axis axis) {
  const Number& start = coordinate(line.points[0], axis);
  const Number& next = coordinate(line.points[1], axis);
  const auto side = [&](int sign) {
    const bool heads_there = sign > 0 ? next > start : next < start;
    const bool unbounded = line.domain == Domain::line ? next != start : heads_there;
    return unbounded ? real_infinity(sign) : real_from(to_rational(start));
  };
  return {side(-1), side(1)};
}

std::array<Real, 2> extent_of(const Spans& spans, Axis axis, const Cascade& cascade) {
  if (spans.domain(0) != Domain::unit) return extent_of_straight(spans.shape(0), axis);
  Extreme min(axis, -1);
  Extreme max(axis, 1);
  const auto offer = [&](const SitePointer& site) {
    const double rounded = exact_coordinate(site, axis).to_double();
    min.offer(site, rounded);
    max.offer(site, rounded);
  };
  const auto equation = [axis](const ExactSpan& span) { return span.coordinate(axis).wronskian(); };
  for (SpanIndex span = 0; span < spans.size(); ++span) {
    offer(site_at(spans.curve(), span, SpanEnd::start, cascade));
    if (spans.links(span).next == no_span)
      offer(site_at(spans.curve(), span, SpanEnd::finish, cascade));
    FilterSpan storage;
    const auto turns = cascade.uses(Stage::filter)
                           ? turns_by_filter(spans.filter_span(span, storage), axis)
                           : std::nullopt;
    if (const auto sites = interior_sites(spans.curve(), span, turns, equation, cascade)) {
      std::ranges::for_each(*sites, offer);
    }
  }
  return {min.value(), max.value()};
}

}  // namespace
}  // namespace detail

Bounds bounds(const Curve& curve, const Options& options) {
  const detail::Cascade cascade(options);
  const detail::Spans spans(curve);
  if (spans.size() == 0) throw Error(ErrorCode::invalid_argument, "an empty path has no bounds");
  const auto x = detail::extent_of(spans, detail::x_axis, cascade);
  const auto y = detail::extent_of(spans, detail::y_axis, cascade);
  return {{x[0], y[0]}, {x[1], y[1]}};
}

}  // namespace truecurve
