#include "fuzz/support/verdicts.hpp"

#include <bit>
#include <cmath>
#include <limits>

#include "fuzz/referee/big_float.hpp"
#include "fuzz/referee/construction_rules.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "tools/generators/numbers.hpp"

namespace truecurve::fuzz {
namespace {

using referee::BigFloat;
using referee::Polynomial;
using referee::Root;
using referee::operator+;
using referee::operator-;

constexpr double infinity = std::numeric_limits<double>::infinity();

/// An infinity stands where the next double would.
mpq_class position_of(double value) {
  return std::isinf(value) ? power_of_two(1024) * (value > 0 ? 1 : -1) : mpq_class(value);
}

/// In [0, 2 pi), to `bits` and then to a double.
double angle_at(const referee::Turning& turning, const mpq_class& at, int bits) {
  const mpq_class y = referee::value_at(turning.y, at);
  BigFloat angle(y, bits);
  mpfr_atan2(angle, angle, BigFloat(referee::value_at(turning.x, at), bits), MPFR_RNDN);
  if (y < 0) {
    BigFloat pi(0, bits);
    mpfr_const_pi(pi, MPFR_RNDN);
    mpfr_fma(angle, pi, BigFloat(2, bits), angle, MPFR_RNDN);
  }
  return mpfr_get_d(angle, MPFR_RNDN);
}

double rounded_angle(const referee::Turning& turning, const Root& at, bool zero_is_full_turn) {
  if (sign_at(turning.y, at) == 0 && sign_at(turning.x, at) > 0) {
    return zero_is_full_turn ? 0x1.921fb54442d18p2 : 0;
  }
  // No other angle is rational, so none is a tie. The working precision is far past the width.
  for (int bits = 64;; bits *= 2) {
    const auto [lower, upper] = at.bounds(bits);
    const double angle = angle_at(turning, lower, 4 * bits);
    if (angle == angle_at(turning, upper, 4 * bits)) return angle;
  }
}

}  // namespace

bool rounds_to(const referee::Value& truth, double claimed) {
  if (std::isnan(claimed)) return false;
  if (claimed == 0 && std::signbit(claimed) != (compare(truth, 0) < 0)) return false;
  const bool is_even = (std::bit_cast<std::uint64_t>(claimed) & 1U) == 0;
  const auto is_within = [&](int side) {
    if (claimed == side * infinity) return true;
    const mpq_class neighbour = position_of(std::nextafter(claimed, side * infinity));
    const int order = compare(truth, (position_of(claimed) + neighbour) / 2);
    return order == -side || (order == 0 && is_even);
  };
  return is_within(-1) && is_within(1);
}

bool is_exactly(const referee::Value& truth, const Algebraic& claimed) {
  Polynomial polynomial;
  for (const Number& coefficient : claimed.polynomial) {
    polynomial.emplace_back(coefficient.to_string());
  }
  const mpq_class lower = from_kernel(claimed.lower);
  const mpq_class upper = from_kernel(claimed.upper);
  if (compare(truth, lower) < 0 || compare(truth, upper) > 0) return false;
  const auto roots = referee::real_roots(polynomial, {lower, upper});
  return roots.size() == 1 && roots[0].multiplicity == 1 &&
         sign_at(truth.function.inside(polynomial), truth.at) == 0;
}

bool parameter_rounds_to(const referee::Span& span, const Root& at, double claimed,
                         bool zero_is_full_turn) {
  if (!span.turning) return rounds_to({{}, at}, claimed);
  return !std::signbit(claimed) && claimed == rounded_angle(*span.turning, at, zero_is_full_turn);
}

bool parameter_is_exactly(const referee::Span& span, const Root& at, const Real& claimed) {
  const std::optional<Algebraic> exact = claimed.to_algebraic();
  if (!exact) return false;
  if (!span.turning) return !exact->half_angle_from && is_exactly({{}, at}, *exact);
  if (!exact->half_angle_from) return false;

  // With r on the same circle as p, tan(half the angle from r to p) = r x p / (r . r + r . p).
  const referee::Turning& turning = *span.turning;
  Vec r{from_kernel(exact->half_angle_from->x), from_kernel(exact->half_angle_from->y)};
  const auto stretch = referee::rational_sqrt(turning.radius_squared / dot(r, r));
  if (!stretch) return false;
  r = r * *stretch;
  const Polynomial k = referee::cleared({{r.x, r.y, dot(r, r)}})[0];
  using referee::scaled;
  const referee::Fraction tangent{
      scaled(turning.y, k[0]) - scaled(turning.x, k[1]),
      scaled(turning.w, k[2]) + scaled(turning.x, k[0]) + scaled(turning.y, k[1])};
  return sign_at(tangent.denominator, at) != 0 && is_exactly({tangent.reduced(), at}, *exact);
}

}  // namespace truecurve::fuzz
