// Times the C++ batches for batch_speed.py. Usage: truecurve_batch_baseline OPERATION COUNT
// Standard input has two arrays of COUNT cubics, then COUNT points, as raw doubles.
#include <cstdio>
#include <ctime>
#include <exception>
#include <string>
#include <vector>

#include "truecurve/batch.hpp"

int main(int argc, char** argv) try {
  if (argc != 3) return 2;
  const std::size_t count = std::stoul(argv[2]);
  std::vector<double> input(18 * count);
  if (std::fread(input.data(), sizeof(double), input.size(), stdin) != input.size()) return 2;
  const std::span<const double> all(input);
  const truecurve::CurveArray a(all.first(8 * count), 3);
  const truecurve::CurveArray b(all.subspan(8 * count, 8 * count), 3);
  const bool intersects = std::string(argv[1]) == "intersect";

  const std::clock_t start = std::clock();
  const std::size_t results = intersects ? intersect_batch(a, b).points.size()
                                         : nearest_batch(a, all.last(2 * count)).size();
  std::printf("%zu %.6f\n", results, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
