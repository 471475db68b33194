#pragma once

#include <optional>
#include <vector>

#include "truecurve/options.hpp"
#include "truecurve/real.hpp"

namespace truecurve {

struct Root {
  Real x;
  int multiplicity = 1;
};

struct Roots {
  /// In increasing order.
  std::vector<Root> roots;
  /// Set for the zero polynomial, whose roots are not listed.
  bool everywhere = false;
};

/// A closed range. A bound that is absent is infinite.
struct RootRange {
  std::optional<Number> min{};
  std::optional<Number> max{};
};

/// The real roots of a polynomial, given from the constant term up. Throws if `max < min`.
TRUECURVE_API Roots real_roots(const std::vector<Number>& coefficients, const RootRange& range = {},
                               const Options& options = {});

}  // namespace truecurve
