#include "bench/workloads.hpp"

#include <algorithm>
#include <fstream>
#include <string>

#include "formats/json/json_document.hpp"
#include "tests/support/random.hpp"

namespace truecurve::bench {
namespace {

using testing::Random;

// Too many for the branch predictor to learn.
constexpr std::size_t pair_count = 1U << 16U;

Cubic read_cubic(const formats::JsonValue& curve) {
  Cubic cubic{};
  std::size_t next = 0;
  for (const auto& point : curve.at("points").elements()) {
    for (const auto& coordinate : point.elements()) cubic.at(next++) = coordinate.number();
  }
  return cubic;
}

/// Applies one of the square's symmetries, which round nothing.
void reflect(Cubic& cubic, unsigned symmetry) {
  for (std::size_t i = 0; i < cubic.size(); i += 2) {
    if ((symmetry & 1U) != 0) cubic[i] = -cubic[i];
    if ((symmetry & 2U) != 0) cubic[i + 1] = -cubic[i + 1];
    if ((symmetry & 4U) != 0) std::swap(cubic[i], cubic[i + 1]);
  }
}

}  // namespace

Workload random_pairs() {
  Random random(1);
  Workload pairs(pair_count);
  for (CubicPair& pair : pairs) {
    std::ranges::generate(pair.a, [&] { return random.unit(); });
    std::ranges::generate(pair.b, [&] { return random.unit(); });
  }
  return pairs;
}

Workload joined_pairs() {
  Random random(2);
  Workload pairs = random_pairs();
  for (auto& [a, b] : pairs) {
    const double stretch = 0.2 + (1.8 * random.unit());
    for (std::size_t axis = 0; axis < 2; ++axis) {
      b[axis] = a[6 + axis];
      b[2 + axis] = a[6 + axis] + (stretch * (a[6 + axis] - a[4 + axis]));
    }
  }
  return pairs;
}

Workload drawing_pairs() {
  Workload samples;
  std::ifstream file(TRUECURVE_DRAWING_CASES);
  for (std::string line; std::getline(file, line);) {
    const formats::JsonDocument query(line);
    samples.push_back({read_cubic(query.root().at("a")), read_cubic(query.root().at("b"))});
  }
  if (samples.empty()) throw Error(ErrorCode::io, "cannot read " TRUECURVE_DRAWING_CASES);

  Random random(3);
  Workload pairs(pair_count);
  for (CubicPair& pair : pairs) {
    pair = samples[random.integer(0, static_cast<int>(samples.size()) - 1)];
    const auto symmetry = static_cast<unsigned>(random.integer(0, 7));
    reflect(pair.a, symmetry);
    reflect(pair.b, symmetry);
  }
  return pairs;
}

}  // namespace truecurve::bench
