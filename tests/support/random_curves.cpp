#include "tests/support/random_curves.hpp"

#include <algorithm>

namespace truecurve::testing {
namespace {

/// The polar form: de Casteljau's algorithm with its own parameter at each level.
Point blossom(Points points, const std::vector<Number>& parameters) {
  for (const Number& at : parameters) {
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
      points[i] = {points[i].x + (points[i + 1].x - points[i].x) * at,
                   points[i].y + (points[i + 1].y - points[i].y) * at};
    }
    points.pop_back();
  }
  return points.front();
}

Curve random_path(Random& random, bool lattice) {
  PathBuilder path;
  path.move_to(random_point(random, lattice));
  for (int pieces = random.integer(1, 4); pieces > 0; --pieces) {
    const Points p = random_points(random, 2, lattice);
    const int kind = random.integer(0, 4);
    if (kind <= 1) path.line_to(p[0]);
    if (kind == 2) path.quadratic_to(p[0], p[1]);
    if (kind == 3) path.cubic_to(p[0], p[1], p[2]);
    if (kind == 4) {
      path.arc_to({random.integer(1, 3), random.integer(1, 2), 0, random.coin(), random.coin()},
                  p[0]);
    }
  }
  if (random.coin()) path.close();
  return path.build();
}

Curve random_curve_or_throw(Random& random, bool lattice) {
  const Points p = random_points(random, random.integer(2, 4), lattice);
  const Number radius = lattice ? Number(random.integer(1, 3)) : Number(0.01 + random.unit());
  switch (random.integer(0, 12)) {
    case 0:
      return Segment(p[0], p[1]);
    case 1:
      return Ray(p[0], p[1]);
    case 2:
      return Line(p[0], p[1]);
    case 3:
      return Circle(p[0], radius);
    case 4:
      return Ellipse(p[0], p[1], p[2]);
    case 5: {
      const int start = 30 * random.integer(-12, 12);
      return Arc(Circle(p[0], radius), start, 45 * random.integer(-8, 8));
    }
    case 6:
      return Arc::through(p[0], p[1], p[2]);
    case 7: {
      std::vector<Number> weights(p.size());
      for (Number& weight : weights) weight = random.integer(1, 4);
      return Bezier::rational(p, weights);
    }
    case 8:
    case 9:
      return random_path(random, lattice);
    default:
      return Bezier(p);
  }
}

}  // namespace

Path polyline(const Points& points) {
  PathBuilder path;
  path.move_to(points.front());
  for (std::size_t i = 1; i < points.size(); ++i) path.line_to(points[i]);
  return path.build();
}

Point random_point(Random& random, bool lattice) {
  if (lattice) return {random.integer(0, 3), random.integer(0, 3)};
  return {random.unit(), random.unit()};
}

Points random_points(Random& random, int degree, bool lattice) {
  Points points(degree + 1);
  for (Point& point : points) point = random_point(random, lattice);
  return points;
}

Curve random_curve(Random& random, bool lattice) {
  for (;;) {
    try {
      return random_curve_or_throw(random, lattice);
    } catch (const Error& error) {
      if (error.code() != ErrorCode::invalid_curve) throw;
    }
  }
}

Affine random_map(Random& random) {
  const auto entry = [&random] { return Number(random.integer(-9, 9)) / 7; };
  for (;;) {
    Affine map{entry(), entry(), entry(), entry(), entry(), entry()};
    if (map.a * map.d != map.b * map.c) return map;
  }
}

Points restricted(const Points& points, const Number& from, const Number& to) {
  std::vector<Number> parameters(points.size() - 1, from);
  Points result{blossom(points, parameters)};
  for (Number& parameter : parameters) {
    parameter = to;
    result.push_back(blossom(points, parameters));
  }
  return result;
}

Point exact_point(const Points& points, const Number& parameter) {
  return blossom(points, std::vector<Number>(points.size() - 1, parameter));
}

Points from_monomials(std::vector<Number> x, std::vector<Number> y, const Number& from,
                      const Number& to) {
  const std::size_t size = std::max({x.size(), y.size(), std::size_t{2}});
  x.resize(size);
  y.resize(size);
  // Control point i is the sum of coefficient k times C(i, k) / C(n, k).
  Points points(size);
  for (std::size_t i = 0; i < size; ++i) {
    Number ratio = 1;
    for (std::size_t k = 0; k <= i; ++k) {
      points[i] = {points[i].x + x[k] * ratio, points[i].y + y[k] * ratio};
      if (k < i) ratio = ratio * (i - k) / (size - 1 - k);
    }
  }
  return restricted(points, from, to);
}

Points tangent_to(Random& random, const Points& a, const Number& s, const Number& t) {
  const Points onwards = restricted(a, s, s + 1);
  const auto small = [&random] { return Number(random.integer(-40, 40)) / 8; };
  return from_monomials({onwards[0].x, onwards[1].x - onwards[0].x, small(), small()},
                        {onwards[0].y, onwards[1].y - onwards[0].y, small(), small()}, -t, 1 - t);
}

}  // namespace truecurve::testing
