#include "predicates/floating/sine_table.hpp"

#include <algorithm>
#include <cstddef>

#include "predicates/floating/double_double.hpp"

namespace truecurve::detail {
namespace {

using CosineAndSine = std::array<DoubleDouble, 2>;

/// Both series alternate, so the last term bounds what follows it.
CosineAndSine of_one_step() {
  CosineAndSine sums{{{1, {}}, {}}};
  DoubleDouble term{1, {}};
  for (int k = 1; k <= 14; ++k) {
    term = term / DoubleDouble{1.0 * k * SineTable::steps_per_radian, {}};
    sums[k % 2] = sums[k % 2] + (k % 4 < 2 ? term : -term);
  }
  for (DoubleDouble& sum : sums) sum.tail = sum.tail + Ball(0.0, term.narrow().magnitude());
  return sums;
}

SineTable make_sine_table() {
  SineTable table{};
  const auto [cosine, sine] = of_one_step();
  CosineAndSine at{{{1, {}}, {}}};
  for (SineTable::Entry& entry : table.entries) {
    for (std::size_t i = 0; i < at.size(); ++i) {
      const TwoSum parts(at[i].head, at[i].tail.middle());
      at[i] = {parts.sum, {parts.error, at[i].tail.radius()}};
      entry.heads[i] = parts.sum;
      entry.tails[i] = parts.error;
      table.error = std::max(table.error, at[i].tail.radius());
    }
    at = {at[0] * cosine - at[1] * sine, at[1] * cosine + at[0] * sine};
  }
  return table;
}

}  // namespace

const SineTable& sine_table() {
  static const SineTable table = make_sine_table();
  return table;
}

}  // namespace truecurve::detail
