#include "formats/dxf/spline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/dxf/fit_points.hpp"
#include "formats/dxf/numbers.hpp"

namespace truecurve::formats::dxf {
namespace {

constexpr unsigned closed_or_periodic = 1U | 2U;

struct Homogeneous {
  Point weighted;
  Number weight;
};

struct Spline {
  std::size_t degree = 0;
  std::vector<Homogeneous> points;
  std::vector<Number> knots;
};

Homogeneous blend(const Homogeneous& from, const Homogeneous& to, const Number& share) {
  if (share == 0) return from;
  if (share == 1) return to;
  Homogeneous between{.weighted = from.weighted + (to.weighted - from.weighted) * share,
                      .weight = from.weight + (to.weight - from.weight) * share};
  for (const Number* value : {&between.weighted.x, &between.weighted.y, &between.weight}) {
    check_digits(*value);
  }
  return between;
}

/// The span from knot `k` to the next. Each end is inserted until it has the degree's multiplicity.
detail::BezierShape span_at(const Spline& spline, std::size_t k) {
  const std::size_t p = spline.degree;
  const std::span<const Number> knots = std::span(spline.knots).subspan(k + 1 - p, 2 * p);
  const std::span<const Homogeneous> active = std::span(spline.points).subspan(k - p, p + 1);
  std::vector<Homogeneous> points(active.begin(), active.end());
  const Number& start = knots[p - 1];
  const Number& end = knots[p];
  for (std::size_t round = 1; round < p; ++round) {
    for (std::size_t i = 0; i + round < p; ++i) {
      const Number& low = knots[i + round - 1];
      points[i] = blend(points[i], points[i + 1], (start - low) / (knots[i + p] - low));
    }
  }
  for (std::size_t round = 1; round < p; ++round) {
    for (std::size_t i = p; i > round; --i) {
      points[i] = blend(points[i - 1], points[i], (end - start) / (knots[p + i - round] - start));
    }
  }
  detail::BezierShape bezier;
  for (const Homogeneous& point : points) {
    bezier.points.push_back(point.weighted * (1 / point.weight));
    bezier.weights.push_back(point.weight);
  }
  if (std::ranges::all_of(bezier.weights, [&](const Number& w) { return w == points[0].weight; })) {
    bezier.weights.clear();
  }
  return bezier;
}

std::vector<std::vector<detail::Shape>> spans_of(const Spline& spline) {
  std::vector<std::vector<detail::Shape>> subpaths;
  for (std::size_t k = spline.degree; k < spline.points.size(); ++k) {
    if (spline.knots[k] == spline.knots[k + 1]) continue;
    detail::BezierShape span = span_at(spline, k);
    if (subpaths.empty() || detail::end_of(subpaths.back().back()) != span.points.front()) {
      subpaths.emplace_back();
    }
    subpaths.back().emplace_back(std::move(span));
  }
  return subpaths;
}

std::vector<Homogeneous> weighted_points(const Record& record, const std::vector<Vector3>& points,
                                         const View& view) {
  std::vector<Number> weights;
  for (const Group& group : record.groups()) {
    if (group.code != 41) continue;
    if (weights.emplace_back(record.number(group)) <= 0) {
      record.fail(group, ErrorCode::invalid_curve, "a weight must be positive");
    }
  }
  if (weights.empty()) weights.resize(points.size(), 1);
  if (weights.size() != points.size()) {
    record.fail(ErrorCode::invalid_curve,
                fmt::format("{} control points need as many weights, or none, not {}",
                            points.size(), weights.size()));
  }
  std::vector<Homogeneous> result;
  result.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    result.push_back({.weighted = view.point(points[i]) * weights[i], .weight = weights[i]});
  }
  return result;
}

std::vector<Number> read_knots(const Record& record) {
  std::vector<Number> knots;
  for (const Group& group : record.groups()) {
    if (group.code != 40) continue;
    Number knot = record.number(group);
    if (!knots.empty() && knot < knots.back()) {
      // Group 42 says how near knots must be to count as the same.
      if (knots.back() - knot > std::max(record.number(42, 0), Number(1e-7)))
        record.fail(group, ErrorCode::invalid_curve, "a knot is less than the one before it");
      knot = knots.back();
    }
    knots.push_back(std::move(knot));
  }
  return knots;
}

bool is_evenly_spaced(const std::vector<Number>& knots) {
  for (std::size_t i = 2; i < knots.size(); ++i) {
    if (knots[i] - knots[i - 1] != knots[1] - knots[0]) return false;
  }
  return true;
}

/// Supplies uniform knots where the file has none, or has those of one period only.
void complete_knots(Spline& spline, bool closed) {
  const std::size_t p = spline.degree;
  const bool one_period =
      closed && spline.knots.size() == spline.points.size() + 1 && is_evenly_spaced(spline.knots);
  if (!spline.knots.empty() && !one_period) return;
  if (closed) {
    for (std::size_t i = 0; i < p; ++i) spline.points.push_back(spline.points[i]);
  }
  const std::size_t count = spline.points.size();
  spline.knots.clear();
  for (std::size_t i = 0; i <= count + p; ++i) {
    spline.knots.emplace_back(static_cast<double>(closed ? i : std::min(std::max(i, p), count)));
  }
}

Spline read_spline(const Record& record, const std::vector<Vector3>& points, const View& view) {
  const int degree = record.integer(71, 3);
  if (degree < 1 || degree > detail::max_degree) {
    record.fail(degree < 1 ? ErrorCode::invalid_curve : ErrorCode::limit_exceeded,
                fmt::format("the degree must be from 1 to {}, not {}", detail::max_degree, degree));
  }
  Spline spline{.degree = static_cast<std::size_t>(degree),
                .points = weighted_points(record, points, view),
                .knots = read_knots(record)};
  complete_knots(spline, record.has_flag(closed_or_periodic));
  const std::size_t count = spline.points.size();
  if (count <= spline.degree) {
    record.fail(ErrorCode::invalid_curve,
                fmt::format("degree {} needs at least {} control points, not {}", degree,
                            degree + 1, count));
  }
  if (spline.knots.size() != count + spline.degree + 1) {
    record.fail(ErrorCode::invalid_curve,
                fmt::format("{} control points of degree {} need {} knots, not {}", count, degree,
                            count + spline.degree + 1, spline.knots.size()));
  }
  return spline;
}

/// Whether the spline's ends are further apart than the rounding of its knots can explain.
bool is_open(const std::vector<std::vector<detail::Shape>>& subpaths, const Spline& spline) {
  const Point start = detail::start_of(subpaths.front().front());
  double size = 0;
  for (const Homogeneous& point : spline.points) {
    size = std::max(size, distance(start, point.weighted * (1 / point.weight)));
  }
  return distance(start, detail::end_of(subpaths.back().back())) > 1e-4 * size;
}

}  // namespace

std::vector<std::vector<detail::Shape>> spline_pieces(const Record& record, const View& view,
                                                      Warnings& warnings) {
  const std::vector<Vector3> points = read_points(record, 10);
  const bool closed = record.has_flag(closed_or_periodic);
  if (points.empty()) {
    std::vector<detail::Shape> cubics = through_fit_points(record, view, closed);
    if (cubics.empty()) return {};
    warnings.add("a SPLINE with only fit points is drawn as a cubic spline through them",
                 record.line());
    return {std::move(cubics)};
  }
  const Spline spline = read_spline(record, points, view);
  auto subpaths = record.blame([&] { return spans_of(spline); });
  if (closed && !subpaths.empty() && is_open(subpaths, spline)) {
    warnings.add("a SPLINE is marked closed, but its knots and control points leave it open",
                 record.line());
  }
  return subpaths;
}

}  // namespace truecurve::formats::dxf
