#pragma once

#include <cstdint>
#include <cstdlib>
#include <random>

namespace truecurve::testing {

/// The same numbers from the same seed with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From `low` to `high`, both included.
  int integer(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  bool coin() { return integer(0, 1) == 1; }
  /// In [0, 1).
  double unit() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }

 private:
  std::mt19937_64 engine_;
};

/// How many trials a property test makes: `count` times TRUECURVE_TEST_MULTIPLIER, if that is set.
inline int trials(int count) {
  const char* multiplier = std::getenv("TRUECURVE_TEST_MULTIPLIER");
  return multiplier == nullptr ? count
                               : count * static_cast<int>(std::strtol(multiplier, nullptr, 10));
}

}  // namespace truecurve::testing
