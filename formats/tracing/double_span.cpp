#include "formats/tracing/double_span.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "kernel/curves/chain.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats {

namespace {

void add_if_in_range(const detail::BezierShape& shape, DoubleContour& contour) {
  constexpr double largest = 1e140;
  const auto is_near = [](const Point& point) {
    return std::abs(point.x.to_double()) < largest && std::abs(point.y.to_double()) < largest;
  };
  const auto is_moderate = [](const Number& weight) {
    return weight.to_double() < largest && weight.to_double() > 1 / largest;
  };
  if (std::ranges::all_of(shape.points, is_near) && std::ranges::all_of(shape.weights, is_moderate))
    contour.emplace_back(shape);
}

}  // namespace

DoubleSpan::DoubleSpan(const detail::BezierShape& span) {
  controls_.reserve(span.points.size());
  for (std::size_t i = 0; i < span.points.size(); ++i) {
    const double weight = span.weights.empty() ? 1 : span.weights[i].to_double();
    const Point& point = span.points[i];
    controls_.push_back({point.x.to_double() * weight, point.y.to_double() * weight, weight});
  }
}

DoubleSpan::Weighted DoubleSpan::between(const Weighted& from, const Weighted& to, double t) {
  const auto mix = [t](double a, double b) { return ((1 - t) * a) + (t * b); };
  return {mix(from.x, to.x), mix(from.y, to.y), mix(from.weight, to.weight)};
}

RoundedPoint DoubleSpan::projected(const Weighted& point) {
  return {point.x / point.weight, point.y / point.weight};
}

RoundedPoint DoubleSpan::at(double t) const {
  // Horner's rule in Bernstein form.
  Weighted sum = controls_.front();
  const std::size_t degree = controls_.size() - 1;
  double factor = 1;
  for (std::size_t i = 1; i <= degree; ++i) {
    factor *= t * static_cast<double>(degree - i + 1) / static_cast<double>(i);
    const Weighted& next = controls_[i];
    sum = {((1 - t) * sum.x) + (factor * next.x), ((1 - t) * sum.y) + (factor * next.y),
           ((1 - t) * sum.weight) + (factor * next.weight)};
  }
  return projected(sum);
}

RoundedPoint DoubleSpan::direction_at(double t) const {
  constexpr double step = 0.01;
  const RoundedPoint from = at(std::max(t - step, 0.0));
  const RoundedPoint to = at(std::min(t + step, 1.0));
  const double size = std::abs(to.x - from.x) + std::abs(to.y - from.y);
  return size > 0 ? RoundedPoint{(to.x - from.x) / size, (to.y - from.y) / size} : RoundedPoint{};
}

detail::Box DoubleSpan::box() const {
  detail::Box box;
  for (const Weighted& control : controls_) box.include(projected(control).x, projected(control).y);
  return box;
}

std::pair<double, double> DoubleSpan::range_along(const RoundedPoint& vector) const {
  std::pair range(detail::Box::infinity, -detail::Box::infinity);
  for (const Weighted& control : controls_) {
    const double along = (projected(control).x * vector.x) + (projected(control).y * vector.y);
    range = {std::min(range.first, along), std::max(range.second, along)};
  }
  return range;
}

double DoubleSpan::length() const {
  double sum = 0;
  for (std::size_t i = 1; i < controls_.size(); ++i) {
    const RoundedPoint from = projected(controls_[i - 1]);
    const RoundedPoint to = projected(controls_[i]);
    sum += std::hypot(to.x - from.x, to.y - from.y);
  }
  return sum;
}

std::pair<DoubleSpan, DoubleSpan> DoubleSpan::halves() const {
  std::pair parts(*this, *this);
  std::vector<Weighted>& second = parts.second.controls_;
  for (std::size_t round = 1; round < second.size(); ++round) {
    for (std::size_t i = 0; i + round < second.size(); ++i)
      second[i] = between(second[i], second[i + 1], 0.5);
    parts.first.controls_[round] = second.front();
  }
  return parts;
}

DoubleSpan::Foot DoubleSpan::foot_at(double t, const RoundedPoint& point) const {
  const RoundedPoint foot = at(t);
  const double dx = foot.x - point.x;
  const double dy = foot.y - point.y;
  return {t, std::sqrt((dx * dx) + (dy * dy))};
}

/// Golden-section search, to about 2^-44 of the range.
DoubleSpan::Foot DoubleSpan::nearest_between(double low, double high,
                                             const RoundedPoint& point) const {
  constexpr int steps = 64;
  constexpr double shorter = 2 - std::numbers::phi;
  Foot best = foot_at(low + (shorter * (high - low)), point);
  for (int step = 0; step < steps; ++step) {
    const double far_end = best.t - low > high - best.t ? low : high;
    Foot other = foot_at(best.t + (shorter * (far_end - best.t)), point);
    if (other.distance < best.distance) std::swap(best, other);
    (other.t < best.t ? low : high) = other.t;
  }
  return best;
}

DoubleSpan::Foot DoubleSpan::nearest_to(const RoundedPoint& point) const {
  if (controls_.size() == 2 && controls_[0].weight == controls_[1].weight) {
    const RoundedPoint start = projected(controls_[0]);
    const double dx = projected(controls_[1]).x - start.x;
    const double dy = projected(controls_[1]).y - start.y;
    const double square = (dx * dx) + (dy * dy);
    const double along = (dx * (point.x - start.x)) + (dy * (point.y - start.y));
    return foot_at(square > 0 ? std::clamp(along / square, 0.0, 1.0) : 0, point);
  }
  // Each sample that is no further than its neighbours brackets a local minimum.
  const int count = 4 * static_cast<int>(controls_.size() - 1);
  Foot before = foot_at(0, point);
  Foot here = before;
  Foot best = here;
  for (int i = 0; i <= count; ++i) {
    const Foot after = foot_at(std::min(i + 1, count) / static_cast<double>(count), point);
    if (here.distance <= before.distance && here.distance <= after.distance) {
      best = std::ranges::min({best, here, nearest_between(before.t, after.t, point)}, {},
                              &Foot::distance);
    }
    before = std::exchange(here, after);
  }
  return best;
}

std::vector<DoubleContour> in_doubles(const Curve& curve, bool closes_subpaths) {
  std::vector<DoubleContour> contours;
  for (const std::vector<detail::Shape>& pieces : detail::subpaths_of(curve)) {
    DoubleContour& contour = contours.emplace_back();
    for (const detail::Shape& piece : pieces) {
      detail::frequent_checkpoint();
      if (const auto* bezier = std::get_if<detail::BezierShape>(&piece)) {
        add_if_in_range(*bezier, contour);
      } else if (!detail::is_point(piece)) {
        for (const auto& span : detail::conic_spans(std::get<detail::ConicShape>(piece)))
          add_if_in_range(span, contour);
      }
    }
    if (!closes_subpaths) continue;
    const std::array ends{detail::end_of(pieces.back()), detail::start_of(pieces.front())};
    if (ends[0] != ends[1]) add_if_in_range({{ends[0], ends[1]}, {}}, contour);
  }
  return contours;
}

}  // namespace truecurve::formats
