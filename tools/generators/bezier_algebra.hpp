// Exact operations on Bezier curves, for building hard cases.
#pragma once

#include "tools/generators/raw_curve.hpp"

namespace truecurve::fuzz {

Vec point_at(const RawBezier& curve, const mpq_class& s);
/// The part from `from` to `to`, in either order. Past [0, 1] a weight may not be positive, and
/// then the result is the whole curve.
RawBezier part_of(const RawBezier& curve, const mpq_class& from, const mpq_class& to);
/// The same curve, with one more control point.
RawBezier raised(const RawBezier& curve);
/// The curve at q(s), where q is the quadratic with these Bernstein coefficients in [0, 1].
RawBezier composed(const RawBezier& curve, const mpq_class& q0, const mpq_class& q1,
                   const mpq_class& q2);
/// Adds `offset (s - at)^order` to the numerator, for an order no more than the degree.
RawBezier bent(const RawBezier& curve, const mpq_class& at, int order, const Vec& offset);

/// The first Taylor coefficients at `s`, from the point up to that of `order`.
std::vector<Vec> taylor_series(const RawBezier& curve, const mpq_class& s, int order);
/// The polynomial curve with these coefficients, from the constant term up.
RawBezier from_monomials(const std::vector<Vec>& coefficients);

}  // namespace truecurve::fuzz
