// Pairs of polynomial curves of degree 3 or less, in doubles or short decimals. Drawings hold
// little else, and the kernel's shortcuts take only these.
#pragma once

#include "tools/generators/curve_pairs.hpp"

namespace truecurve::fuzz {

/// Any bytes give a valid pair.
CurvePair draw_plain_pair(Choices& choices);

/// For the harnesses: the first byte picks one of the two generators, and the rest are its choices.
struct PairInput {
  explicit PairInput(std::span<const std::uint8_t> bytes)
      : is_plain(!bytes.empty() && bytes[0] % 4 != 0),
        choices(bytes.empty() ? bytes : bytes.subspan(1)) {}

  bool is_plain;
  Choices choices;
};

}  // namespace truecurve::fuzz
