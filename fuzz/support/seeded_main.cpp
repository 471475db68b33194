// Runs a harness on random bytes, with no fuzzing engine. The generators make a hard case of any
// bytes, so a long run gains more from speed than from the guidance of coverage.
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <random>

#include "fuzz/support/harness.hpp"

int main(int argc, char** argv) {
  if (argc != 4) {
    std::fprintf(stderr, "usage: %s SEED RUNS DEADLINE (in seconds since 1970)\n", argv[0]);
    return 2;
  }
  std::mt19937_64 random(std::strtoull(argv[1], nullptr, 10));
  const std::time_t deadline = std::strtoll(argv[3], nullptr, 10);
  std::array<std::uint8_t, 192> input{};
  for (auto left = std::strtoull(argv[2], nullptr, 10); left > 0; --left) {
    if (std::time(nullptr) >= deadline) break;
    for (std::uint8_t& byte : input) byte = static_cast<std::uint8_t>(random());
    alarm(60);  // A hang fails the run.
    truecurve::fuzz::run_harness(input);
  }
  return 0;
}
