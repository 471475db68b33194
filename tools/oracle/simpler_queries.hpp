// Candidates for the shrinker, the greatest simplification first. They need not be valid.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "formats/oracle/problem.hpp"

namespace truecurve::tools {

/// Returns true to take the candidate.
using Offer = std::function<bool(const std::string&)>;

template <class Value>
std::vector<Value> without(std::vector<Value> values, std::size_t first, std::size_t count = 1) {
  const auto from = values.begin() + static_cast<std::ptrdiff_t>(first);
  values.erase(from, from + static_cast<std::ptrdiff_t>(count));
  return values;
}

/// The query with the text of one of its members replaced.
std::string with_operand(std::string query, std::string_view name, std::string_view value);

/// Fewer pieces, or a lower degree. `problem` is what `query` says. Returns whether one was taken.
bool offer_simpler_shapes(const std::string& query, const formats::Problem& problem,
                          const Offer& offer);

}  // namespace truecurve::tools
