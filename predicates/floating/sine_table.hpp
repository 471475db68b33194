#pragma once

#include <array>

namespace truecurve::detail {

/// The cosine and sine of k / `steps_per_radian`, up to a full turn, in two doubles each.
struct SineTable {
  static constexpr int steps_per_radian = 64;
  struct Entry {
    std::array<double, 2> heads;
    std::array<double, 2> tails;
  };

  std::array<Entry, 404> entries;
  double error;  ///< Of any of them.
};

const SineTable& sine_table();

}  // namespace truecurve::detail
