#include "kernel/queries/integer_grid.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>
#include <vector>

#include "kernel/curves/inline_decimals.hpp"
#include "kernel/curves/local_frame.hpp"
#include "predicates/polynomial/polynomial.hpp"

namespace truecurve::detail {
namespace {

constexpr double unrounded = std::numeric_limits<double>::quiet_NaN();

/// For a value below 2^126. Its three parts of 42 bits are doubles.
DoubleDouble enclose_integer(Int128 value) {
  constexpr Int128 mask = (1ULL << 42U) - 1;
  const auto part = [](Int128 bits) {
    return static_cast<double>(static_cast<std::int64_t>(bits));
  };
  // NOLINTBEGIN(*-signed-bitwise): these are floor divisions, and their remainders.
  const TwoSum upper(part(value >> 84U) * 0x1p84, part((value >> 42U) & mask) * 0x1p42);
  const TwoSum whole(upper.sum, part(value & mask));
  // NOLINTEND(*-signed-bitwise)
  return {whole.sum, Ball(whole.error) + Ball(upper.error)};
}

/// For a value below 2^254.
DoubleDouble enclose_integer(const Int256& value) {
  const int shift = std::max(0, value.bit_width() - 126);
  DoubleDouble top = enclose_integer(value.shifted_down(shift));
  if (shift == 0) return top;
  top.tail = top.tail + Ball(0.0, 1);
  return top * std::ldexp(1.0, shift);
}

Int128 narrowed_integer(Int128 value) { return value; }
Int128 narrowed_integer(const Int256& value) { return value.shifted_down(0); }

}  // namespace

Integer to_integer(const Int256& value) {
  Integer high;
  Integer low;
  assign(high.get_mpz_t(), value.shifted_down(128));
  // Read with a sign, the low half is short by 2^128 if it is negative.
  assign(low.get_mpz_t(), value.shifted_down(0));
  if (low < 0) ++high;
  return (high << 128U) + low;
}

template <class FixedInteger>
bool ShortGrid<FixedInteger>::load(const FilterSpan& span, const Point& given) {
  is_binary_ = span.radius == 0 && given.x.is_double() && given.y.is_double();
  return is_binary_ ? load_doubles(span, given) : load_decimals(span, given);
}

template <class FixedInteger>
bool ShortGrid<FixedInteger>::load_doubles(const FilterSpan& span, const Point& given) {
  const std::array at{given.x.to_double(), given.y.to_double()};
  double size = std::max(std::abs(at[x_axis]), std::abs(at[y_axis]));
  for (int i = 0; i <= span.degree; ++i) {
    for (const double value : span.points[i].high) size = std::max(size, std::abs(value));
  }
  if (!(size > 0x1p-800 && size < 0x1p800)) return false;
  constexpr auto unit_count = static_cast<double>(Unsigned128{1} << unsigned{coordinate_bits});
  denominator_ = LocalFrame::scale_for(size) * unit_count;
  const double unit = 1 / denominator_;
  bool is_exact = true;
  const auto in_units = [&](double value) -> Int {
    using Word = std::conditional_t<(coordinate_bits < 64), std::int64_t, Int128>;
    const auto units = static_cast<Word>(value * denominator_);
    is_exact &= static_cast<double>(units) * unit == value;
    return units;
  };
  for (int i = 0; i <= span.degree; ++i)
    controls[i] = {in_units(span.points[i].high[x_axis]), in_units(span.points[i].high[y_axis])};
  point = {in_units(at[x_axis]), in_units(at[y_axis])};
  return is_exact;
}

template <class FixedInteger>
bool ShortGrid<FixedInteger>::load_decimals(const FilterSpan& span, const Point& given) {
  std::array<ShortDecimal, 10> decimals;
  int count = 0;
  int places = 0;
  const auto add = [&](const std::optional<ShortDecimal>& decimal) {
    if (decimal) places = std::max(places, (decimals[count++] = *decimal).places);
  };
  for (const Axis axis : axes) add(short_decimal(coordinate(given, axis)));
  for (int i = 0; i <= span.degree; ++i) {
    for (const Axis axis : axes) {
      if (span.places == 0) {
        add(short_decimal(span.exact_coordinate(i, axis)));
      } else {
        const double digits = decimal_digits(span.points[i].high[axis], span.places);
        add(ShortDecimal{static_cast<std::int64_t>(digits), span.places});
      }
    }
  }
  if (count != 2 * (span.degree + 2) || places > max_inline_digits) return false;
  denominator_ = powers_of_ten[places];
  for (int i = 0; i < count; ++i) {
    const auto units = decimals[i].scaled(places, coordinate_bits);
    if (!units) return false;
    BasicVector<Int>& target = i < 2 ? point : controls[(i / 2) - 1];
    (i % 2 == 0 ? target.x : target.y) = *units;
  }
  return true;
}

template <class FixedInteger>
DoubleDouble ShortGrid<FixedInteger>::enclose(const Int& value) {
  return enclose_integer(value);
}

template <class FixedInteger>
double ShortGrid<FixedInteger>::round(const DoubleDouble& units, int divisor) const {
  if (is_binary_) return round_length(units, {{}, denominator_ * divisor}).value_or(unrounded);
  return (units / DoubleDouble{denominator_ * divisor, {}}).nearest().value_or(unrounded);
}

// The conversion rounds once, and a power of two then changes nothing but the exponent.
template <class FixedInteger>
double ShortGrid<FixedInteger>::round(const Int& units, int divisor) const {
  const Int128 narrow = narrowed_integer(units);
  if (is_binary_ || magnitude_of(narrow) < (1ULL << 53U))
    return static_cast<double>(narrow) / (denominator_ * divisor);
  return round(enclose(units), divisor);
}

template class ShortGrid<Int128>;
template class ShortGrid<Int256>;

LongGrid::LongGrid(const FilterSpan& span, const Point& given) {
  std::vector<Rational> values{to_rational(given.x), to_rational(given.y)};
  for (int i = 0; i <= span.degree; ++i) {
    for (const Axis axis : axes) values.push_back(to_rational(span.exact_coordinate(i, axis)));
  }
  denominator_ = common_denominator(values);
  const Polynomial units = scaled_to_integers(values, denominator_);
  point = {units[0], units[1]};
  for (int i = 0; i <= span.degree; ++i) controls[i] = {units[(2 * i) + 2], units[(2 * i) + 3]};
}

// GMP truncates to a double, which is off by less than 2u.
DoubleDouble LongGrid::enclose(const Int& value) {
  if (bit_length(value) > 1000) return {0, {0.0, std::numeric_limits<double>::infinity()}};
  const double head = value.get_d();
  const double tail = Integer(value - Integer(head)).get_d();
  return {head, {tail, safe_bound(2 * roundoff * std::abs(tail))}};
}

double LongGrid::round(const DoubleDouble& units, int divisor) const {
  return (units / enclose(denominator_ * divisor)).nearest().value_or(unrounded);
}

double LongGrid::round(const Int& units, int divisor) const {
  return nearest_double(fraction(units, denominator_ * divisor));
}

}  // namespace truecurve::detail
