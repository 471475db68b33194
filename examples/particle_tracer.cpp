// Traces particles that bounce through a curved vent.
//
// No particle can leak. A ray from a point strictly inside a closed outline always meets it, and
// `first_hit` misses nothing, not even at a joint or along a tangent. The only rounding that could
// put a particle outside is that of the point where it restarts, and `contains` checks that.
#include <cmath>
#include <complex>
#include <cstddef>
#include <iostream>
#include <optional>
#include <truecurve/truecurve.hpp>

namespace {

using Vector = std::complex<double>;

constexpr std::size_t outlet_piece = 2;
constexpr std::size_t inlet_piece = 5;

/// A duct that narrows, then bends upwards.
truecurve::Path make_vent() {
  return truecurve::PathBuilder()
      .move_to({0, 0})
      .cubic_to({2, 0}, {3, 1}, {6, 1})
      .arc_to({.radius_x = 4, .radius_y = 4, .sweep = true}, {10, 5})
      .line_to({8, 5})
      .arc_to({.radius_x = 2, .radius_y = 2}, {6, 3})
      .cubic_to({3, 3}, {2, 4}, {0, 4})
      .close()
      .build();
}

truecurve::Point exactly(Vector v) { return {v.real(), v.imag()}; }
Vector vector_of(truecurve::RoundedPoint point) { return {point.x, point.y}; }

struct Tally {
  int outlet = 0;
  int inlet = 0;
  int in_flight = 0;
  int leaked = 0;
  int bounces = 0;
  int rounded_outside = 0;  ///< Bounces from which a tracer that did not check would have leaked.
};

/// A point strictly inside, next to `hit` on the way back to `from`, which is itself inside.
Vector restart_point(const truecurve::Path& vent, Vector from, Vector hit) {
  for (int exponent = -52; exponent < 0; ++exponent) {
    const Vector point = hit + (from - hit) * std::ldexp(1.0, exponent);
    if (contains(vent, exactly(point)).location == truecurve::Location::inside) return point;
  }
  return from;
}

void trace(const truecurve::Path& vent, Vector position, Vector velocity, Tally& tally) {
  constexpr int max_bounces = 200;
  for (int bounce = 0; bounce < max_bounces; ++bounce) {
    const std::optional<truecurve::Contact> hit =
        first_hit(truecurve::Ray(exactly(position), exactly(position + velocity)), vent);
    if (!hit) {
      ++tally.leaked;
      return;
    }
    if (hit->b_piece() == outlet_piece || hit->b_piece() == inlet_piece) {
      ++(hit->b_piece() == outlet_piece ? tally.outlet : tally.inlet);
      return;
    }
    const Vector normal = vector_of(evaluate(vent, {hit->t(), hit->b_piece()}).normal.rounded());
    velocity -= 2 * (velocity * std::conj(normal)).real() * normal;

    const Vector wall = vector_of(hit->point());
    if (contains(vent, exactly(wall)).location == truecurve::Location::outside) {
      ++tally.rounded_outside;
    }
    position = restart_point(vent, position, wall);
    ++tally.bounces;
  }
  ++tally.in_flight;
}

}  // namespace

int main() {
  constexpr int particles = 200;
  const truecurve::Path vent = make_vent();
  const Vector source(1, 2);
  Tally tally;
  // A fan of directions, of which two aim exactly at the joints (6, 1) and (6, 3).
  for (int i = 0; i < particles; ++i) trace(vent, source, {5, (i - (particles / 2.0)) / 16}, tally);

  std::cout << tally.bounces << " bounces, of which " << tally.rounded_outside
            << " rounded to outside the wall\n"
            << particles << " particles: " << tally.outlet << " left by the outlet, " << tally.inlet
            << " by the inlet, " << tally.in_flight << " in flight, " << tally.leaked
            << " leaked\n";
  return tally.leaked == 0 ? 0 : 1;
}
