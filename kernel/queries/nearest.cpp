// The nearest points are among the ends of spans and the roots of (a - p) . a'.
#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/filter/shared_ends.hpp"
#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/foot_location.hpp"
#include "kernel/queries/small_nearest.hpp"
#include "truecurve/error.hpp"
#include "truecurve/queries.hpp"

namespace truecurve {
namespace detail {
namespace {

struct Candidate {
  Place place;
  std::optional<DoubleDouble> refined;
  CurveLocationPointer location;  ///< Null until exact values are needed.
  bool is_whole_span = false;
  Enclosure distance{};
  std::optional<double> rounded{};
};

class NearestSearch {
 public:
  NearestSearch(const Curve& curve, const Point& point, const QueryContext& context)
      : spans_(curve), point_(point), as_curve_(Segment(point, point)), context_(context) {}

  Nearest run() {
    SmallList<std::pair<double, SpanIndex>, 4> order;
    for (SpanIndex span = 0; span < spans_.size(); ++span)
      order.push_back({gap_to(spans_.box(span)), span});
    std::ranges::sort(order);
    for (const auto& [gap, span] : order) {
      if (gap > least_upper_) break;
      search(span);
    }
    const auto is_close = [this](const Candidate& c) { return c.distance.lower <= least_upper_; };
    const Candidate& first = *std::ranges::find_if(candidates_, is_close);
    if (first.is_whole_span || first.location || !first.refined ||
        std::ranges::count_if(candidates_, is_close) > 1) {
      return result_from(ties());
    }
    Nearest result{deferred_distance(spans_.curve(), point_, first.place, first.rounded), {}, {}};
    result.points.emplace_with([&, &at = *first.refined] {
      return deferred_foot(spans_.curve(), point_, first.place, at,
                           {rounded_parameter(spans_, first.place, at),
                            rounded_coordinate(spans_, first.place, at, x_axis),
                            rounded_coordinate(spans_, first.place, at, y_axis)});
    });
    return result;
  }

 private:
  /// At most the distance to anything whose coordinates round into the box.
  [[nodiscard]] double gap_to(const Box& box) const {
    const auto gap = [](double at, double min, double max) {
      const double side = std::clamp(at, min, max);
      const double least = std::abs(at - side) - (4 * roundoff * std::abs(at)) -
                           (4 * roundoff * std::abs(side)) - DBL_MIN;
      return least > 0 && std::isfinite(least) ? least : 0;
    };
    return std::max(gap(point_.x.to_double(), box.min_x, box.max_x),
                    gap(point_.y.to_double(), box.min_y, box.max_y));
  }

  void search(SpanIndex span) {
    FilterSpan storage;
    const FilterSpan& curve = spans_.filter_span(span, storage);
    const bool is_point = repeats_at(curve, SpanEnd::start) > curve.degree;
    load_offset(curve);
    std::optional<FilterRoots> roots;
    if (offset_) {
      // The derivative vanishes at an end once for each repeat of its control point.
      roots = filter_roots(offset_->stationary().deflated(repeats_at(curve, SpanEnd::start) - 1,
                                                          repeats_at(curve, SpanEnd::finish) - 1),
                           curve.domain);
    }
    if (offset_ && !roots && !is_point && curve.is_comparable())
      roots = roots_between_square_ends(curve, *offset_);
    if (is_point) roots.emplace();
    std::optional<std::vector<CurveLocationPointer>> exact;
    if (!roots) {
      exact = interior_locations(spans_.curve(), span, roots, stationary_distance_equation(point_),
                                 context_);
    }
    const bool is_whole_span = !roots && !exact;
    if (curve.domain != Domain::line) add_end(span, SpanEnd::start, is_whole_span);
    if (is_whole_span || is_point) return;
    if (roots) {
      for (const FilterRoot& root : *roots)
        add({{{root.lower, root.upper}, span}, root.value, nullptr});
    } else if (exact) {
      for (const CurveLocationPointer& location : *exact)
        add({location->place(), std::nullopt, location});
    }
    if (curve.domain == Domain::unit && spans_.links(span).next == no_span)
      add_end(span, SpanEnd::finish, false);
  }

  [[nodiscard]] BasicVector<Number> offset_of(const FilterSpan& span, int index) const {
    return {span.exact_coordinate(index, x_axis) - point_.x,
            span.exact_coordinate(index, y_axis) - point_.y};
  }

  /// Another try, if the span leaves an end at a right angle to the point, or from the point
  /// itself. With r repeats of that end, the root there has a multiplicity of r or more, or 2r - 1.
  [[nodiscard]] std::optional<FilterRoots> roots_between_square_ends(
      const FilterSpan& span, const Offset<DoubleDoubleBernstein>& offset) const {
    if (span.domain != Domain::unit) return std::nullopt;
    bool is_square = false;
    const auto multiplicity = [&](SpanEnd end) {
      const int repeats = repeats_at(span, end);
      const bool is_start = end == SpanEnd::start;
      const auto at = offset_of(span, is_start ? 0 : span.degree);
      if (dot(at, offset_of(span, is_start ? repeats : span.degree - repeats) - at) != 0)
        return repeats - 1;
      is_square = true;
      return at.x == 0 && at.y == 0 ? (2 * repeats) - 1 : repeats;
    };
    const int at_start = multiplicity(SpanEnd::start);
    const int at_finish = multiplicity(SpanEnd::finish);
    const DoubleDoubleBernstein stationary = offset.stationary();
    if (!is_square || at_start + at_finish > stationary.degree()) return std::nullopt;
    context_.note(Stage::exact);
    return filter_roots(stationary.deflated(at_start, at_finish), span.domain);
  }

  void add_end(SpanIndex span, SpanEnd end, bool is_whole_span) {
    const Place place = place_at(end, span);
    std::optional<DoubleDouble> refined;
    if (context_.uses(Stage::filter)) refined = DoubleDouble{place.bounds.lower, {}};
    add({place, refined, nullptr, is_whole_span});
  }

  const CurveLocationPointer& location_of(Candidate& candidate) const {
    if (!candidate.location)
      candidate.location =
          foot_location({spans_.curve(), point_, candidate.place}, candidate.refined);
    return candidate.location;
  }

  void load_offset(const FilterSpan& curve) {
    FilterSpan storage;
    const FilterSpan& point = Spans(as_curve_).filter_span(0, storage);
    const auto frame = LocalFrame::around(point, curve);
    offset_.reset();
    if (!frame || !context_.uses(Stage::filter)) return;
    frame_ = *frame;
    const DoubleDoubleSpan precise(curve, frame_);
    const auto from_point = [&](Axis axis) {
      DoubleDoubleRow row;
      load_coordinates(point, frame_, axis, row);
      return precise.coordinates[axis] - precise.w * DoubleDoubleBernstein{row[0]};
    };
    offset_ = Offset<DoubleDoubleBernstein>{from_point(x_axis), from_point(y_axis), precise.w};
  }

  bool measure_by_filter(Candidate& candidate) const {
    const std::optional<DoubleDouble>& at = candidate.refined;
    if (!offset_ || !at) return false;
    const DoubleDouble x = offset_->x(*at) / offset_->w(*at);
    const DoubleDouble y = offset_->y(*at) / offset_->w(*at);
    const DoubleDouble local = sqrt(x * x + y * y);
    const Ball ball = local.narrow();
    // The square root's error is unbounded near zero, where |x| + |y| still bounds the distance.
    const double upper =
        std::min(safe_bound(x.narrow().magnitude() + y.narrow().magnitude()), ball.upper());
    candidate.distance = {std::min(DBL_MAX, std::max(0.0, ball.lower()) / frame_.scale) - DBL_MIN,
                          (upper / frame_.scale) + DBL_MIN};
    if (!(upper < Box::infinity)) return false;
    candidate.rounded = round_length(local, frame_);
    return true;
  }

  void add(Candidate candidate) {
    if (!measure_by_filter(candidate)) {
      context_.note(Stage::interval);
      const Interval range =
          sqrt(squared_distance(*location_of(candidate), point_).enclose(first_precision));
      candidate.distance = {range.lower(MPFR_RNDD), range.upper(MPFR_RNDU)};
    }
    least_upper_ = std::min(least_upper_, candidate.distance.upper);
    if (candidate.distance.lower <= least_upper_) candidates_.push_back(std::move(candidate));
  }

  /// At a given control point, or anywhere on a segment, it needs no algebraic numbers.
  [[nodiscard]] std::optional<Number> rational_square(const Place& place) const {
    FilterSpan storage;
    const FilterSpan& span = spans_.filter_span(place.span, storage);
    if (!context_.uses(Stage::filter) || !span.is_comparable()) return std::nullopt;
    if (place.end != SpanEnd::neither) {
      const auto end = offset_of(span, place.end == SpanEnd::start ? 0 : span.degree);
      return dot(end, end);
    }
    if (span.degree != 1) return std::nullopt;
    const auto start = offset_of(span, 0);
    const auto leg = offset_of(span, 1) - start;
    const Number area = cross(start, leg);
    return area * area / dot(leg, leg);
  }

  /// Both have their `location` set.
  [[nodiscard]] int compare_distances(const Candidate& a, const Candidate& b) const {
    if (const auto of_a = rational_square(a.place)) {
      if (const auto of_b = rational_square(b.place))
        return static_cast<int>(*of_a > *of_b) - static_cast<int>(*of_a < *of_b);
    }
    return compare(squared_distance(*a.location, point_), squared_distance(*b.location, point_));
  }

  /// Those at the least distance, in order along the curve, each with its `location` set.
  std::vector<Candidate> ties() {
    std::vector<Candidate*> close;
    for (Candidate& candidate : candidates_) {
      if (candidate.distance.lower <= least_upper_) close.push_back(&candidate);
    }
    if (close.size() > 1) context_.note(Stage::exact);
    std::ranges::stable_sort(close, {}, [](const Candidate* c) { return c->place.span; });
    std::vector<Candidate> least;
    for (Candidate* candidate : close) {
      location_of(*candidate);
      const int order = least.empty() ? 0 : compare_distances(*candidate, least.front());
      if (order < 0) least.clear();
      if (order <= 0) least.push_back(std::move(*candidate));
    }
    return least;
  }

  [[nodiscard]] Nearest result_from(const std::vector<Candidate>& least) const {
    const auto exact = [location = least.front().location, point = point_] {
      return distance_at(location, point);
    };
    Nearest result{real_on_demand(least.front().rounded, exact), {}, {}};
    auto& whole = result.whole_pieces;
    for (const Candidate& candidate : least) {
      if (candidate.is_whole_span)
        whole.push_back(spans_.links(candidate.location->place().span).piece);
    }
    whole.erase(std::ranges::unique(whole).begin(), whole.end());
    for (const Candidate& candidate : least) {
      const Place& place = candidate.location->place();
      const SpanIndex previous = spans_.links(place.span).previous;
      const bool ends_whole_piece = place.end == SpanEnd::start && previous != no_span &&
                                    std::ranges::binary_search(whole, spans_.links(previous).piece);
      if (!candidate.is_whole_span && !ends_whole_piece)
        result.points.push_back(curve_point(candidate.location));
    }
    return result;
  }

  Spans spans_;
  const Point& point_;
  Curve as_curve_;
  const QueryContext& context_;
  LocalFrame frame_{};
  std::optional<Offset<DoubleDoubleBernstein>>
      offset_;  ///< Of the span being searched, in `frame_`.
  SmallList<Candidate, 12> candidates_;
  double least_upper_ = Box::infinity;
};

Nearest nearest_span_by_span(const Curve& curve, const Point& point, const Options& options) {
  const QueryContext context(options);
  if (Spans(curve).size() == 0)
    throw Error(ErrorCode::invalid_argument, "an empty path has no nearest point");
  return NearestSearch(curve, point, context).run();
}

}  // namespace
}  // namespace detail

Nearest nearest(const Curve& curve, const Point& point, const Options& options) {
  return detail::nearest_on_small_curve(curve, point, options, detail::nearest_span_by_span);
}

}  // namespace truecurve
