#pragma once

#include <cstdint>

#include "kernel/filter/simd/routes.hpp"

namespace truecurve::detail {

/// The search for the crossings of one pair of spans with vector instructions. It keeps its
/// outcome, so that whoever is handed the pair next does not search again.
class VectorSearch {
 public:
  /// Whether `crossings` holds every solution. The spans are in the order of operand_order.hpp, and
  /// are the same in every call.
  bool run(const PlainSpan& first, const PlainSpan& second) {
    if (outcome_ == Outcome::not_run)
      outcome_ =
          vector_routes().cross(first, second, crossings) ? Outcome::proved : Outcome::gave_up;
    return outcome_ == Outcome::proved;
  }

  Crossings crossings;

 private:
  enum class Outcome : std::uint8_t { not_run, proved, gave_up };
  Outcome outcome_ = Outcome::not_run;
};

}  // namespace truecurve::detail
