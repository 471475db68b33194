#include "bench/truecurve_runs.hpp"

#include <stdexcept>
#include <type_traits>

#include "bench/decimals.hpp"
#include "truecurve/truecurve.hpp"

namespace truecurve::bench {
namespace {

Point point_of(const std::array<double, 2>& p) { return {p[0], p[1]}; }

Segment curve_of(const Controls<1>& c) { return {{c[0], c[1]}, {c[2], c[3]}}; }
Bezier curve_of(const Cubic& c) { return {{c[0], c[1]}, {c[2], c[3]}, {c[4], c[5]}, {c[6], c[7]}}; }

Bezier curve_of(const Controls<10>& c) {
  std::array<Point, 11> points;
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = {c[2 * i], c[(2 * i) + 1]};
  return Bezier(points);
}

Curve curve_of(const Conic& c) {
  if (c.kind == Conic::Kind::line) return Line(point_of(c.center), point_of(c.u));
  if (c.kind == Conic::Kind::circle) return Circle(point_of(c.center), c.radii[0]);
  return Ellipse(point_of(c.center), point_of(c.u), point_of(c.v));
}

/// Control points as a file's reader leaves them: parsed, but not yet a curve.
template <std::size_t Size>
std::array<Point, Size / 2> parsed(const std::array<double, Size>& c) {
  std::array<Point, Size / 2> points;
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = {decimal_of(c[2 * i]), decimal_of(c[(2 * i) + 1])};
  return points;
}

template <std::size_t Degree>
struct ParsedPair {
  std::array<Point, Degree + 1> a;
  std::array<Point, 4> b;
};

struct ParsedQuery {
  std::array<Point, 4> curve;
  Point point;
};

template <std::size_t Degree>
ParsedPair<Degree> parsed(const BezierPair<Degree, 3>& pair) {
  return {parsed(pair.a), parsed(pair.b)};
}
ParsedQuery parsed(const CubicAndPoint& query) {
  return {parsed(query.curve), parsed(query.point)[0]};
}

const Point& point_of(const Point& point) { return point; }
const Point& point_of(Point&& point) = delete;
Segment curve_of(const std::array<Point, 2>& points) { return {points[0], points[1]}; }
Bezier curve_of(const std::array<Point, 4>& points) { return Bezier(points); }

void read_unrounded(const Intersections& result, Answer& answer) {
  for (const Contact& hit : result.points()) {
    answer.add(hit.s_enclosure().lower, hit.t_enclosure().upper + static_cast<int>(hit.kind()));
  }
}

void read_rounded(const Intersections& result, Answer& answer) {
  for (const Contact& hit : result.points()) {
    const RoundedPoint point = hit.point();
    answer.add(hit.s() + point.x, hit.t() + point.y);
  }
  for (const Overlap& overlap : result.overlaps()) {
    const auto [s0, s1] = overlap.s();
    const auto [t0, t1] = overlap.t();
    answer.add(s0 + s1, t0 + t1);
  }
}

void read_reference(const Intersections& result, Answer& answer) {
  const auto add = [&](RoundedPoint point, Role role) {
    answer.values.insert(answer.values.end(), {point.x, point.y, static_cast<double>(role)});
  };
  for (const Contact& hit : result.points()) {
    add(hit.point(), hit.kind() == ContactKind::end ? Role::end : Role::inner);
  }
  if (!result.overlaps().empty()) add({}, Role::overlap);
}

template <auto Read, class Pair>
void solve_pair(const Pair& pair, Answer& answer) {
  const Intersections result = intersect(curve_of(pair.a), curve_of(pair.b));
  Read(result, answer);
  answer.by_filter = result.stage() == Stage::filter;
}

template <class Query>
void solve_nearest(const Query& query, Answer& answer) {
  Stage stage = Stage::filter;
  const Nearest result =
      nearest(curve_of(query.curve), point_of(query.point), {.last_stage = &stage});
  double places = 0;
  for (const CurvePoint& foot : result.points) {
    const RoundedPoint point = foot.point();
    places += foot.s() + point.x + point.y;
  }
  answer.add(places, result.distance.to_double());
  answer.by_filter = stage == Stage::filter;
}

template <bool WithOutline>
void solve_union(const IconPair& pair, Answer& answer) {
  Stage stage = Stage::filter;
  const Options options{.last_stage = &stage};
  const Region region = combine(BooleanOperation::union_of, *pair.a.path, FillRule::nonzero,
                                *pair.b.path, FillRule::nonzero, options);
  const Path result = region.to_path();
  answer.by_filter = stage == Stage::filter;
  if (WithOutline) answer.values = outline_of(result);
}

template <class Input>
OurRuns runs_on(const std::shared_ptr<const std::vector<Input>>& inputs) {
  const auto run = [&](Solver<Input>* solve) { return run_on(inputs, solve); };
  if constexpr (std::is_same_v<Input, IconPair>) {
    return {run(solve_union<false>), nullptr, run(solve_union<true>)};
  } else if constexpr (requires { &Input::point; }) {
    return {run(solve_nearest<Input>), nullptr, run(solve_nearest<Input>)};
  } else {
    return {run(solve_pair<read_rounded>), run(solve_pair<read_unrounded>),
            run(solve_pair<read_reference>)};
  }
}

template <class Input>
using Inputs = std::shared_ptr<const std::vector<Input>>;

}  // namespace

template <class Input>
OurRuns truecurve_runs(const Inputs<Input>& inputs, Coordinates coordinates) {
  if (coordinates == Coordinates::doubles) return runs_on(inputs);
  if constexpr (requires { parsed(inputs->front()); }) {
    using Parsed = decltype(parsed(inputs->front()));
    auto exact = std::make_shared<std::vector<Parsed>>();
    exact->reserve(inputs->size());
    for (const Input& input : *inputs) exact->push_back(parsed(input));
    return runs_on<Parsed>(exact);
  } else {
    throw std::logic_error("this kind of workload has no decimal form");
  }
}

template OurRuns truecurve_runs(const Inputs<CubicPair>&, Coordinates);
template OurRuns truecurve_runs(const Inputs<Degree10Pair>&, Coordinates);
template OurRuns truecurve_runs(const Inputs<SegmentAndCubic>&, Coordinates);
template OurRuns truecurve_runs(const Inputs<ConicPair>&, Coordinates);
template OurRuns truecurve_runs(const Inputs<CubicAndPoint>&, Coordinates);
template OurRuns truecurve_runs(const Inputs<IconPair>&, Coordinates);

}  // namespace truecurve::bench
