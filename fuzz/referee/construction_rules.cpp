#include "fuzz/referee/construction_rules.hpp"

#include "fuzz/referee/big_float.hpp"

namespace truecurve::referee {
namespace {

using fuzz::Vec;

/// Far more than the generators' numbers can cancel.
constexpr mpfr_prec_t working_bits = 12000;
constexpr mpfr_prec_t angle_bits = 256;

mpq_class leading_bits(BigFloat& value) {
  mpfr_prec_round(value, 64, MPFR_RNDZ);
  mpq_class result;
  mpfr_get_q(result.get_mpq_t(), value);
  return result;
}

Vec from_half_tangent(BigFloat& tangent) {
  const mpq_class t = leading_bits(tangent);
  return Vec{1 - t * t, 2 * t} / (1 + t * t);
}

Vec exchanged(const Vec& point) { return {point.y, point.x}; }

}  // namespace

Vec unit_vector_at(const mpq_class& degrees) {
  if (degrees < 0) return unit_vector_at(degrees + 360);
  if (degrees >= 360) return unit_vector_at(degrees - 360);
  if (degrees > 180) return exchanged(unit_vector_at(360 - degrees).turned());
  if (degrees > 90) return exchanged(unit_vector_at(180 - degrees)).turned();
  if (degrees > 45) return exchanged(unit_vector_at(90 - degrees));
  BigFloat value(0, angle_bits);
  mpfr_const_pi(value, MPFR_RNDN);
  mpfr_mul_q(value, value, mpq_class(degrees / 360).get_mpq_t(), MPFR_RNDN);
  mpfr_tan(value, value, MPFR_RNDN);
  return from_half_tangent(value);
}

Vec unit_vector_along(const Vec& direction) {
  if (const auto length = rational_sqrt(dot(direction, direction))) return direction / *length;
  if (direction.y < 0) return exchanged(unit_vector_along(exchanged(direction.turned())).turned());
  if (direction.x < 0) return exchanged(unit_vector_along(exchanged(direction).turned())).turned();
  if (direction.y > direction.x) return exchanged(unit_vector_along(exchanged(direction)));
  BigFloat value(dot(direction, direction), working_bits);
  mpfr_sqrt(value, value, MPFR_RNDN);
  mpfr_add_q(value, value, direction.x.get_mpq_t(), MPFR_RNDN);
  mpfr_div(value, BigFloat(direction.y, working_bits), value, MPFR_RNDN);
  return from_half_tangent(value);
}

std::optional<mpq_class> rational_sqrt(const mpq_class& value) {
  mpq_class root(sqrt(value.get_num()), sqrt(value.get_den()));
  root.canonicalize();
  if (root * root != value) return std::nullopt;
  return root;
}

mpq_class rounded_sqrt(const mpq_class& value) {
  if (const auto root = rational_sqrt(value)) return *root;
  BigFloat root(value, working_bits);
  mpfr_sqrt(root, root, MPFR_RNDN);
  return leading_bits(root);
}

}  // namespace truecurve::referee
