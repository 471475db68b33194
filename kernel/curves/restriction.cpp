#include "kernel/curves/restriction.hpp"

namespace truecurve::detail {
namespace {

struct WeightedPoint {
  Vector weighted;
  Rational weight;
};

/// De Casteljau's algorithm, at `to` on the first `count` levels and at `from` on the rest.
WeightedPoint blossom(std::vector<WeightedPoint> row, const Rational& from, const Rational& to,
                      std::size_t count) {
  for (std::size_t level = 0; row.size() > 1; ++level, row.pop_back()) {
    const Rational& at = level < count ? to : from;
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      row[i] = {row[i].weighted + (row[i + 1].weighted - row[i].weighted) * at,
                row[i].weight + (row[i + 1].weight - row[i].weight) * at};
    }
  }
  return row.front();
}

}  // namespace

BezierShape restricted(const BezierShape& bezier, const Rational& from, const Rational& to,
                       Domain domain) {
  std::vector<WeightedPoint> row;
  for (std::size_t i = 0; i < bezier.points.size(); ++i) {
    const Rational weight = bezier.weights.empty() ? 1 : to_rational(bezier.weights[i]);
    row.push_back({to_vector(bezier.points[i]) * weight, weight});
  }
  BezierShape part{{}, {}, domain};
  for (std::size_t i = 0; i < row.size(); ++i) {
    const auto [weighted, weight] = blossom(row, from, to, i);
    part.points.push_back(to_point(weighted / weight));
    if (!bezier.weights.empty()) part.weights.push_back(to_number(weight));
  }
  return part;
}

ConicShape arc_over_chord(const Vector& u, const Vector& v, const Vector& start, const Vector& end,
                          const Rational& offset, bool increasing) {
  const Vector chord = end - start;
  const Vector from = chord / -2 - chord.perpendicular() * offset;
  const Vector center = start - from;
  return {to_point(u * center.x + v * center.y),
          to_point(u),
          to_point(v),
          to_point(from),
          to_point(from + chord),
          increasing,
          false};
}

}  // namespace truecurve::detail
