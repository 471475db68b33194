// How the time and memory of boolean operations grow with the number of curves.
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>
#include <ctime>
#include <vector>

#include "tests/support/random.hpp"
#include "truecurve/truecurve.hpp"

namespace truecurve::bench {
namespace {

/// One disc near each node of a square grid.
std::vector<Circle> scattered_discs(int count, double radius, double jitter) {
  testing::Random random(4);
  const auto side = static_cast<int>(std::ceil(std::sqrt(count)));
  std::vector<Circle> discs;
  discs.reserve(count);
  for (int i = 0; i < count; ++i) {
    const auto [row, column] = std::div(i, side);
    discs.emplace_back(Point{column + (jitter * random.unit()), row + (jitter * random.unit())},
                       radius);
  }
  return discs;
}

Region union_of(const std::vector<Circle>& discs) {
  std::vector<Region> regions;
  regions.reserve(discs.size());
  for (const Circle& disc : discs) regions.emplace_back(disc);
  return unite(regions);
}

Region drilled_plate(int count) {
  const double side = std::ceil(std::sqrt(count)) + 1;
  const Region plate(PathBuilder()
                         .move_to({-1, -1})
                         .line_to({side, -1})
                         .line_to({side, side})
                         .line_to({-1, side})
                         .build());
  return plate - union_of(scattered_discs(count, 0.3, 0.2));
}

Region overlapping_discs(int count) { return union_of(scattered_discs(count, 0.55, 0.4)); }

/// Runs in a process of its own, so that the peak memory is that of this case alone.
bool measure(const char* name, Region (*operation)(int), int count) {
  static_cast<void>(std::fflush(stdout));
  if (const pid_t child = fork(); child != 0) {
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
  }
  const std::clock_t start = std::clock();
  const Region result = operation(count);
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  std::size_t holes = 0;
  for (const Face& face : result.faces()) holes += face.holes.size();
  fmt::print("{:<18}{:>8}{:>8}{:>8.2f} s{:>10.2f} us{:>7} MiB\n", name, count, holes, seconds,
             1e6 * seconds / (count * std::log2(count)), usage.ru_maxrss / 1024);
  static_cast<void>(std::fflush(stdout));
  _exit(0);
}

}  // namespace
}  // namespace truecurve::bench

int main() try {
  using namespace truecurve::bench;
  fmt::print("{:<18}{:>8}{:>8}{:>10}{:>13}{:>11}\n", "workload", "curves", "holes", "time",
             "/ n log2 n", "peak");
  bool passed = true;
  for (const int count : {10'000, 30'000, 100'000})
    passed = measure("drilled_plate", drilled_plate, count) && passed;
  for (const int count : {10'000, 30'000, 100'000})
    passed = measure("overlapping_discs", overlapping_discs, count) && passed;
  return passed ? 0 : 1;
} catch (const std::exception& error) {
  static_cast<void>(std::fputs(error.what(), stderr));
  return 2;
}
