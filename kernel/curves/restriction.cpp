#include "kernel/curves/restriction.hpp"

#include "kernel/numbers/construction.hpp"
#include "predicates/polynomial/blossom.hpp"

namespace truecurve::detail {
namespace {

/// From an arc's centre to its start.
template <class T>
BasicVector<T> first_spoke(const BasicVector<T>& chord, const T& offset) {
  return {chord.y * offset - chord.x * 0.5, -(chord.x * offset + chord.y * 0.5)};
}

/// For the coordinates of its centre, `from` and `to`.
ConicShape arc_of(std::array<Number, 6> parts, const Point& u, const Point& v, bool increasing) {
  const auto point = [&](int i) { return Point{std::move(parts[i]), std::move(parts[i + 1])}; };
  return {point(0), u, v, point(2), point(4), increasing, false};
}

}  // namespace

BezierShape restricted(const BezierShape& bezier, const Rational& from, const Rational& to,
                       Domain domain) {
  std::vector<Vector> weighted_points;
  std::vector<Rational> weights;
  for (std::size_t i = 0; i < bezier.points.size(); ++i) {
    weights.push_back(bezier.weights.empty() ? 1 : to_rational(bezier.weights[i]));
    weighted_points.push_back(to_vector(bezier.points[i]) * weights.back());
  }
  BezierShape part{{}, {}, domain};
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const auto coefficient = [&](auto row) { return blossom(std::span(row), from, to, i); };
    const Vector weighted = coefficient(weighted_points);
    const Rational weight = bezier.weights.empty() ? Rational(1) : coefficient(weights);
    part.points.push_back(to_point(weighted / weight));
    if (!bezier.weights.empty()) part.weights.push_back(to_number(weight));
  }
  return part;
}

ConicShape arc_over_chord(const Point& u, const Point& v, const Point& start, const Point& end,
                          const Number& offset, bool increasing) {
  if (is_same(u.y, 0) && is_same(v.x, 0) && is_same(u.x, v.y)) {
    const auto circular = []<class T>(const T& axis, const auto& first, const auto& last,
                                      const T& leftward) {
      const auto chord = last - first;
      const auto from = first_spoke(chord, leftward);
      const auto center = first - from;
      const T scale = T{1} / axis;
      return std::array{center.x,
                        center.y,
                        from.x * scale,
                        from.y * scale,
                        (from.x + chord.x) * scale,
                        (from.y + chord.y) * scale};
    };
    return arc_of(construct(circular, u.x, start, end, offset), u, v, increasing);
  }
  const auto formula = [](const auto& first_axis, const auto& second_axis, const auto& first,
                          const auto& last, const auto& leftward) {
    const auto chord = in_basis(last - first, first_axis, second_axis);
    const auto from = first_spoke(chord, leftward);
    const auto center = first - (first_axis * from.x + second_axis * from.y);
    return std::array{center.x, center.y, from.x, from.y, from.x + chord.x, from.y + chord.y};
  };
  return arc_of(construct(formula, u, v, start, end, offset), u, v, increasing);
}

// The radius is the hypotenuse over half the chord and the offset.
UnreducedFraction square_offset(const UnreducedFraction& square_chord,
                                const UnreducedFraction& square_radius) {
  return square_radius / square_chord - 0.25;
}

ConicShape bulging_arc(const Point& start, const Point& end, const Number& bulge) {
  const auto formula = []<class T>(const auto& first, const auto& last, const T& tangent) {
    const auto chord = last - first;
    const auto from = first_spoke(chord, (T{1} / tangent - tangent) * 0.25);
    const auto center = first - from;
    return std::array{center.x, center.y, from.x, from.y, from.x + chord.x, from.y + chord.y};
  };
  return arc_of(construct(formula, start, end, bulge), {1, 0}, {0, 1}, bulge > 0);
}

}  // namespace truecurve::detail
