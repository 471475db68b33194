// The arrangement traits for Bezier curves: cut into x-monotone pieces, and intersect each two.
#include <CGAL/Arr_Bezier_curve_traits_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>

#include <algorithm>
#include <iterator>

#include "bench/peers/peers.hpp"

namespace truecurve::bench {
namespace {

using Numbers = CGAL::CORE_algebraic_number_traits;
using Rational = Numbers::Rational;
using RationalKernel = CGAL::Cartesian<Rational>;
using Traits =
    CGAL::Arr_Bezier_curve_traits_2<RationalKernel, CGAL::Cartesian<Numbers::Algebraic>, Numbers>;
using Piece = Traits::X_monotone_curve_2;
using Hit = std::pair<Traits::Point_2, Traits::Multiplicity>;

std::vector<Piece> pieces_of(const Cubic& c, const Traits& traits) {
  std::vector<RationalKernel::Point_2> points;
  for (std::size_t i = 0; i < c.size(); i += 2)
    points.emplace_back(Rational(c[i]), Rational(c[i + 1]));
  std::vector<boost::variant<Traits::Point_2, Piece>> parts;
  traits.make_x_monotone_2_object()(Traits::Curve_2(points.begin(), points.end()),
                                    std::back_inserter(parts));
  std::vector<Piece> pieces;
  for (const auto& part : parts) {
    if (const Piece* piece = boost::get<Piece>(&part)) pieces.push_back(*piece);
  }
  return pieces;
}

/// A point is known only by a box, which may still be wide.
std::pair<double, double> narrowed(const Traits::Point_2& point) {
  Rational left, bottom, right, top;
  do {
    point.get_bbox(left, bottom, right, top);
  } while (!point.is_exact() && CGAL::to_double(right - left + top - bottom) > 1e-7 &&
           point.refine());
  return point.approximate();
}

void solve(const CubicPair& pair, Answer& answer) {
  const Traits traits;
  const std::vector<Piece> a = pieces_of(pair.a, traits);
  const std::vector<Piece> b = pieces_of(pair.b, traits);
  std::vector<boost::variant<Hit, Piece>> found;
  for (const Piece& first : a) {
    for (const Piece& second : b)
      traits.intersect_2_object()(first, second, std::back_inserter(found));
  }
  answer.stop_clock();

  std::vector<Traits::Point_2> points;  // One at the joint of two pieces is found twice.
  for (const auto& each : found) {
    const Hit* hit = boost::get<Hit>(&each);
    const auto is_same = [&](const auto& other) {
      return traits.equal_2_object()(other, hit->first);
    };
    if (hit != nullptr && std::ranges::none_of(points, is_same)) points.push_back(hit->first);
  }
  for (const Traits::Point_2& point : points) {
    const auto [x, y] = narrowed(point);
    answer.add(x, y);
  }
}

}  // namespace

Contender cgal_bezier_peer() {
  return {.name = "cgal_bezier", .is_exact = true, .can_stream = false, .cubics = solve};
}

}  // namespace truecurve::bench
