// A libFuzzer target that checks a C++ library in process: scripts/audit lib2geom-fuzzer
#include <2geom/bezier-curve.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <truecurve/check.hpp>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 16) return -1;
  // One byte for each coordinate of two cubics, so that a failure is short as it stands.
  const auto cubic = [data](int first) {
    const auto at = [&](int i) {
      return Geom::Point(data[first + 2 * i], data[first + 2 * i + 1]);
    };
    return Geom::CubicBezier(at(0), at(1), at(2), at(3));
  };
  const auto exact = [](const Geom::CubicBezier& curve) {
    const auto at = [&](int i) { return truecurve::Point{curve[i].x(), curve[i].y()}; };
    return truecurve::Bezier(at(0), at(1), at(2), at(3));
  };
  const Geom::CubicBezier a = cubic(0);
  const Geom::CubicBezier b = cubic(8);

  truecurve::Claim claim;
  for (const auto& hit : a.intersect(b)) claim.points.push_back({.s = hit.first, .t = hit.second});
  for (const truecurve::Fault& fault : check_intersect(exact(a), exact(b), claim).faults) {
    if (fault.fragile) continue;
    std::fprintf(stderr, "%s, for the cubics", truecurve::name_of(fault.kind));
    for (int i = 0; i < 16; i += 2) std::fprintf(stderr, " (%d, %d)", data[i], data[i + 1]);
    std::fputc('\n', stderr);
    std::abort();
  }
  return 0;
}
