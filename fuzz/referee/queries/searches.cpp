#include "fuzz/referee/queries/searches.hpp"

#include <algorithm>

#include "fuzz/referee/queries/values.hpp"

namespace truecurve::referee {
namespace {

/// The span less a point, as (x, y) / w with w positive on its domain.
struct Offset {
  Polynomial x;
  Polynomial y;
  Polynomial w;
};

Offset offset_of(const Span& span, const fuzz::Vec& point) {
  const Polynomial below_x = scaled(span.x.denominator, point.x.get_den());
  const Polynomial below_y = scaled(span.y.denominator, point.y.get_den());
  return {span.x.minus(point.x) * below_y, span.y.minus(point.y) * below_x, below_x * below_y};
}

Fraction squared_distance(const Span& span, const fuzz::Vec& point) {
  const auto [x, y, w] = offset_of(span, point);
  return Fraction{x * x + y * y, w * w}.reduced();
}

/// The signed passages over the ray of this slope. Nothing if an end is on the ray's line.
std::optional<int> passages(const Span& span, const fuzz::Vec& point, int slope) {
  const auto [x, y, w] = offset_of(span, point);
  const Polynomial across = y - scaled(x, slope);
  if (value_at(across, 0) == 0 || value_at(across, 1) == 0) return std::nullopt;
  int side = sgn(value_at(across, 0));
  int count = 0;
  for (const CountedRoot& passage : real_roots(across, {0, 1})) {
    if (passage.multiplicity % 2 == 0) continue;
    side = -side;
    if (sign_at(x, passage.root) > 0) count += side;
  }
  return count;
}

}  // namespace

Nearest nearest(const Outline& outline, const fuzz::Vec& point) {
  std::optional<Nearest> best;
  std::vector<Place> on_whole_pieces;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Span& span = outline[i];
    const Fraction square = squared_distance(span, point);
    const bool is_whole = !span.is_point() && derivative_of(square).numerator.empty();
    for (const auto& [at, value] : candidate_extrema(square, span.domain)) {
      if (!best || compare(value, best->squared_distance) < 0) best = Nearest{value, {}, {}};
      if (compare(value, best->squared_distance) > 0) continue;
      (is_whole ? on_whole_pieces : best->places).push_back(canonical(outline, {i, at}));
      if (is_whole) best->whole_pieces.push_back(span.piece);
    }
  }
  auto& [distance, places, whole] = best.value();
  whole.erase(std::ranges::unique(whole).begin(), whole.end());
  const auto same = [](const Place& a, const Place& b) { return compare(a, b) == 0; };
  std::erase_if(places, [&](const Place& place) {
    return std::ranges::any_of(on_whole_pieces, [&](const Place& end) { return same(place, end); });
  });
  std::ranges::sort(places, [](const Place& a, const Place& b) { return compare(a, b) < 0; });
  places.erase(std::ranges::unique(places, same).begin(), places.end());
  return best.value();
}

std::vector<Place> cusps_of(const Outline& outline) {
  std::vector<Place> cusps;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Span& span = outline[i];
    if (span.is_point()) continue;
    const Polynomial still = gcd(derivative_of(span.x).numerator, derivative_of(span.y).numerator);
    for (const CountedRoot& at : real_roots(still, span.domain)) {
      if (compare(at.root, 0) != 0 && compare(at.root, 1) != 0) cusps.push_back({i, at.root});
    }
  }
  return cusps;
}

int winding_number(const Outline& outline, const fuzz::Vec& point) {
  for (int slope = 1;; ++slope) {
    int total = 0;
    const bool is_generic = std::ranges::all_of(outline, [&](const Span& span) {
      const std::optional<int> count = passages(span, point, slope);
      total += count.value_or(0);
      return count.has_value();
    });
    if (is_generic) return total;
  }
}

std::optional<Root> extreme_of(const Outline& outline, Fraction Span::* coordinate, int side) {
  std::optional<Root> best;
  for (const Span& span : outline) {
    const Fraction& function = span.*coordinate;
    const int heading = side * sgn(mpq_class(function.at(1) - function.at(0)));
    if ((heading > 0 && !span.domain.upper) || (heading < 0 && !span.domain.lower)) {
      return std::nullopt;
    }
    if (!best) best = Root(function.at(0));
    for (const Extremum& candidate : candidate_extrema(function, span.domain)) {
      if (side * compare(candidate.value, *best) > 0) best = candidate.value;
    }
  }
  return best;
}

// The degree of the parametrisation, over the number of parameters that give a general point.
int algebraic_degree(const Span& span) {
  const Polynomial shared = gcd(span.x.denominator, span.y.denominator);
  const Polynomial for_x = quotient(span.y.denominator, shared);
  const Polynomial for_y = quotient(span.x.denominator, shared);
  const std::size_t terms =
      std::max({(span.x.numerator * for_x).size(), (span.y.numerator * for_y).size(),
                (span.x.denominator * for_x).size()});
  const Bivariate same_point = gcd(difference(span.x, span.x), difference(span.y, span.y));
  return static_cast<int>((terms - 1) / (same_point.size() - 1));
}

}  // namespace truecurve::referee
