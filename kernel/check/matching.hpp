#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace truecurve::detail::oracle {

/// For each row, its column, if it has one.
using Matching = std::vector<std::optional<std::size_t>>;

/// As many pairs as can be made, and of such matchings one of the least total cost. A row and a
/// column may be paired if their cost is from 0 to 1.
Matching best_matching(std::size_t rows, std::size_t columns,
                       const std::function<double(std::size_t, std::size_t)>& cost);

/// `error / limit` as such a cost: above 1 exactly when the error is above the limit.
inline double cost_within(double error, double limit) {
  if (!(error <= limit)) return 2;
  return error == 0 ? 0 : error / limit;
}

}  // namespace truecurve::detail::oracle
