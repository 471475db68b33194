#include "kernel/filter/local_curve.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/numbers/number.hpp"

namespace truecurve::detail {
namespace {

/// One coordinate of a polynomial curve, at a parameter and over a range round it.
struct ScalarJet {
  Ball value;
  Ball slope;
  double drift;  ///< Bounds the change of the value over the range.
};

/// With degree n, coefficients of at most S = `size`, and e the error of the value, on [0, 1]:
///   |f'|  <= 2 n S
///   |f''| <= 4 n (n - 1) S.
/// The slope is n times a difference of two values, and both operations round by at most 2 n u S.
/// So for x within r = `radius` of `at`,
///   |f'(x) - slope| <= 2 n e + 4 n u S + 4 n (n - 1) S r
///   |f(x) - f(at)|  <= 2 n S r.
template <class AnyDegree>
ScalarJet scalar_jet(const Row& row, AnyDegree degree, double size, double error, double at,
                     double radius) {
  const auto [value, slope] = evaluate(row, degree, at);
  const double n = degree;
  const double value_error = error + de_casteljau_error(degree, size);
  // Outside [0, 1] the two weights of a straight line add up to more than 1.
  const double leverage = std::abs(at) + std::abs(1 - at);
  return {
      {value, safe_bound(value_error * leverage)},
      {slope, safe_bound((2 * n * value_error) + (4 * n * size * (roundoff + (n - 1) * radius)))},
      safe_bound(2 * n * size * radius)};
}

Ball over_range(const ScalarJet& jet) { return jet.value + Ball(0.0, jet.drift); }

}  // namespace

Approx low_part(const FilterSpan& span, int index, Axis axis) {
#if defined(TRUECURVE_CHECK_BOUNDS)
  if (span.is_comparable() && std::isfinite(span.points[index].high[axis])) {
    return {span.points[index].low[axis], to_rational(span.exact_coordinate(index, axis)) -
                                              Rational(span.points[index].high[axis])};
  }
#endif
  return span.points[index].low[axis];
}

// NOLINTNEXTLINE(*-member-init)
LocalCurve::LocalCurve(const FilterSpan& span, const LocalFrame& frame)
    : degree(span.degree), weighted(span.weighted), start(0), width(1) {
  double largest = 0;
  for (int i = 0; i <= degree; ++i) {
    const auto local = [&](Axis axis) {
      const Approx offset = Approx(span.points[i].high[axis]) - frame.origin[axis];
      return (offset + low_part(span, i, axis)) * frame.scale;
    };
    x[i] = local(x_axis);
    y[i] = local(y_axis);
    largest = max_or_nan(largest, max_or_nan(std::abs(value_of(x[i])), std::abs(value_of(y[i]))));
  }
  // The sum rounds by u |sum|, and the offset by u (|sum| + |low|).
  error = safe_bound((2 * roundoff * largest) + (span.radius * frame.scale));
  size = safe_bound(largest + error);
  for (int i = 0; i <= degree; ++i) {
    check_bound(x[i], error);
    check_bound(y[i], error);
  }
  if (!weighted) return;

  for (int i = 0; i <= degree; ++i) {
    weight[i] = Approx(span.points[i].weight) + span.points[i].weight_low;
    weighted_x[i] = x[i] * weight[i];
    weighted_y[i] = y[i] * weight[i];
  }
  weight_error = safe_bound(roundoff);
  weighted_error = safe_bound(error + (2 * roundoff * size));
}

void LocalCurve::split(LocalCurve& left, LocalCurve& right) const {
  const double cut = cut_ratio(width);
  left.start = start;
  left.width = width * cut;
  right.start = start + left.width;
  right.width = width - left.width;
  left.degree = right.degree = degree;
  left.weighted = right.weighted = weighted;
  left.size = right.size = size;
  with_degree(degree, [&](auto n) {
    if (weighted) {
      subdivide(weighted_x, n, cut, left.weighted_x, right.weighted_x);
      subdivide(weighted_y, n, cut, left.weighted_y, right.weighted_y);
      subdivide(weight, n, cut, left.weight, right.weight);
    } else {
      subdivide(x, n, cut, left.x, right.x);
      subdivide(y, n, cut, left.y, right.y);
    }
  });
  for (LocalCurve* part : {&left, &right}) {
    if (weighted) {
      part->weighted_error = safe_bound(weighted_error + de_casteljau_error(degree, size));
      part->weight_error = safe_bound(weight_error + de_casteljau_error(degree, 1));
      part->project();
    } else {
      part->error = safe_bound(error + de_casteljau_error(degree, size));
    }
  }
}

// With X = x w exactly, (X + dX) / (w + dw) - x = (dX - x dw) / (w + dw).
void LocalCurve::project() {
  double lightest = 1;
  for (int i = 0; i <= degree; ++i) {
    x[i] = weighted_x[i] / weight[i];
    y[i] = weighted_y[i] / weight[i];
    lightest = -max_or_nan(-lightest, -value_of(weight[i]));
  }
  error = safe_bound(((weighted_error + (size * weight_error)) / lightest) + (roundoff * size));
  size = safe_bound(size + error);
}

Jet jet_of(const LocalCurve& curve, double at, const Enclosure& range) {
  const double radius = radius_about(range, at);
  return with_degree(curve.degree, [&](auto n) -> Jet {
    if (!curve.weighted) {
      const ScalarJet x = scalar_jet(curve.x, n, curve.size, curve.error, at, radius);
      const ScalarJet y = scalar_jet(curve.y, n, curve.size, curve.error, at, radius);
      return {{x.value, y.value}, {x.slope, y.slope}};
    }
    const ScalarJet x =
        scalar_jet(curve.weighted_x, n, curve.size, curve.weighted_error, at, radius);
    const ScalarJet y =
        scalar_jet(curve.weighted_y, n, curve.size, curve.weighted_error, at, radius);
    const ScalarJet w = scalar_jet(curve.weight, n, 1, curve.weight_error, at, radius);
    const Ball weights = over_range(w);
    const auto velocity = [&](const ScalarJet& jet) {
      return (jet.slope - over_range(jet) / weights * w.slope) / weights;
    };
    return {{x.value / w.value, y.value / w.value}, {velocity(x), velocity(y)}};
  });
}

bool contract(const LocalCurve& a, double s, Enclosure& s_range, const LocalCurve& b, double t,
              Enclosure& t_range) {
  const Jet on_a = jet_of(a, s, s_range);
  const Jet on_b = jet_of(b, t, t_range);
  const Correction step =
      newton_correction(on_a.position - on_b.position, on_a.velocity, on_b.velocity);
  const auto shrink = [](Enclosure& range, const Ball& image) {
    const Enclosure old = range;
    range = {std::max(old.lower, image.lower()), std::min(old.upper, image.upper())};
    return range.lower > old.lower && range.upper < old.upper;
  };
  const bool s_is_inside = shrink(s_range, Ball(s) + step.s);
  const bool t_is_inside = shrink(t_range, Ball(t) + step.t);
  return s_is_inside && t_is_inside;
}

bool tighten(const LocalCurve& a, double s, Enclosure& s_range, const LocalCurve& b, double t,
             Enclosure& t_range) {
  const auto width = [&] {
    return (s_range.upper - s_range.lower) + (t_range.upper - t_range.lower);
  };
  for (;;) {
    const double before = width();
    contract(a, s, s_range, b, t, t_range);
    if (width() < 0x1p-40) return true;
    if (!(width() < before / 4)) return width() < 0x1p-30;
    s = middle_of(s_range);
    t = middle_of(t_range);
  }
}

}  // namespace truecurve::detail
