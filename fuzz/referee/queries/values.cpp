#include "fuzz/referee/queries/values.hpp"

namespace truecurve::referee {

Fraction derivative_of(const Fraction& function) {
  const auto& [above, below] = function;
  return Fraction{derivative(above) * below - above * derivative(below), below * below}.reduced();
}

Root root_of(const Value& value, const Polynomial& vanishing) {
  const Fraction& function = value.function;
  if (function.numerator.size() <= 1 && function.denominator.size() == 1) {
    return Root(function.at(0));
  }
  const std::vector<CountedRoot> candidates =
      real_roots(resultant(transposed({vanishing}), difference(Fraction(), function)));
  for (std::size_t i = 1; i < candidates.size(); ++i) {
    const Root& lower = candidates[i - 1].root;
    if (compare(value, between(lower, candidates[i].root)) < 0) return lower;
  }
  return candidates.at(candidates.size() - 1).root;
}

std::vector<Extremum> candidate_extrema(const Fraction& function, const Range& range) {
  std::vector<Extremum> found;
  for (const auto& end : {range.lower, range.upper}) {
    if (end) found.push_back({Root(*end), Root(function.at(*end))});
  }
  const Polynomial slope = derivative_of(function).numerator;
  if (slope.empty()) return found;
  for (const CountedRoot& turn : real_roots(slope, range)) {
    found.push_back({turn.root, root_of({function, turn.root}, slope)});
  }
  return found;
}

}  // namespace truecurve::referee
