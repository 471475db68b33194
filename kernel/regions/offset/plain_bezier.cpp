#include "kernel/regions/offset/plain_bezier.hpp"

#include <utility>

#include "kernel/curves/restriction.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::detail::offsets {
namespace {

/// De Casteljau's algorithm, which leaves the coefficients on [0, t].
template <class Value>
void keep_before(Value* row, int degree, double t) {
  for (int level = 1; level <= degree; ++level) {
    for (int i = degree; i >= level; --i) row[i] = (row[i - 1] * (1 - t)) + (row[i] * t);
  }
}

/// The same for [t, 1].
template <class Value>
void keep_after(Value* row, int degree, double t) {
  for (int level = degree; level > 0; --level) {
    for (int i = 0; i < level; ++i) row[i] = (row[i] * (1 - t)) + (row[i + 1] * t);
  }
}

template <class Value>
void keep_between(Value* row, int degree, double from, double to) {
  if (to < 1) keep_before(row, degree, to);
  if (from > 0) keep_after(row, degree, from / to);
}

template <class Points>
Vec first_leg(const Points& points, int first, int step, int degree, double noise) {
  Vec longest{0, 0};
  for (int i = 1; i <= degree; ++i) {
    const Vec leg = points[first + (i * step)] - points[first];
    if (dot(leg, leg) > noise * noise) return unit(leg);
    if (dot(leg, leg) > dot(longest, longest)) longest = leg;
  }
  return dot(longest, longest) > 0 ? unit(longest) : Vec{static_cast<double>(step), 0};
}

void add_bezier_spans(const BezierShape& curve, const WorkingFrame& frame,
                      std::vector<PlainBezier>& spans) {
  PlainBezier span{};
  if (!curve.weights.empty()) {
    const auto [lightest, heaviest] = std::ranges::minmax(curve.weights);
    if (heaviest > lightest * 8) {
      checkpoint();
      add_bezier_spans(restricted(curve, 0, Rational(1, 2), Domain::unit), frame, spans);
      add_bezier_spans(restricted(curve, Rational(1, 2), 1, Domain::unit), frame, spans);
      return;
    }
    span.is_weighted = true;
    const bool is_in_range = heaviest > 0x1p-100 && heaviest < 0x1p100;
    for (std::size_t i = 0; i < curve.weights.size(); ++i)
      span.weights[i] = (is_in_range ? curve.weights[i] : curve.weights[i] / heaviest).to_double();
  }
  span.degree = static_cast<int>(curve.points.size()) - 1;
  for (std::size_t i = 0; i < curve.points.size(); ++i)
    span.points[i] = frame.local(curve.points[i]);
  spans.push_back(span);
}

}  // namespace

PlainBezier PlainBezier::cubic(const std::array<Vec, 4>& controls) {
  PlainBezier curve;
  curve.degree = 3;
  std::ranges::copy(controls, curve.points.begin());
  return curve;
}

Vec PlainBezier::at(double t) const {
  if (degree != 3 || is_weighted) return part(0, t).end();
  const double s = 1 - t;
  return (((points[0] * s) + (points[1] * (3 * t))) * (s * s)) +
         (((points[2] * (3 * s)) + (points[3] * t)) * (t * t));
}

PlainBezier PlainBezier::part(double from, double to) const {
  PlainBezier result;
  result.degree = degree;
  result.is_weighted = is_weighted;
  if (!is_weighted) {
    // A constant degree lets the compiler unroll the usual case.
    if (degree == 3) {
      std::copy_n(points.begin(), 4, result.points.begin());
      keep_between(result.points.data(), 3, from, to);
    } else {
      std::copy_n(points.begin(), degree + 1, result.points.begin());
      keep_between(result.points.data(), degree, from, to);
    }
    return result;
  }
  for (int i = 0; i <= degree; ++i) {
    result.points[i] = points[i] * weights[i];
    result.weights[i] = weights[i];
  }
  keep_between(result.points.data(), degree, from, to);
  keep_between(result.weights.data(), degree, from, to);
  for (int i = 0; i <= degree; ++i) result.points[i] = result.points[i] / result.weights[i];
  return result;
}

double PlainBezier::extent() const {
  double square = 0;
  for (const Vec& point : controls())
    square = std::max(square, dot(point - start(), point - start()));
  return std::sqrt(square);
}

Vec PlainBezier::start_tangent(double noise) const {
  return first_leg(points, 0, 1, degree, noise);
}

Vec PlainBezier::end_tangent(double noise) const {
  return opposite(first_leg(points, degree, -1, degree, noise));
}

void add_plain_spans(const Shape& piece, const WorkingFrame& frame,
                     std::vector<PlainBezier>& spans) {
  if (const auto* conic = std::get_if<ConicShape>(&piece)) {
    for (const BezierShape& span : conic_spans(*conic)) add_bezier_spans(span, frame, spans);
  } else {
    add_bezier_spans(std::get<BezierShape>(piece), frame, spans);
  }
}

Vec SpanRange::at(double parameter) const {
  const std::size_t index = std::min(static_cast<std::size_t>(parameter), spans.size() - 1);
  return spans[index].at(parameter - static_cast<double>(index));
}

}  // namespace truecurve::detail::offsets
