// The nearest points are among the ends of spans and the roots of (a - p) . a'.
#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/filter/shared_ends.hpp"
#include "kernel/filter/simd/routes.hpp"
#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/foot_location.hpp"
#include "truecurve/error.hpp"
#include "truecurve/queries.hpp"

namespace truecurve {
namespace detail {
namespace {

Real distance_at(const CurveLocationPointer& location, const Point& point) {
  return real_sqrt(squared_distance(*location, point));
}

/// A result with one point, which the filter has found. It needs no heap if all is rounded.
Nearest only_foot(const Origin& origin, const DoubleDouble& parameter,
                  std::optional<double> distance,
                  const std::array<std::optional<double>, 3>& rounded) {
  const auto work_out = [](const Origin& from, int /*which*/) {
    return distance_at(foot_location(from, std::nullopt), from.argument);
  };
  Nearest result{real_deferred(distance, origin, work_out), CurvePoints(), {}};
  result.points.emplace_with([&] {
    return Access::make<CurvePoint>(FootRecord{
        origin, {parameter.head, parameter.tail.middle(), parameter.tail.radius()}, rounded});
  });
  return result;
}

/// For a polynomial curve and a point that are made from doubles.
std::optional<Foot> foot_by_vectors(const Curve& curve, const Point& point) {
  const InlineCurve& small = Access::small(curve);
  if (small.degree == 0 || small.places != 0 || small.form != InlineCurve::Form::bezier ||
      !point.x.is_double() || !point.y.is_double()) {
    return std::nullopt;
  }
  return vector_routes().foot(PlainSpan(Access::small(Segment(point, point))), PlainSpan(small));
}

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
    return only_foot({spans_.curve(), point_, first.place}, *first.refined, first.rounded,
                     {rounded_parameter(spans_, first.place, *first.refined),
                      rounded_coordinate(spans_, first.place, *first.refined, x_axis),
                      rounded_coordinate(spans_, first.place, *first.refined, y_axis)});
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
      const CurveLocation& location = *location_of(*candidate);
      const int order = least.empty() ? 0
                                      : compare(squared_distance(location, point_),
                                                squared_distance(*least.front().location, point_));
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

}  // namespace
}  // namespace detail

Nearest nearest(const Curve& curve, const Point& point, const Options& options) {
  if (options.from_stage == Stage::filter) {
    const detail::DoubleEnvironment environment;
    if (const auto foot = detail::foot_by_vectors(curve, point)) {
      const bool is_end = foot->place.end != detail::SpanEnd::neither;
      return detail::only_foot(
          {curve, point, foot->place}, foot->parameter, foot->distance,
          {is_end ? foot->parameter.head : foot->parameter.nearest(),
           foot->coordinates[detail::x_axis], foot->coordinates[detail::y_axis]});
    }
  }
  const detail::QueryContext context(options);
  if (detail::Spans(curve).size() == 0)
    throw Error(ErrorCode::invalid_argument, "an empty path has no nearest point");
  return detail::NearestSearch(curve, point, context).run();
}

}  // namespace truecurve
