// A curve against a straight line: the roots of its signed distance from the line.
#include <algorithm>
#include <optional>

#include "kernel/filter/routes.hpp"
#include "predicates/roots/bernstein_roots.hpp"

namespace truecurve::detail {
namespace {

/// Whether a parameter is in the interior of a domain or outside it. Nothing if it may be an end.
std::optional<bool> is_inside(const Ball& parameter, Domain domain) {
  const double lower = parameter.lower();
  const double upper = parameter.upper();
  if (!std::isfinite(upper - lower)) return std::nullopt;
  if (domain == Domain::line) return true;
  const bool bounded = domain == Domain::unit;
  if (upper < 0 || (bounded && lower > 1)) return false;
  if (lower > 0 && (!bounded || upper < 1)) return true;
  return std::nullopt;
}

Enclosure enclosure_of(const Ball& ball) { return {ball.lower(), ball.upper()}; }

/// For the two points of each line. False if there is doubt.
bool cross_lines(const std::array<BallVector, 2>& a, Domain a_domain,
                 const std::array<BallVector, 2>& b, Domain b_domain, Crossings& crossings) {
  const Correction from_origins = newton_correction(a[0] - b[0], a[1] - a[0], b[1] - b[0]);
  const auto on_a = is_inside(from_origins.s, a_domain);
  const auto on_b = is_inside(from_origins.t, b_domain);
  if (on_a == false || on_b == false) return true;
  if (!on_a || !on_b) return false;
  crossings.add(enclosure_of(from_origins.s), enclosure_of(from_origins.t));
  return true;
}

class LineRoute {
 public:
  LineRoute(const FilterPair& pair, Solutions& found)
      : pair_(pair), found_(found), direction_(pair.a.point(1) - pair.a.point(0)) {}

  bool solve() {
    // Control points known to be on the line, in a row at an end, make a root of that order.
    const int degree = pair_.b.degree;
    int first = 0;
    while (first <= degree && is_known_on_line(first)) ++first;
    if (first > degree) return false;
    int last = degree;
    while (is_known_on_line(last)) --last;

    // Dividing those roots out drops their coefficients and changes the binomials of the rest.
    Row distances;  // NOLINT(*-member-init)
    double error = 0;
    for (int k = first; k <= last; ++k) {
      Ball distance = cross(direction_, pair_.b.point(k) - pair_.a.point(0));
      if (pair_.b.weighted) distance = distance * Ball(pair_.b.weight[k], pair_.b.weight_error);
      if (last - first < degree) {
        distance = distance * binomial(degree, k) / Ball(binomial(last - first, k - first));
      }
      distances[k - first] = distance.approx();
      error = max_or_nan(error, distance.radius());
    }
    return add_interior_roots<1>(distances, last - first, error) &&
           add_end(SpanEnd::start, first) && add_end(SpanEnd::finish, degree - last);
  }

 private:
  [[nodiscard]] bool is_known_on_line(int k) const {
    const FilterSpan& line = pair_.a_span;
    return same_point(line, 0, pair_.b_span, k) || same_point(line, 1, pair_.b_span, k) ||
           std::ranges::any_of(axes, [&](Axis axis) {
             return same_coordinate(line, 0, pair_.b_span, k, axis) && is_constant(line, axis);
           });
  }

  /// The line's parameter at a point that is on it.
  [[nodiscard]] Ball parameter_at(const BallVector& point) const {
    return dot(direction_, point - pair_.a.point(0)) / dot(direction_, direction_);
  }

  template <int N>
  bool add_interior_roots(const Row& distances, int degree, double error) {
    if (degree == 0) return Ball(distances[0], error).sign().has_value();
    if constexpr (N < max_degree) {
      if (degree > N) return add_interior_roots<N + 1>(distances, degree, error);
    }
    typename BernsteinRoots<N>::Coefficients coefficients;
    std::copy_n(distances.begin(), N + 1, coefficients.begin());
    BernsteinRoots<N> solver;
    return solver.solve(coefficients, error) &&
           std::ranges::all_of(solver.roots(),
                               [this](const RootEstimate& root) { return add_root(root); });
  }

  bool add_root(const RootEstimate& root) {
    Enclosure on_curve{root.lower, root.upper};
    const Jet jet = jet_of(pair_.b, root.guess, on_curve);
    const Ball offset(0.0, radius_about(on_curve, root.guess));
    const Ball parameter = parameter_at(
        {jet.position.x + jet.velocity.x * offset, jet.position.y + jet.velocity.y * offset});
    const auto inside = is_inside(parameter, pair_.a_span.domain);
    if (inside == true) {
      Enclosure on_line = enclosure_of(parameter);
      tighten(pair_.a, parameter.middle(), on_line, pair_.b, root.guess, on_curve);
      found_.push_back(simple_solution(on_line, on_curve));
    }
    return inside.has_value();
  }

  bool add_end(SpanEnd end, int multiplicity) {
    if (multiplicity == 0) return true;
    const int index = index_of(end, pair_.b.degree);
    const Domain domain = pair_.a_span.domain;
    Place on_line;
    if (same_point(pair_.a_span, 0, pair_.b_span, index)) {
      on_line = place_at(SpanEnd::start);
      if (domain == Domain::line) on_line.end = SpanEnd::neither;
    } else if (same_point(pair_.a_span, 1, pair_.b_span, index)) {
      on_line = place_at(SpanEnd::finish);
      if (domain != Domain::unit) on_line.end = SpanEnd::neither;
    } else {
      const Ball parameter = parameter_at(pair_.b.point(index));
      if (const auto inside = is_inside(parameter, domain); inside != true)
        return inside.has_value();
      on_line.bounds = enclosure_of(parameter);
    }
    found_.push_back({on_line, place_at(end), multiplicity, nullptr});
    return true;
  }

  const FilterPair& pair_;
  Solutions& found_;
  BallVector direction_;
};

}  // namespace

bool solve_against_line(const FilterPair& pair, Solutions& found) {
  if (pair.b_span.domain == Domain::unit) return LineRoute(pair, found).solve();
  Crossings crossings;
  return cross_lines({pair.a.point(0), pair.a.point(1)}, pair.a_span.domain,
                     {pair.b.point(0), pair.b.point(1)}, pair.b_span.domain, crossings) &&
         report(crossings, found);
}

bool cross_straight(const PlainSpan& a, const PlainSpan& b, Crossings& crossings) {
  const auto points_of = [](const PlainSpan& line) {
    const auto at = [&line](int i, Axis axis) {
      const Ball high = line.high[i][axis];
      return line.radius == 0 ? high : high + Ball(line.low[i][axis], line.radius);
    };
    return std::array{BallVector{at(0, x_axis), at(0, y_axis)},
                      BallVector{at(1, x_axis), at(1, y_axis)}};
  };
  return cross_lines(points_of(a), a.domain, points_of(b), b.domain, crossings);
}

}  // namespace truecurve::detail
