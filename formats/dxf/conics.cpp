#include "formats/dxf/conics.hpp"

#include <cmath>

#include "formats/dxf/numbers.hpp"

namespace truecurve::formats::dxf {

using detail::ConicShape;

bool is_circular(const ConicShape& conic) {
  return dot(conic.u, conic.v) == 0 && dot(conic.u, conic.u) == dot(conic.v, conic.v);
}

bool is_mirrored(const ConicShape& conic) { return cross(conic.u, conic.v) < 0; }

// With c = cot(sweep / 2), the bulge is sqrt(c^2 + 1) - c, or without cancellation 1 / (sqrt + c).
Number bulge_of(const ConicShape& arc) {
  const int side = arc.increasing ? 1 : -1;
  const Point chord = arc.to - arc.from;
  const Number cotangent = 2 * side * cross(arc.from, arc.to) / dot(chord, chord);
  const auto [root, is_exact] = square_root(cotangent * cotangent + 1);
  const Number bulge = side * (cotangent > 0 ? 1 / (root + cotangent) : root - cotangent);
  return is_exact || !std::isnormal(bulge.to_double()) ? bulge : Number(bulge.to_double());
}

double chord_ratio(const ConicShape& arc) {
  const Point chord = arc.to - arc.from;
  return std::sqrt((dot(chord, chord) / dot(arc.from, arc.from)).to_double());
}

bool is_nearly_whole(const ConicShape& arc) {
  return dot(arc.from, arc.to) > 0 && (cross(arc.from, arc.to) < 0) == arc.increasing;
}

std::array<ConicShape, 2> cut_at_half_turn(const ConicShape& arc) {
  std::array parts{arc, arc};
  parts[0].closed = parts[1].closed = false;
  parts[0].to = parts[1].from = arc.from * -1;
  return parts;
}

}  // namespace truecurve::formats::dxf
