// A small span's control points and one more point, as integers over a common denominator.
#pragma once

#include <array>

#include "kernel/curves/filter_span.hpp"
#include "kernel/numbers/number.hpp"
#include "predicates/int256.hpp"

namespace truecurve::detail {

Integer to_integer(const Int256& value);
inline Integer to_integer(const Integer& value) { return value; }
inline Integer to_integer(Int128 value) { return to_integer(Int256(value)); }

// In both grids, `round` gives the nearest double to a number of grid units over `divisor`, which
// is a small power of two. It may give NaN instead.

/// For short decimals and for doubles, in `Int128` or `Int256`. It needs no heap.
template <class FixedInteger>
class ShortGrid {  // NOLINT(*-member-init): `load` sets it.
 public:
  using Int = FixedInteger;
  /// Coordinates are below 2^this, so that 2^14 products of two add up within an `Int`.
  static constexpr int coordinate_bits = (4 * sizeof(Int)) - 8;

  std::array<BasicVector<Int>, 4> controls;
  BasicVector<Int> point;

  /// False if they do not fit.
  bool load(const FilterSpan& span, const Point& given);

  static DoubleDouble enclose(const Int& value);
  [[nodiscard]] double round(const DoubleDouble& units, int divisor) const;
  /// For fewer than 2^126 units.
  [[nodiscard]] double round(const Int& units, int divisor) const;

 private:
  bool load_doubles(const FilterSpan& span, const Point& given);
  bool load_decimals(const FilterSpan& span, const Point& given);

  double denominator_;
  bool is_binary_;
};

extern template class ShortGrid<Int128>;
extern template class ShortGrid<Int256>;

/// For any comparable span.
class LongGrid {
 public:
  using Int = Integer;

  std::array<BasicVector<Int>, 4> controls;
  BasicVector<Int> point;

  LongGrid(const FilterSpan& span, const Point& given);

  static DoubleDouble enclose(const Int& value);
  [[nodiscard]] double round(const DoubleDouble& units, int divisor) const;
  [[nodiscard]] double round(const Int& units, int divisor) const;

 private:
  Integer denominator_;
};

}  // namespace truecurve::detail
