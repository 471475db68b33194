// The roots in [0, 1] of a small integer polynomial. Those at the ends and the multiple ones are
// divided out exactly, and the rest are isolated in doubles.
#pragma once

#include <optional>
#include <vector>

#include "kernel/intersect/algebra/cubics/small_polynomial.hpp"
#include "predicates/floating/ball.hpp"
#include "predicates/roots/isolation.hpp"
#include "truecurve/detail/place.hpp"
#include "truecurve/detail/small_list.hpp"

namespace truecurve::detail {

/// The 2^-`bits` of [0, 1] that are next to one end, with a parameter that runs from that end.
struct EndRange {
  SpanEnd end;
  int bits;

  /// In that parameter, and times 2^(`bits` `degree`), for a degree no less than its own.
  [[nodiscard]] SmallPolynomial<WideInteger> magnified(SmallPolynomial<WideInteger> polynomial,
                                                       int degree) const;
};

/// A root so near an end that its bounds tell little, and its bounds in a range's own parameter.
struct NearEnd {
  EndRange range;
  Enclosure bounds;
};

template <class Int>
struct SmallRoot {
  Place place;
  int multiplicity = 1;
  std::optional<Ratio<Int>> value{};
  std::optional<NearEnd> near_end{};
};

template <class Int>
using SmallRoots = SmallList<SmallRoot<Int>, 9>;

/// Fills the empty list with all roots in rising order. Those between the ends have disjoint
/// bounds, and each multiple root has its value. False if one is irrational, or if doubles cannot
/// keep the roots apart. The polynomial is not zero. In `Int128`, the sizes of its terms must add
/// up to less than 2^109: a factor's then add up to less than 2^118 (Mignotte), and Bernstein form
/// adds 8 bits.
template <class Int>
bool find_unit_roots(SmallPolynomial<Int> polynomial, SmallRoots<Int>& roots);

/// The same roots with a polynomial and a bracket each, as the general algebra holds them.
template <class Int>
std::vector<CountedRoot> general_unit_roots(const SmallPolynomial<Int>& polynomial);

/// A simple root with this value, if that is in the domain.
template <class Int>
std::optional<SmallRoot<Int>> root_in(Domain domain, const Ratio<Int>& value);

/// The value of a root of `polynomial`, if it is the simplest fraction in its bounds.
template <class Int>
std::optional<Ratio<Int>> recognise(const Enclosure& bounds, SmallPolynomial<Int> polynomial);

/// How far to shift integers of that many bits, so that `ball_of` can take them.
constexpr long shift_for(long width) { return std::max(width - 126, 0L); }

/// Holds `value / 2^shift`. Truncation moves it by less than 1, and then it is rounded once.
template <class Int>
Ball ball_of(const Int& value, long shift) {
  const auto middle = static_cast<double>(leading_part(value, shift));
  return {middle, safe_bound((roundoff * std::abs(middle)) + (shift > 0 ? 1 : 0))};
}

}  // namespace truecurve::detail
