// A construction works in fractions. Clearing their denominators then gives integers, and a power
// of two or ten makes those doubles or decimals, with every coincidence intact.
#include "tools/generators/plain_pairs.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "tools/generators/bezier_algebra.hpp"

namespace truecurve::fuzz {
namespace {

using Beziers = std::array<RawBezier, 2>;

template <class Visit>
void for_each_coordinate(Beziers& curves, const Visit& visit) {
  for (RawBezier& curve : curves) {
    for (Vec& point : curve.points) {
      visit(point.x);
      visit(point.y);
    }
  }
}

mpq_class power_of_ten(int exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

// NOLINTBEGIN(readability-make-member-function-const): every draw uses up choices.
class PlainGenerator {
 public:
  explicit PlainGenerator(Choices& choices)
      : choices_(&choices), side_(choices.among({4, 4, 4, 16, 16, 255, 99'999})) {}

  Beziers unrelated() { return {curve(), curve()}; }

  Beziers in_full_doubles() {
    Beziers pair = unrelated();
    for_each_coordinate(
        pair, [&](mpq_class& value) { value = draw_number(*choices_, NumberStyle::doubles, 0); });
    return pair;
  }

  Beziers in_mixed_exponents() {
    Beziers pair = unrelated();
    const int spread = choices_->among({60, 200, 997});
    for_each_coordinate(pair, [&](mpq_class& value) {
      if (value != 0) value = draw_number(*choices_, NumberStyle::doubles, 0);
      value *= power_of_two(spread * choices_->around_zero(1));
    });
    return pair;
  }

  /// With a corner, a smooth joint or a cusp there, and perhaps a leg of no length.
  Beziers joined() {
    auto [a, b] = unrelated();
    const Vec end = a.points.back();
    b.points[0] = end;
    if (choices_->one_in(2))
      b.points[1] = end + (end - a.points.end()[-2]) * ratio(choices_->around_zero(6), 3);
    if (choices_->one_in(8)) b.points.back() = a.points[0];
    return {std::move(a), std::move(b)};
  }

  Beziers crossing() { return meeting(0); }
  Beziers tangent() { return meeting(choices_->one_in(8) ? 2 : 1); }

  Beziers overlapping() {
    const RawBezier whole = curve();
    const auto piece = [&] {
      const Vec range{parameter(), parameter()};
      return range.x == range.y ? whole : part_of(whole, range.x, range.y);
    };
    return {piece(), piece()};
  }

  /// A level line crosses at a short binary fraction, where x has a few bits more than a double.
  Beziers with_tie_in_point() {
    RawBezier a = curve();
    for (Vec& at : a.points)
      at.x = near_double(8 + draw_number(*choices_, NumberStyle::doubles, 0));
    const mpq_class height = point_at(a, ratio(choices_->between(1, 3), 4)).y;
    return {std::move(a), RawBezier{{{0, height}, {16, height}}}};
  }

  /// x runs evenly along the curve, so an upright line crosses at an odd multiple of 2^-54.
  Beziers with_tie_in_parameter() {
    RawBezier a = curve();
    const int degree = a.degree();
    for (int i = 0; i <= degree; ++i) a.points[i].x = (2 * i) - degree;
    const mpq_class x = degree * ((2 * choices_->between(0, 255)) + 1) * power_of_two(-53);
    return {std::move(a), RawBezier{{{x, -1}, {x, side_ + 1}}}};
  }

 private:
  Vec point() { return {choices_->between(0, side_), choices_->between(0, side_)}; }

  RawBezier curve() {
    RawBezier result;
    for (int left = choices_->among({3, 3, 2, 1}); left >= 0; --left)
      result.points.push_back(point());
    return result;
  }

  /// A fraction in [0, 1].
  mpq_class parameter() {
    const int denominator =
        choices_->one_in(2) ? choices_->between(1, 127) : choices_->among({1, 2, 10, 64, 100});
    return ratio(choices_->between(0, denominator), denominator);
  }

  /// Curves that agree to this order at a rational parameter of each. That point is often moved to
  /// an axis or to the origin, where a coordinate must round to exactly zero.
  Beziers meeting(int order) {
    RawBezier a = curve();
    std::vector<Vec> series = taylor_series(a, parameter(), order);
    const Vec shift{series[0].x * choices_->among({0, 0, 1}),
                    series[0].y * choices_->among({0, 0, 1})};
    for (Vec& at : a.points) at = at - shift;
    series[0] = series[0] - shift;
    const int speed = choices_->among({1, -1, 2, -3});
    if (order >= 1) series[1] = series[1] * speed;
    if (order >= 2) series[2] = series[2] * (speed * speed);
    const auto terms = static_cast<std::size_t>(choices_->among({4, 4, 3, 2}));
    while (series.size() < terms) series.push_back(point() * 2 - Vec{side_, side_});
    const mpq_class t = parameter();
    return {std::move(a), part_of(from_monomials(series), -t, 1 - t)};
  }

  Choices* choices_;
  int side_;
};
// NOLINTEND(readability-make-member-function-const)

/// Returns the bits of the largest integer.
int clear_denominators(Beziers& pair) {
  mpz_class common = 1;
  for_each_coordinate(pair, [&](const mpq_class& value) { common = lcm(common, value.get_den()); });
  std::size_t bits = 0;
  for_each_coordinate(pair, [&](mpq_class& value) {
    if (common != 1) value *= common;
    bits = std::max(bits, mpz_sizeinbase(value.get_num_mpz_t(), 2));
  });
  return static_cast<int>(bits);
}

void scale(Beziers& pair, const mpq_class& factor) {
  for_each_coordinate(pair, [&](mpq_class& value) { value *= factor; });
}

/// Keeps the pair exact, or spoils its coincidences as a program or a file would.
void write_down(Choices& choices, Beziers& pair) {
  const int bits = clear_denominators(pair);
  const int form = choices.between(0, 7);
  if (form < 3) {
    scale(pair, power_of_two(-choices.between(0, bits)));
  } else if (form < 6) {
    scale(pair, 1 / power_of_ten(choices.between(1, std::min(12, 2 + (bits / 3)))));
  } else if (form == 6) {
    scale(pair, ratio(1, 7) * power_of_two(-bits));
    for_each_coordinate(pair, [](mpq_class& value) { value = near_double(value); });
  } else {
    const mpq_class unit = power_of_ten(choices.between(2, 12));
    scale(pair, ratio(700, 9) * power_of_two(-bits) * unit);
    for_each_coordinate(pair, [&](mpq_class& value) { value = mpz_class(value) / unit; });
  }
}

struct PlainFamily {
  std::string_view name;
  Beziers (PlainGenerator::*make)();
  bool is_in_doubles = false;
};

const PlainFamily& draw_family(Choices& choices) {
  using Draw = PlainGenerator;
  static constexpr PlainFamily mixed_exponents{"mixed exponents", &Draw::in_mixed_exponents, true};
  static constexpr std::array<PlainFamily, 8> families{
      {{"lattice", &Draw::unrelated},
       {"joined", &Draw::joined},
       {"rational crossing", &Draw::crossing},
       {"rational tangency", &Draw::tangent},
       {"pieces of one curve", &Draw::overlapping},
       {"full doubles", &Draw::in_full_doubles, true},
       {"tie in a point", &Draw::with_tie_in_point, true},
       {"tie in a parameter", &Draw::with_tie_in_parameter, true}}};
  // Exact algebra takes a hundred times as long on these as on the others.
  if (choices.by_lot(1000)) return mixed_exponents;
  return families[choices.among({0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7})];
}

}  // namespace

CurvePair draw_plain_pair(Choices& choices) {
  const PlainFamily& family = draw_family(choices);
  Beziers pair = (PlainGenerator(choices).*family.make)();
  if (!family.is_in_doubles) write_down(choices, pair);
  for (RawBezier& curve : pair) {
    if (choices.one_in(2)) std::ranges::reverse(curve.points);
  }
  if (choices.one_in(2)) {
    for (RawBezier& curve : pair) {
      for (Vec& point : curve.points) std::swap(point.x, point.y);
    }
  }
  if (choices.one_in(2)) std::swap(pair[0], pair[1]);
  return {std::move(pair[0]), std::move(pair[1]), family.name};
}

}  // namespace truecurve::fuzz
