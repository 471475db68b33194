// The entry point that libFuzzer and other engines call.
#include <cstddef>

#include "fuzz/support/harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  truecurve::fuzz::run_harness({data, size});
  return 0;
}
