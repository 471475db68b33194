#include "fuzz/referee/queries/conic_angles.hpp"

#include <numbers>

#include "fuzz/referee/big_float.hpp"
#include "fuzz/referee/construction_rules.hpp"

namespace truecurve::referee {
namespace {

using fuzz::Vec;

Vec turned_to(const Span& span, const mpq_class& at) {
  const Turning& turning = span.turning.value();
  return Vec{value_at(turning.x, at), value_at(turning.y, at)} / value_at(turning.w, at);
}

mpq_class applied(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const mpq_class& argument,
                  int bits) {
  BigFloat value(argument, bits);
  function(value, value, MPFR_RNDN);
  mpq_class result;
  mpfr_get_q(result.get_mpq_t(), value);
  return result;
}

}  // namespace

fuzz::Frame frame_of(const Span& span) {
  const mpq_class middle(1, 2);
  const Vec p = turned_to(span, middle) - turned_to(span, 0);
  const Vec q = turned_to(span, 1) - turned_to(span, 0);
  const Vec image_of_p = span.at(middle) - span.at(0);
  const Vec image_of_q = span.at(1) - span.at(0);
  fuzz::Frame frame{{},
                    (image_of_p * q.y - image_of_q * p.y) / cross(p, q),
                    (image_of_q * p.x - image_of_p * q.x) / cross(p, q)};
  frame.origin = span.at(0) - frame.linear(turned_to(span, 0));
  return frame;
}

double angle_near(const Span& span, const mpq_class& at) {
  Vec point = turned_to(span, at);
  point = point / (abs(point.x) + abs(point.y));
  // By MPFR, so that a case does not depend on the C library.
  BigFloat angle(point.y, 64);
  mpfr_atan2(angle, angle, BigFloat(point.x, 64), MPFR_RNDN);
  return mpfr_get_d(angle, MPFR_RNDN) + (point.y < 0 ? 2 * std::numbers::pi : 0);
}

Vec on_circle(const Span& span, const mpq_class& angle, int bits) {
  const mpq_class& square = span.turning.value().radius_squared;
  return Vec{applied(mpfr_cos, angle, bits), applied(mpfr_sin, angle, bits)} *
         rational_sqrt(square).value_or(applied(mpfr_sqrt, square, bits));
}

std::optional<mpq_class> parameter_at(const Span& span, const mpq_class& angle) {
  constexpr int bits = 256;
  const Turning& turning = span.turning.value();
  const Vec heading = on_circle(span, angle, bits);
  const auto rows = cleared({{heading.x}, {heading.y}});
  for (const CountedRoot& at : real_roots(turning.x * rows[1] - turning.y * rows[0], {0, 1})) {
    if (sign_at(turning.x * rows[0] + turning.y * rows[1], at.root) < 0) continue;
    if (compare(at.root, 0) == 0) return 0;
    if (compare(at.root, 1) < 0) return at.root.bounds(bits).second;
  }
  return std::nullopt;
}

}  // namespace truecurve::referee
