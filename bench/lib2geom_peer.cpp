#include <2geom/bezier-curve.h>

#include "bench/contenders.hpp"

namespace truecurve::bench {

double lib2geom_intersect(const CubicPair& pair) {
  const auto curve = [](const Cubic& c) {
    return Geom::CubicBezier({c[0], c[1]}, {c[2], c[3]}, {c[4], c[5]}, {c[6], c[7]});
  };
  double sum = 0;
  for (const auto& hit : curve(pair.a).intersect(curve(pair.b))) sum += hit.first + hit.second;
  return sum;
}

}  // namespace truecurve::bench
