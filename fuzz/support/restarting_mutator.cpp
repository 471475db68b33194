// For harnesses that decode choices. Left alone, a fuzzer drifts towards the costliest cases, while
// the generators make a hard case of any bytes. So half of all mutations start afresh.
#include <cstddef>

#include "tools/generators/choices.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  using truecurve::fuzz::mixed;
  std::uint64_t state = mixed(mixed(size, seed), 0);
  if (state % 2 == 0) return LLVMFuzzerMutate(data, size, most);
  for (std::size_t i = 0; i < most; ++i) {
    state = mixed(state, i);
    data[i] = static_cast<std::uint8_t>(state >> 32U);
  }
  return most;
}
