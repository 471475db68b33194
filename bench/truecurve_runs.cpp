#include "bench/contenders.hpp"
#include "truecurve/truecurve.hpp"

namespace truecurve::bench {
namespace {

Intersections intersect_pair(const CubicPair& pair) {
  const auto curve = [](const Cubic& c) {
    return Bezier({c[0], c[1]}, {c[2], c[3]}, {c[4], c[5]}, {c[6], c[7]});
  };
  return intersect(curve(pair.a), curve(pair.b));
}

}  // namespace

double truecurve_proved(const CubicPair& pair) {
  const Intersections result = intersect_pair(pair);
  double sum = 0;
  for (const Contact& hit : result.points()) {
    sum += hit.s_enclosure().lower + hit.t_enclosure().upper + static_cast<int>(hit.kind());
  }
  return sum;
}

double truecurve_rounded(const CubicPair& pair) {
  const Intersections result = intersect_pair(pair);
  double sum = 0;
  for (const Contact& hit : result.points()) {
    const RoundedPoint point = hit.point();
    sum += hit.s() + hit.t() + point.x + point.y;
  }
  return sum;
}

bool is_settled_by_filter(const CubicPair& pair) {
  return intersect_pair(pair).stage() == Stage::filter;
}

}  // namespace truecurve::bench
