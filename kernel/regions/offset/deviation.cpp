// How far a Bezier curve is from an arc. Each of its points is paired with the nearest of the arc.
//
// Take x along the arc at its middle and y to the left, and let k be its curvature. Then
//   F = y - k (x^2 + y^2) / 2 = d - k d^2 / 2
// at the signed distance d from its circle. Along the curve F is a quotient of polynomials, and the
// quotients of their Bernstein coefficients bound it. Where |k F| <= 1/4,
//   |d| = 2 |F| / (1 + sqrt(1 - 2 k F)) <= |F| (1 + |k F|).
// If no control point is more than o beyond the normals at the arc's ends, no point is. With
// |k| (d + o) <= 1/4 the curve cannot pass round the centre, so each point is within d + 2 o of the
// arc, and its partner moves continuously.
#include "kernel/regions/offset/plain_bezier.hpp"
#include "predicates/polynomial/bernstein.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Of a part's control points, in a frame where coordinates are at most 1. With n <= 10 and u =
/// 2^-53: two passes of de Casteljau's algorithm lose 2 * 3 n u in a coordinate, and as much again
/// in a weight; the rounded quotient of its parameters moves its start by at most 4 n * 8 u.
constexpr double part_rounding = 0x1p-44;

constexpr auto pascal_triangle = [] {
  std::array<std::array<double, (2 * max_degree) + 1>, (2 * max_degree) + 1> rows{};
  for (int n = 0; n <= 2 * max_degree; ++n) {
    for (int k = 0; k <= n; ++k) rows[n][k] = binomial(n, k);
  }
  return rows;
}();

/// The greatest quotient of coefficients, once both polynomials have been halved.
template <std::size_t Size>
double quotient_bound(std::array<double, Size>& above, std::array<double, Size>& below,
                      int degree) {
  double bound = 0;
  for (int level = degree; level >= 0; --level) {
    bound = max_or_nan(bound, std::abs(above[0] / below[0]));
    bound = max_or_nan(bound, std::abs(above[level] / below[level]));
    for (int i = 0; i < level; ++i) {
      above[i] += above[i + 1];
      below[i] += below[i + 1];
    }
  }
  return bound;
}

/// Bounds |F|. `MostDegree` only sizes the arrays, and lets the compiler unroll cubics.
template <int MostDegree>
double circle_function_bound(const PlainBezier& part, int degree, const PlainArc& arc) {
  constexpr std::size_t count = MostDegree + 1;
  std::array<Vec, count> local{};
  std::array<double, count> weights{};
  for (int i = 0; i <= degree; ++i) {
    const Vec offset = part.points[i] - arc.middle;
    weights[i] = pascal_triangle[degree][i] * (part.is_weighted ? part.weights[i] : 1);
    local[i] = Vec{dot(offset, arc.direction), cross(arc.direction, offset)} * weights[i];
  }
  const double half_curvature = arc.bulge / (2 * arc.reach);
  std::array<double, (2 * count) - 1> above{};
  std::array<double, (2 * count) - 1> below{};
  for (int i = 0; i <= degree; ++i) {
    for (int j = 0; j <= degree; ++j) {
      above[i + j] += (local[i].y * weights[j]) - (half_curvature * dot(local[i], local[j]));
      below[i + j] += weights[i] * weights[j];
    }
  }
  for (int k = 0; k <= 2 * degree; ++k) {
    const double factor = 1 / pascal_triangle[2 * degree][k];
    above[k] *= factor;
    below[k] *= factor;
  }
  return quotient_bound(above, below, 2 * degree);
}

/// The tangents of a curve with positive weights are in the cone of its control polygon's legs.
bool advances_along(const PlainBezier& part, const Vec& first, const Vec& last) {
  for (int i = 0; i < part.degree; ++i) {
    const Vec leg = part.points[i + 1] - part.points[i];
    if (!(dot(leg, first) > 0 && dot(leg, last) > 0)) return false;
  }
  return true;
}

double deviation_from_arc(const SpanRange& range, const PlainArc& arc, Progress progress) {
  if (!(std::abs(arc.bulge) < 1 && arc.reach > 0 && range.from < range.to)) return Box::infinity;
  const Vec start = arc.start();
  const Vec end = arc.end();
  const Vec first = arc.tangent(-1);
  const Vec last = arc.tangent(1);
  double function = 0;
  double beyond = 0;
  double square_extent = 0;
  bool advances = true;
  range.for_each_part([&](const PlainBezier& part) {
    function = max_or_nan(
        function, part.degree == 3 ? circle_function_bound<3>(part, 3, arc)
                                   : circle_function_bound<max_degree>(part, part.degree, arc));
    for (const Vec& point : part.controls()) {
      beyond = std::max({beyond, dot(start - point, first), dot(point - end, last)});
      square_extent = max_or_nan(square_extent, dot(point - arc.middle, point - arc.middle));
    }
    advances = advances && (progress == Progress::any || advances_along(part, first, last));
  });
  const double extent = std::sqrt(square_extent);
  const double curvature = std::abs(arc.bulge) / arc.reach;
  // The gradient of F is at most 1 + k * extent, and its terms are at most that times the extent.
  function += part_rounding * (1 + (curvature * extent)) * (1 + extent);
  const double at_ends =
      std::max(norm(range.at(range.from) - start), norm(range.at(range.to) - end));
  const double bound =
      max_or_nan((function * (1 + (curvature * function))) + (2 * beyond), at_ends) + part_rounding;
  if (advances && curvature * bound <= 0.25) return bound;
  // No two of their points are further apart than this.
  const double across = extent + (2 * arc.reach) + part_rounding;
  return progress == Progress::any && across >= 0 ? across : Box::infinity;
}

}  // namespace

double parameter_facing(const SpanRange& range, const PlainArc& arc, double guess, double wanted) {
  const Vec joint = arc.end();
  const Vec tangent = arc.tangent(1);
  const auto ahead = [&](double parameter) { return dot(range.at(parameter) - joint, tangent); };
  double last = range.from;
  double last_value = ahead(last);
  for (int step = 0; step < 12; ++step) {
    const double value = ahead(guess);
    if (std::abs(value) <= wanted / 64 || value == last_value) break;
    const double next = guess - (value * (guess - last) / (value - last_value));
    last = guess;
    last_value = value;
    guess = std::clamp(next, (range.from + (guess - range.from) / 8),
                       range.to - ((range.to - guess) / 8));
  }
  return guess;
}

double deviation(const SpanRange& range, std::span<const PlainArc> arcs, double wanted,
                 Progress progress) {
  double reach_left = 0;
  for (const PlainArc& arc : arcs) reach_left += arc.reach;
  double worst = 0;
  SpanRange rest = range;
  for (const PlainArc& arc : arcs.first(arcs.size() - 1)) {
    const double share = arc.reach < reach_left ? arc.reach / reach_left : 0.5;
    reach_left -= arc.reach;
    const double cut =
        parameter_facing(rest, arc, rest.from + ((rest.to - rest.from) * share), wanted);
    worst = std::max(worst, deviation_from_arc({range.spans, rest.from, cut}, arc, progress));
    if (std::isinf(worst)) return worst;
    rest.from = cut;
  }
  return std::max(worst, deviation_from_arc(rest, arcs.back(), progress));
}

}  // namespace truecurve::detail::offsets
