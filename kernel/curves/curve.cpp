// What applies to a whole curve, however it is stored.
#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/access.hpp"
#include "kernel/curves/chain_builder.hpp"
#include "kernel/curves/inline_decimals.hpp"
#include "kernel/numbers/number.hpp"
#include "predicates/floating/approx.hpp"
#include "predicates/floating/float_environment.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace detail {
namespace {

std::shared_ptr<Chain> chain_of_one(Shape shape) {
  auto chain = std::make_shared<Chain>();
  chain->is_path = false;
  chain->pieces = {{}};
  chain->others.push_back(std::move(shape));
  chain->subpath_ends = {1};
  return chain;
}

/// A path if `original` is one, and then with its marks.
Curve chain_curve(std::vector<std::vector<Shape>> subpaths, const Curve& original) {
  if (!is_path(original)) return curve_from(std::move(subpaths[0][0]));
  Curve path = path_from(std::move(subpaths));
  unshared_chain(path).marks = Access::chain(original)->marks;
  return path;
}

}  // namespace

Curve curve_from(Shape shape) { return chain_of_one(std::move(shape))->curve(); }

Curve curve_from(Shape shape, const Point& start, const Point& end) {
  const auto chain = chain_of_one(std::move(shape));
  chain->other_ends.push_back({start, end});
  return chain->curve();
}

Path path_from(std::vector<std::vector<Shape>> subpaths) {
  ChainBuilder builder;
  for (auto& subpath : subpaths) {
    for (Shape& piece : subpath) builder.add(std::move(piece));
    builder.end_subpath();
  }
  return builder.build();
}

bool is_same_curve(const Curve& a, const Curve& b) {
  if (Access::chain(a) && Access::chain(a) == Access::chain(b)) return true;
  if (!Access::chain(a) && !Access::chain(b)) return Access::small(a) == Access::small(b);
  if (!is_path(a) || !is_path(b)) return is_path(a) == is_path(b) && shape_of(a) == shape_of(b);
  const Chain& first = *Access::chain(a);
  const Chain& second = *Access::chain(b);
  const auto same = [](const Point& p, const Point& q) { return is_same(p, q); };
  return first.subpath_ends == second.subpath_ends && first.pieces == second.pieces &&
         std::ranges::equal(first.points, second.points, same) && first.others == second.others;
}

bool is_path(const Curve& curve) { return Access::chain(curve) && Access::chain(curve)->is_path; }

Shape shape_of(const Curve& curve) {
  if (const auto& chain = Access::chain(curve)) return chain->shape(0);
  const InlineCurve& small = Access::small(curve);
  BezierShape shape{{}, {}, domain_of(small)};
  shape.points.reserve(small.degree + 1);
  for (std::size_t i = 0; i <= small.degree; ++i) {
    shape.points.push_back(inline_point(small, i));
    if (small.form == InlineCurve::Form::rational_bezier) {
      shape.weights.emplace_back(small.weights[i]);
    }
  }
  if (small.form != InlineCurve::Form::ellipse) return shape;
  return ConicShape::ellipse(shape.points[0], shape.points[1], shape.points[2]);
}

std::vector<std::vector<Shape>> subpaths_of(const Curve& curve) {
  if (!is_path(curve)) return {{shape_of(curve)}};
  const Chain& chain = *Access::chain(curve);
  std::vector<std::vector<Shape>> subpaths;
  std::size_t piece = 0;
  for (const std::size_t end : chain.subpath_ends) {
    subpaths.emplace_back().reserve(end - piece);
    for (; piece < end; ++piece) subpaths.back().push_back(chain.shape(piece));
  }
  return subpaths;
}

Box control_box(const Curve& curve) {
  if (const auto& chain = Access::chain(curve)) return chain->table().bounds;
  const InlineCurve& small = Access::small(curve);
  const auto& values = small.values;
  if (domain_of(small) != Domain::unit) return Box::plane();
  if (small.form == InlineCurve::Form::ellipse) {
    const double extent_x = (std::abs(values[2]) + std::abs(values[4])) * bound_slack;
    const double extent_y = (std::abs(values[3]) + std::abs(values[5])) * bound_slack;
    return {values[0] - extent_x, values[1] - extent_y, values[0] + extent_x, values[1] + extent_y};
  }
  Box box;
  for (std::size_t i = 0; i <= small.degree; ++i) box.include(values[2 * i], values[(2 * i) + 1]);
  return box;
}

}  // namespace detail

Curve Curve::transformed(const Affine& map) const {
  if (map == Affine{}) return *this;
  if (map.a * map.d == map.b * map.c) {
    throw Error(ErrorCode::invalid_argument, "a curve's transform must be invertible");
  }
  auto subpaths = detail::subpaths_of(*this);
  for (auto& subpath : subpaths) {
    for (detail::Shape& piece : subpath) piece = detail::transformed(piece, map);
  }
  Curve result = detail::chain_curve(std::move(subpaths), *this);
  for (Point& dot : detail::unshared_chain(result).marks.dots) dot = map * dot;
  return result;
}

Curve Curve::prepared() const {
  if (chain_ && chain_->table().exact_spans) return *this;
  const detail::FloatEnvironment environment;
  Curve result = *this;  // An inline form stays, for the routes that take one.
  result.chain_ = detail::chain_curve(detail::subpaths_of(*this), *this).chain_;
  result.chain_->prepare();
  return result;
}

Curve Curve::reversed() const {
  auto subpaths = detail::subpaths_of(*this);
  std::ranges::reverse(subpaths);
  for (auto& subpath : subpaths) {
    std::ranges::reverse(subpath);
    for (detail::Shape& piece : subpath) piece = detail::reversed(piece);
  }
  const auto last = static_cast<std::uint32_t>(subpaths.size() - 1);
  Curve result = detail::chain_curve(std::move(subpaths), *this);
  std::vector<std::uint32_t>& unclosed = detail::unshared_chain(result).marks.unclosed;
  std::ranges::reverse(unclosed);
  for (std::uint32_t& subpath : unclosed) subpath = last - subpath;
  return result;
}

}  // namespace truecurve
