// Narrowing one solution of a separable system, by interval Newton steps.
#pragma once

#include <array>
#include <optional>

#include "predicates/roots/corner_search.hpp"

namespace truecurve::detail {

class SystemRoot {
 public:
  /// `slopes` has the derivatives of the polynomials of `system`. Both must outlive this.
  SystemRoot(const SeparableSystem& system, const SeparableSystem& slopes, const SolutionBox& box);

  /// Makes both unknowns good to so many significant bits. False if the steps do not converge.
  bool refine(Bits bits);
  [[nodiscard]] const Interval& operator[](int unknown) const { return unknowns_[unknown]; }

 private:
  [[nodiscard]] std::array<Interval, 2> newton_step(Bits precision) const;

  SeparableSystem system_;
  SeparableSystem slopes_;
  std::array<Interval, 2> unknowns_;
  Bits accuracy_;
};

}  // namespace truecurve::detail
