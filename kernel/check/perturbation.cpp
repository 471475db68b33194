#include "kernel/check/perturbation.hpp"

#include <algorithm>
#include <functional>
#include <random>

#include "kernel/access.hpp"
#include "kernel/curves/chain.hpp"

namespace truecurve::detail::oracle {
namespace {

void perturb(std::vector<Shape>& subpath, bool keep_closed, const std::function<Affine()>& draw) {
  const auto is_conic = [](const Shape& piece) {
    return std::holds_alternative<ConicShape>(piece);
  };
  const Affine first = draw();
  if (std::ranges::any_of(subpath, is_conic)) {
    for (Shape& piece : subpath) piece = transformed(piece, first);
    return;
  }
  const bool closed = keep_closed && start_of(subpath.front()) == end_of(subpath.back());
  const Point start = first * start_of(subpath.front());
  Point joint = start;
  for (Shape& piece : subpath) {
    const bool stays_a_point = is_point(piece);
    std::vector<Point>& points = std::get<BezierShape>(piece).points;
    for (Point& point : points) point = stays_a_point ? joint : draw() * point;
    points.front() = joint;
    joint = points.back();
  }
  if (closed) std::get<BezierShape>(subpath.back()).points.back() = start;
}

}  // namespace

std::vector<Curve> perturbed_copies(const Curve& curve, const Scale& scale, unsigned patterns) {
  const std::array<Point, 8> moves = scale.moves();
  std::vector<Curve> copies;
  for (unsigned copy = 0; copy < 2 * patterns; ++copy) {
    std::mt19937 pattern(copy / 2);  // The standard fixes its sequence.
    const auto draw = [&] {
      const Point& move = moves[(pattern() + 4 * copy) % moves.size()];
      return Affine{.e = move.x, .f = move.y};
    };
    auto subpaths = subpaths_of(curve);
    for (std::vector<Shape>& subpath : subpaths) perturb(subpath, is_path(curve), draw);
    copies.push_back(is_path(curve) ? path_from(subpaths) : curve_from(subpaths[0][0]));
    if (is_path(curve)) unshared_chain(copies.back()).marks = Access::chain(curve)->marks;
  }
  return copies;
}

}  // namespace truecurve::detail::oracle
