// How curves leave a common point.
#include <algorithm>
#include <numeric>

#include "kernel/intersect/way.hpp"
#include "kernel/queries/compare.hpp"
#include "truecurve/error.hpp"
#include "truecurve/predicates.hpp"

namespace truecurve {
namespace detail {
namespace {

Way way_from(const CurvePoint& point, Direction direction) {
  const SitePointer held = site_of(point);
  const Site& site = *held;
  const auto way = Way::from(site.spans(), site.place(), direction == Direction::forward ? 1 : -1,
                             [held] { return held->root(); });
  if (!way)
    throw Error(ErrorCode::invalid_argument,
                "the curve ends at the point, so it does not leave it that way");
  if (is_point(site.spans().shape(site.place().span))) {
    throw Error(ErrorCode::invalid_argument,
                "the curve is a point, so it leaves it in no direction");
  }
  return *way;
}

void require_same_point(const CurvePoint& p, const CurvePoint& q, const Cascade& cascade) {
  if (!is_same_point(*site_of(p), *site_of(q), cascade)) {
    throw Error(ErrorCode::invalid_argument, "the curves do not leave from one point");
  }
}

CurveSide side_of_ways(const Way& way, const Way& forward, const Way& backward,
                       const Cascade& cascade) {
  const auto side = [](bool left) { return left ? CurveSide::left : CurveSide::right; };
  if (cascade.uses(Stage::filter)) {
    // Headings that are opposite, or not parallel, show that the curve does not turn back.
    const BallVector ahead = forward.heading();
    const BallVector behind = backward.heading();
    if (dot(ahead, behind).is_negative() || cross(ahead, behind).sign()) {
      if (const auto left = heads_left(way, forward, backward)) return side(*left);
    }
  }
  cascade.note(Stage::exact);
  if (forward.overlaps(backward)) {
    throw Error(ErrorCode::invalid_argument,
                "the curve turns back along itself there, so it has no two sides");
  }
  if (way.overlaps(forward) || way.overlaps(backward)) return CurveSide::along;
  return side(leaves_left(way, forward, backward));
}

}  // namespace
}  // namespace detail

CurveSide side_of(const CurvePoint& curve, const Departure& departure, const Options& options) {
  using detail::way_from;
  const detail::Cascade cascade(options);
  if (const auto site = detail::site_of(curve); is_curve_end(site->place(), site->spans())) {
    throw Error(ErrorCode::invalid_argument, "a curve has no two sides at its end");
  }
  detail::require_same_point(curve, departure.from, cascade);
  return detail::side_of_ways(way_from(departure.from, departure.direction),
                              way_from(curve, Direction::forward),
                              way_from(curve, Direction::backward), cascade);
}

std::weak_ordering compare_around(const Departure& a, const Departure& b, const Options& options) {
  const detail::Cascade cascade(options);
  detail::require_same_point(a.from, b.from, cascade);
  return detail::order_of(detail::way_from(a.from, a.direction),
                          detail::way_from(b.from, b.direction), cascade) <=> 0;
}

std::vector<std::size_t> order_around(std::span<const Departure> departures,
                                      const Options& options) {
  const detail::Cascade cascade(options);
  std::vector<detail::Way> ways;
  for (const Departure& departure : departures) {
    if (!ways.empty()) detail::require_same_point(departures.front().from, departure.from, cascade);
    ways.push_back(detail::way_from(departure.from, departure.direction));
  }
  std::vector<std::size_t> order(ways.size());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) {
    return detail::order_of(ways[a], ways[b], cascade) < 0;
  });
  return order;
}

}  // namespace truecurve
