// The nearest points are among the ends of spans and the roots of (a - p) . a'.
#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/intersect/filter/shared_ends.hpp"
#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/site.hpp"
#include "truecurve/error.hpp"
#include "truecurve/queries.hpp"

namespace truecurve {
namespace detail {
namespace {

/// The curve (x, y) / w, with the query's point as origin.
template <class AnyPolynomial>
struct Offset {
  AnyPolynomial x;
  AnyPolynomial y;
  AnyPolynomial w;

  [[nodiscard]] AnyPolynomial stationary() const {
    return x * wronskian(x, w) + y * wronskian(y, w);
  }
};

Offset<Polynomial> exact_offset(const ExactSpan& span, const Point& point) {
  const Vector p = to_vector(point);
  return {span.coordinate(x_axis).minus(p.x) * p.y.get_den(),
          span.coordinate(y_axis).minus(p.y) * p.x.get_den(),
          span.w * Integer(p.x.get_den() * p.y.get_den())};
}

AlgebraicValue squared_distance(const Site& site, const Point& point) {
  const auto [x, y, w] = exact_offset(site.exact_span(), point);
  return {{x * x + y * y, w * w}, site.root()};
}

struct Candidate {
  SitePointer site;
  bool is_whole_span;
  Enclosure distance;
  std::optional<double> rounded;
};

class NearestSearch {
 public:
  NearestSearch(const Curve& curve, const Point& point, const Cascade& cascade)
      : spans_(curve), point_(point), as_curve_(Segment(point, point)), cascade_(cascade) {}

  Nearest run() {
    std::vector<std::pair<double, SpanIndex>> order;
    order.reserve(spans_.size());
    for (SpanIndex span = 0; span < spans_.size(); ++span)
      order.emplace_back(gap_to(spans_.box(span)), span);
    std::ranges::sort(order);
    for (const auto& [gap, span] : order) {
      if (gap > least_upper_) break;
      search(span);
    }
    return result_from(ties());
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
    std::optional<std::vector<FilterRoot>> roots;
    if (offset_) {
      // The derivative vanishes at an end once for each repeat of its control point.
      roots = filter_roots(offset_->stationary().deflated(repeats_at(curve, SpanEnd::start) - 1,
                                                          repeats_at(curve, SpanEnd::finish) - 1),
                           curve.domain);
    }
    if (is_point) roots.emplace();
    const auto equation = [point = point_](const ExactSpan& exact) {
      return exact_offset(exact, point).stationary();
    };
    const auto interior = interior_sites(spans_.curve(), span, roots, equation, cascade_);

    if (curve.domain != Domain::line)
      add(site_at(spans_.curve(), span, SpanEnd::start, cascade_), !interior);
    if (!interior || is_point) return;
    for (const SitePointer& site : *interior) add(site, false);
    if (curve.domain == Domain::unit && spans_.links(span).next == no_span) {
      add(site_at(spans_.curve(), span, SpanEnd::finish, cascade_), false);
    }
  }

  void load_offset(const FilterSpan& curve) {
    FilterSpan storage;
    const FilterSpan& point = Spans(as_curve_).filter_span(0, storage);
    const auto frame = LocalFrame::around(point, curve);
    offset_.reset();
    if (!frame || !cascade_.uses(Stage::filter)) return;
    frame_ = *frame;
    const WideSpan wide(curve, frame_);
    const auto from_point = [&](Axis axis) {
      WideRow row;
      load_coordinates(point, frame_, axis, row);
      return wide.coordinates[axis] - wide.w * WideBernstein{row[0]};
    };
    offset_ = Offset<WideBernstein>{from_point(x_axis), from_point(y_axis), wide.w};
  }

  [[nodiscard]] std::optional<Candidate> measure_by_filter(const SitePointer& site,
                                                           bool is_whole_span) const {
    const std::optional<Wide>& at = site->refined();
    if (!offset_ || !at) return std::nullopt;
    const Wide x = offset_->x(*at) / offset_->w(*at);
    const Wide y = offset_->y(*at) / offset_->w(*at);
    const Wide local = sqrt(x * x + y * y);
    const Ball ball = local.narrow();
    // The root has no bound near zero, where the sum of the sides still does.
    const double upper =
        std::min(safe_bound(x.narrow().magnitude() + y.narrow().magnitude()), ball.upper());
    const Enclosure distance{
        std::min(DBL_MAX, std::max(0.0, ball.lower()) / frame_.scale) - DBL_MIN,
        (upper / frame_.scale) + DBL_MIN};
    if (!(upper < Box::infinity)) return std::nullopt;
    return Candidate{site, is_whole_span, distance, round_length(local, frame_)};
  }

  void add(const SitePointer& site, bool is_whole_span) {
    auto candidate = measure_by_filter(site, is_whole_span);
    if (!candidate) {
      cascade_.note(Stage::interval);
      const Interval range = sqrt(squared_distance(*site, point_).enclose(first_precision));
      candidate = Candidate{
          site, is_whole_span, {range.lower(MPFR_RNDD), range.upper(MPFR_RNDU)}, std::nullopt};
    }
    least_upper_ = std::min(least_upper_, candidate->distance.upper);
    candidates_.push_back(*std::move(candidate));
  }

  /// The candidates at the least distance, in order along the curve.
  std::vector<Candidate> ties() {
    std::erase_if(candidates_,
                  [this](const Candidate& c) { return c.distance.lower > least_upper_; });
    if (candidates_.size() == 1) return std::move(candidates_);
    cascade_.note(Stage::exact);
    std::ranges::stable_sort(candidates_, {},
                             [](const Candidate& c) { return c.site->place().span; });
    std::vector<Candidate> least;
    for (Candidate& candidate : candidates_) {
      const int order = least.empty() ? 0
                                      : compare(squared_distance(*candidate.site, point_),
                                                squared_distance(*least.front().site, point_));
      if (order < 0) least.clear();
      if (order <= 0) least.push_back(std::move(candidate));
    }
    return least;
  }

  [[nodiscard]] Nearest result_from(const std::vector<Candidate>& least) const {
    const auto exact = [site = least.front().site, point = point_] {
      return real_sqrt(squared_distance(*site, point));
    };
    Nearest result{real_on_demand(least.front().rounded, exact), {}, {}};
    auto& whole = result.whole_pieces;
    for (const Candidate& candidate : least) {
      if (candidate.is_whole_span)
        whole.push_back(spans_.links(candidate.site->place().span).piece);
    }
    whole.erase(std::unique(whole.begin(), whole.end()), whole.end());
    for (const Candidate& candidate : least) {
      const Place& place = candidate.site->place();
      const SpanIndex previous = spans_.links(place.span).previous;
      const bool ends_whole_piece = place.end == SpanEnd::start && previous != no_span &&
                                    std::ranges::binary_search(whole, spans_.links(previous).piece);
      if (!candidate.is_whole_span && !ends_whole_piece)
        result.points.push_back(curve_point(candidate.site));
    }
    return result;
  }

  Spans spans_;
  const Point& point_;
  Curve as_curve_;
  const Cascade& cascade_;
  LocalFrame frame_{};
  std::optional<Offset<WideBernstein>> offset_;  ///< Of the span being searched, in `frame_`.
  std::vector<Candidate> candidates_;
  double least_upper_ = Box::infinity;
};

}  // namespace
}  // namespace detail

Nearest nearest(const Curve& curve, const Point& point, const Options& options) {
  const detail::Cascade cascade(options);
  if (detail::Spans(curve).size() == 0)
    throw Error(ErrorCode::invalid_argument, "an empty path has no nearest point");
  return detail::NearestSearch(curve, point, cascade).run();
}

}  // namespace truecurve
