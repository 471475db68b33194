#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "kernel/curves/exact_span.hpp"

namespace truecurve::detail {

/// The finite real parameters at which a proper curve is singular, by index. They let the two
/// branches of an ordinary node be paired by exclusion, which is far cheaper than by resultants.
class SingularPoints {
 public:
  explicit SingularPoints(const ExactSpan& proper);

  /// For a value that is known to be one of them.
  [[nodiscard]] std::size_t index_of(const AlgebraicValue& parameter) const;
  /// The other parameter of an ordinary node. Nothing for any other singular point.
  [[nodiscard]] std::optional<std::size_t> partner_of(std::size_t index) const;

 private:
  const ExactSpan* proper_;
  std::vector<CountedRoot> roots_;
};

}  // namespace truecurve::detail
