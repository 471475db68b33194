#include "fuzz/referee/outline.hpp"

#include "fuzz/referee/construction_rules.hpp"

namespace truecurve::referee {
namespace {

using fuzz::Frame;
using fuzz::Vec;
using Row = std::vector<mpq_class>;

mpz_class binomial(std::size_t n, std::size_t k) {
  mpz_class result;
  mpz_bin_uiui(result.get_mpz_t(), n, k);
  return result;
}

/// Expands the sum of c[i] C(n, i) s^i (1 - s)^(n - i).
Row expanded(const Row& c) {
  const std::size_t n = c.size() - 1;
  Row result(n + 1);
  for (std::size_t i = 0; i <= n; ++i) {
    for (std::size_t k = 0; k <= n - i; ++k) {
      result[i + k] += c[i] * binomial(n, i) * binomial(n - i, k) * (k % 2 == 0 ? 1 : -1);
    }
  }
  return result;
}

/// x, y and w, from control points that are already multiplied by their weights.
std::vector<Polynomial> homogeneous(const std::vector<Vec>& weighted, const Row& weights) {
  Row x;
  Row y;
  for (const Vec& point : weighted) {
    x.push_back(point.x);
    y.push_back(point.y);
  }
  return cleared({expanded(x), expanded(y), expanded(weights)});
}

Span span_from(const std::vector<Vec>& weighted, const Row& weights) {
  const std::vector<Polynomial> rows = homogeneous(weighted, weights);
  Span span{Fraction{rows[0], rows[2]}.reduced(), Fraction{rows[1], rows[2]}.reduced()};
  const auto is_constant = [](const Fraction& f) {
    return f.numerator.size() <= 1 && f.denominator.size() == 1;
  };
  if (is_constant(span.x) && is_constant(span.y)) span.domain.upper = 0;
  return span;
}

Outline spans_of(const fuzz::RawBezier& bezier) {
  const Row weights = bezier.weights.empty() ? Row(bezier.points.size(), 1) : bezier.weights;
  std::vector<Vec> weighted = bezier.points;
  for (std::size_t i = 0; i < weighted.size(); ++i) weighted[i] = weighted[i] * weights[i];
  Span span = span_from(weighted, weights);
  if (bezier.extent != fuzz::Extent::bounded) span.domain.upper.reset();
  if (bezier.extent == fuzz::Extent::line) span.domain.lower.reset();
  return {span};
}

Vec complex_product(const Vec& a, const Vec& b) { return a * b.x + a.turned() * b.y; }

/// The image of a circular arc about the origin, short of a whole turn. In complex numbers it is
/// from m^2 / |m|^2, where m runs straight from 1 to a number whose argument is half the sweep.
Span arc_span(const Frame& frame, const Vec& from, const Vec& to, bool increasing) {
  const mpq_class square = dot(from, from);
  const int direction = increasing ? 1 : -1;
  Vec half = Vec{square + dot(from, to), cross(from, to)} / square;
  if (half == Vec{}) half = {0, direction};
  if (sgn(half.y) == -direction) half = half * -1;
  if (from == to) half = {1, 0};

  const Row weights{1, half.x, dot(half, half)};
  std::vector<Vec> points{from, complex_product(from, half),
                          complex_product(from, complex_product(half, half))};
  const std::vector<Polynomial> own = homogeneous(points, weights);
  for (std::size_t i = 0; i < 3; ++i)
    points[i] = frame.origin * weights[i] + frame.linear(points[i]);
  Span span = span_from(points, weights);
  span.turning = Turning{own[0], own[1], own[2], square, increasing, false};
  return span;
}

/// The coordinates of a vector along the axes of a frame.
Vec resolved(const Frame& frame, const Vec& vector) {
  return Vec{cross(vector, frame.v), cross(frame.u, vector)} / cross(frame.u, frame.v);
}

Outline spans_of(const fuzz::RawEllipse& ellipse) {
  const Frame& frame = ellipse.frame;
  const fuzz::Sweep sweep = ellipse.sweep.value_or(fuzz::Sweep{0, 360});
  const auto point_at = [&](const mpq_class& degrees) {
    const Vec unit = unit_vector_at(degrees);
    return sweep.polar ? unit_vector_along(resolved(frame, unit)) : unit;
  };
  const Vec from = point_at(sweep.start_degrees);
  const Vec to = point_at(sweep.start_degrees + sweep.degrees);
  const bool increasing = (sweep.degrees > 0) != (sweep.polar && cross(frame.u, frame.v) < 0);
  if (from != to || abs(sweep.degrees) <= 180) return {arc_span(frame, from, to, increasing)};

  Outline halves;
  for (const int side : {1, -1}) {
    Span& half = halves.emplace_back(arc_span(frame, from * side, from * -side, increasing));
    half.turning.value().closed = true;
    half.previous = half.next = side == 1 ? 1 : 0;
  }
  return halves;
}

Outline spans_of(const fuzz::RawArcThrough& arc) {
  const Vec p = arc.via - arc.start;
  const Vec q = arc.end - arc.start;
  const Vec center = arc.start + (q * dot(p, p) - p * dot(q, q)).turned() / (-2 * cross(p, q));
  return {arc_span({center}, arc.start - center, arc.end - center, cross(p, q) > 0)};
}

/// The bulge is the height of the arc's middle over half the chord, to the right of the chord.
Outline spans_of(const fuzz::RawBulgeArc& arc) {
  const Vec middle = (arc.start + arc.end - (arc.end - arc.start).turned() * arc.bulge) / 2;
  return spans_of(fuzz::RawArcThrough{arc.start, middle, arc.end});
}

/// The conversion from end points to a centre in SVG's implementation notes.
Span svg_arc_span(const Vec& start, const Vec& end, const fuzz::RawSvgArc& arc) {
  const Vec axis = unit_vector_at(arc.rotation_degrees);
  Frame frame{{}, axis * abs(arc.radii.x), axis.turned() * abs(arc.radii.y)};
  const Vec chord = resolved(frame, end - start);
  const mpq_class square = (4 - dot(chord, chord)) / (4 * dot(chord, chord));
  Vec to_center = chord / 2;
  if (square > 0) {
    to_center =
        to_center + chord.turned() * rounded_sqrt(square) * (arc.large == arc.sweep ? -1 : 1);
  }
  frame.origin = start + frame.linear(to_center);
  return arc_span(frame, to_center * -1, chord - to_center, arc.sweep);
}

Span step_span(const Vec& start, const fuzz::PathStep& step) {
  if (step.arc && start != step.points[0] && step.arc->radii.x * step.arc->radii.y != 0) {
    return svg_arc_span(start, step.points[0], *step.arc);
  }
  fuzz::RawBezier bezier{step.points};
  bezier.points.insert(bezier.points.begin(), start);
  return spans_of(bezier)[0];
}

Outline spans_of(const fuzz::RawPath& path) {
  Outline outline;
  std::size_t piece = 0;
  for (const fuzz::Subpath& subpath : path.subpaths) {
    const std::size_t first = outline.size();
    Vec current = subpath.start;
    Outline points;
    for (const fuzz::PathStep& step : subpath.steps) {
      Span span = step_span(current, step);
      span.piece = piece++;
      (span.is_point() ? points : outline).push_back(span);
      current = step.points.back();
    }
    for (std::size_t i = first; i < outline.size(); ++i) {
      const bool is_last = i + 1 == outline.size();
      if (is_last && current != subpath.start) break;
      const std::size_t next = is_last ? first : i + 1;
      outline[i].next = next;
      outline[next].previous = i;
    }
    if (outline.size() == first) outline.push_back(points.at(0));
  }
  return outline;
}

}  // namespace

Outline outline_of(const fuzz::RawCurve& curve) {
  return std::visit([](const auto& form) { return spans_of(form); }, curve);
}

int compare(const Place& left, const Place& right) {
  if (left.span != right.span) return left.span < right.span ? -1 : 1;
  return compare(left.at, right.at);
}

Place canonical(const Outline& outline, const Place& place) {
  const std::optional<std::size_t>& next = outline[place.span].next;
  return next && compare(place.at, 1) == 0 ? Place{*next, zero()} : place;
}

}  // namespace truecurve::referee
