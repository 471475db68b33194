#pragma once

#include <optional>

#include "kernel/intersect/algebra/cubics/grid.hpp"
#include "kernel/intersect/cascade.hpp"

namespace truecurve::detail {

/// Brings a pair of spans to `solve_cubics`, if they are polynomial and of degree at most 3.
class CubicAlgebra {
 public:
  CubicAlgebra(const SpanPair& pair, const FilterSpan& a, const FilterSpan& b);

  /// Whether `solve` is cheaper than the filter's routes for hard cases, or they are likely to
  /// fail.
  bool should_go_first(bool suits_subdivision);
  /// As `solve_cubics`, but only the first call tries, and `isolated` is replaced or left alone.
  /// With longer integers, it leaves spans that seem to be in general position to the other stages.
  bool solve(Solutions& isolated, ExactAnswer& exact);

 private:
  /// It is loaded on first use.
  const std::optional<GridPair>& grid();
  bool solve_into(Solutions& isolated, ExactAnswer& exact);
  bool solve_off_grid(Solutions& isolated, ExactAnswer& exact) const;

  const SpanPair& pair_;
  const FilterSpan& a_;
  const FilterSpan& b_;
  bool is_worth_trying_;
  bool is_loaded_ = false;
  std::optional<GridPair> grid_;
};

}  // namespace truecurve::detail
