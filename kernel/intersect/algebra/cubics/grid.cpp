#include "kernel/intersect/algebra/cubics/grid.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <span>
#include <utility>

#include "kernel/curves/inline_decimals.hpp"
#include "kernel/numbers/number.hpp"

namespace truecurve::detail {
namespace {

/// `digits * 2^twos / 5^fives`.
struct GridValue {
  std::int64_t digits;
  int twos;
  int fives;
};

GridValue grid_value(double value) {
  constexpr std::uint64_t hidden_bit = std::uint64_t{1} << 52U;
  if (value == 0) return {0, std::numeric_limits<int>::max(), 0};
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const auto exponent = static_cast<int>((bits >> 52U) & 0x7ffU);
  const std::uint64_t significand = (bits & (hidden_bit - 1)) | (exponent != 0 ? hidden_bit : 0);
  const int zeros = std::countr_zero(significand);
  const auto odd = static_cast<std::int64_t>(significand >> zeros);
  return {value < 0 ? -odd : odd, std::max(exponent, 1) - 1075 + zeros, 0};
}

std::optional<GridValue> grid_value(const FilterSpan& span, int index, Axis axis) {
  const double nearest = span.points[index].high[axis];
  if (span.places != 0) {
    return GridValue{static_cast<std::int64_t>(decimal_digits(nearest, span.places)), -span.places,
                     span.places};
  }
  if (span.radius == 0) return grid_value(nearest);
  if (span.exact == nullptr) return std::nullopt;
  const auto& big = Access::big(coordinate(span.exact[index], axis));
  if (!big) return grid_value(nearest);
  if (big->source != nullptr) return std::nullopt;
  return GridValue{big->decimal.significand, -big->decimal.places, big->decimal.places};
}

/// Scales the values to integers below 2^120, if it can.
bool scale_to_integers(std::span<const GridValue> values, std::span<Int128> whole) {
  const int twos = std::ranges::min(values, {}, &GridValue::twos).twos;
  const int fives = std::ranges::max(values, {}, &GridValue::fives).fives;
  for (std::size_t i = 0; i < values.size(); ++i) {
    whole[i] = values[i].digits;
    if (whole[i] == 0) continue;
    if (values[i].fives != fives) whole[i] *= power_of_five(fives - values[i].fives);
    const int shift = values[i].twos - twos;
    if (width_of(whole[i]) + shift > 120) return false;
    whole[i] <<= shift;
  }
  return true;
}

/// Whether the values are narrow, or are made so by dividing them by their common divisor. Euclid's
/// algorithm stops once that is too small to help.
bool make_narrow(std::span<Int128> values) {
  Unsigned128 all = 0;
  for (const Int128 value : values) all |= magnitude_of(value);
  const Unsigned128 too_small = all >> GridPair::narrow_bits;
  if (too_small == 0) return true;
  if (bit_width_of(all) > 63) return false;
  std::uint64_t divisor = 0;
  for (const Int128 value : values) {
    for (auto rest = static_cast<std::uint64_t>(magnitude_of(value)); rest != 0;) {
      if (rest <= too_small) return false;
      rest = std::exchange(divisor, rest) % rest;
    }
  }
  for (Int128& value : values)
    value = static_cast<std::int64_t>(value) / static_cast<std::int64_t>(divisor);
  return true;
}

/// From x and y of each control point. Term k is C(n, k) times the k-th forward difference.
void load_power_curve(std::span<const Int128> values, Domain domain, PowerCurve<Int128>& curve) {
  const int degree = static_cast<int>(values.size() / 2) - 1;
  for (const Axis axis : axes) {
    SmallPolynomial<Int128>& polynomial = axis == x_axis ? curve.x : curve.y;
    auto& terms = polynomial.terms;
    for (int k = 0; k <= degree; ++k) terms[k] = values[(2 * k) + axis];
    for (int level = 1; level <= degree; ++level) {
      for (int k = degree; k >= level; --k) terms[k] -= terms[k - 1];
    }
    for (int k = 1; k < degree; ++k) terms[k] *= degree;
    polynomial.trim_from(degree);
  }
  curve.domain = domain;
}

}  // namespace

std::optional<GridPair> on_common_grid(const FilterSpan& a, const FilterSpan& b) {
  std::array<GridValue, 16> values;  // NOLINT(*-member-init)
  std::size_t count = 0;
  for (const FilterSpan* span : {&a, &b}) {
    for (int i = 0; i < 2 * (span->degree + 1); ++i) {
      const auto value = grid_value(*span, i / 2, axes[i % 2]);
      if (!value) return std::nullopt;
      values[count++] = *value;
    }
  }
  std::array<Int128, 16> storage;  // NOLINT(*-member-init)
  const std::span whole = std::span(storage).first(count);
  if (!scale_to_integers(std::span(values).first(count), whole)) return std::nullopt;
  for (std::size_t i = count; i-- > 0;) whole[i] -= whole[i % 2];

  std::optional<GridPair> pair(std::in_place);
  pair->is_narrow = make_narrow(whole);
  const std::size_t of_a = 2 * (a.degree + std::size_t{1});
  load_power_curve(whole.first(of_a), a.domain, pair->a);
  load_power_curve(whole.subspan(of_a), b.domain, pair->b);
  return pair;
}

bool may_be_on_narrow_grid(const FilterSpan& span) {
  std::array<GridValue, 3> values;  // NOLINT(*-member-init)
  for (int i = 0; i < 3; ++i) {
    const auto value = grid_value(span, std::min(i, span.degree), x_axis);
    if (!value) return false;
    values[i] = *value;
  }
  std::array<Int128, 3> whole{};
  if (!scale_to_integers(values, whole)) return false;
  std::array differences{whole[1] - whole[0], whole[2] - whole[0]};
  return make_narrow(differences);
}

}  // namespace truecurve::detail
