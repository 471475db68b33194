#include "bench/workloads.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdint>
#include <fstream>
#include <numbers>
#include <string>

#include "formats/json/json_document.hpp"
#include "tests/support/random.hpp"

namespace truecurve::bench {
namespace {

using testing::Random;
using Complex = std::complex<double>;

template <class Make>
auto generated(std::size_t count, std::uint64_t seed, Make make) {
  Random random(seed);
  std::vector<decltype(make(random))> inputs(count);
  std::ranges::generate(inputs, [&] { return make(random); });
  return inputs;
}

double between(Random& random, double low, double high) {
  return low + ((high - low) * random.unit());
}

template <std::size_t Degree>
Controls<Degree> uniform(Random& random) {
  Controls<Degree> controls{};
  std::ranges::generate(controls, [&] { return random.unit(); });
  return controls;
}

template <std::size_t DegreeA, std::size_t DegreeB = DegreeA>
BezierPair<DegreeA, DegreeB> uniform_pair(Random& random) {
  return {uniform<DegreeA>(random), uniform<DegreeB>(random)};
}

Cubic lattice(Random& random, int side) {
  Cubic cubic{};
  std::ranges::generate(cubic, [&] { return random.integer(0, side); });
  return cubic;
}

Complex control(const Cubic& cubic, std::size_t i) { return {cubic[2 * i], cubic[(2 * i) + 1]}; }

Cubic cubic_of(const std::array<Complex, 4>& p) {
  return {p[0].real(), p[0].imag(), p[1].real(), p[1].imag(),
          p[2].real(), p[2].imag(), p[3].real(), p[3].imag()};
}

/// De Casteljau's algorithm, with a parameter of its own for each level.
Complex blossom(const Cubic& cubic, const std::array<double, 3>& parameters) {
  std::array p{control(cubic, 0), control(cubic, 1), control(cubic, 2), control(cubic, 3)};
  for (const double t : parameters) {
    for (std::size_t i = 0; i < 3; ++i) p[i] += t * (p[i + 1] - p[i]);
  }
  return p[0];
}

/// A third of the derivative.
Complex heading(const Cubic& cubic, double t) {
  return blossom(cubic, {t, t, 1}) - blossom(cubic, {t, t, 0});
}

/// Moves, turns and scales `b` to be tangent to `a` at a(s) = b(t). It divides by nothing, so short
/// dyadic numbers are not rounded.
CubicPair made_tangent(const Cubic& a, double s, const Cubic& b, double t) {
  const Complex turn = heading(a, s) * std::conj(heading(b, t));
  const auto moved = [&](std::size_t i) {
    return blossom(a, {s, s, s}) + (turn * (control(b, i) - blossom(b, {t, t, t})));
  };
  return {a, cubic_of({moved(0), moved(1), moved(2), moved(3)})};
}

Cubic piece(const Cubic& cubic, double from, double to) {
  return cubic_of({blossom(cubic, {from, from, from}), blossom(cubic, {from, from, to}),
                   blossom(cubic, {from, to, to}), blossom(cubic, {to, to, to})});
}

/// Two pieces that share a stretch, cut at multiples of 1 / `steps`.
CubicPair overlapping_pieces(Random& random, const Cubic& whole, int steps) {
  const auto cut = [&] { return random.integer(0, steps) / static_cast<double>(steps); };
  while (true) {
    const std::array cuts{cut(), cut(), cut(), cut()};
    const auto [a_low, a_high] = std::minmax(cuts[0], cuts[1]);
    const auto [b_low, b_high] = std::minmax(cuts[2], cuts[3]);
    if (std::max(a_low, b_low) < std::min(a_high, b_high))
      return {piece(whole, cuts[0], cuts[1]), piece(whole, cuts[2], cuts[3])};
  }
}

/// Multiplies by `scale`, and gives the doubles nearest to the nearest decimals of so many places.
/// Where the exact result has no more places, this also undoes the roundings that led to it.
template <std::size_t Size>
std::array<double, Size> in_decimals(std::array<double, Size> values, double scale, int places) {
  double power = 1;
  while (places-- > 0) power *= 10;
  for (double& value : values) value = std::round(value * scale * power) / power;
  return values;
}

template <std::size_t DegreeA, std::size_t DegreeB>
BezierPair<DegreeA, DegreeB> in_decimals(const BezierPair<DegreeA, DegreeB>& pair, double scale,
                                         int places) {
  return {in_decimals(pair.a, scale, places), in_decimals(pair.b, scale, places)};
}

CubicAndPoint in_decimals(const CubicAndPoint& query, double scale, int places) {
  return {in_decimals(query.curve, scale, places), in_decimals(query.point, scale, places)};
}

template <class Input>
std::vector<Input> in_decimals(std::vector<Input> inputs, double scale, int places) {
  for (Input& input : inputs) input = in_decimals(input, scale, places);
  return inputs;
}

Workload in_3_to_12_places(Workload pairs) {
  Random random(15);
  for (CubicPair& pair : pairs) pair = in_decimals(pair, 100, random.integer(3, 12));
  return pairs;
}

Conic random_conic(Random& random) {
  Conic conic{};
  conic.kind = static_cast<Conic::Kind>(random.integer(0, 2));
  conic.center = uniform<0>(random);
  if (conic.kind == Conic::Kind::line) {
    conic.u = uniform<0>(random);
    return conic;
  }
  const double radius = between(random, 0.2, 0.8);
  conic.radii = {radius, radius};
  if (conic.kind == Conic::Kind::ellipse) {
    conic.radii[1] *= between(random, 0.2, 0.9);
    conic.rotation = between(random, 0, std::numbers::pi);
  }
  const Complex axis = std::polar(1.0, conic.rotation);
  conic.u = {conic.radii[0] * axis.real(), conic.radii[0] * axis.imag()};
  conic.v = {-conic.radii[1] * axis.imag(), conic.radii[1] * axis.real()};
  return conic;
}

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

Workload random_pairs(std::size_t count) { return generated(count, 1, uniform_pair<3>); }

Workload joined_pairs(std::size_t count) {
  Random random(2);
  Workload pairs = random_pairs(count);
  for (auto& [a, b] : pairs) {
    const double stretch = between(random, 0.2, 2);
    for (std::size_t axis = 0; axis < 2; ++axis) {
      b[axis] = a[6 + axis];
      b[2 + axis] = a[6 + axis] + (stretch * (a[6 + axis] - a[4 + axis]));
    }
  }
  return pairs;
}

Workload drawing_pairs(std::size_t count) {
  Workload samples;
  std::ifstream file(TRUECURVE_DRAWING_CASES);
  for (std::string line; std::getline(file, line);) {
    const formats::JsonDocument query(line);
    samples.push_back({read_cubic(query.root().at("a")), read_cubic(query.root().at("b"))});
  }
  if (samples.empty()) throw Error(ErrorCode::io, "cannot read " TRUECURVE_DRAWING_CASES);

  return generated(count, 3, [&](Random& random) {
    CubicPair pair = samples[random.integer(0, static_cast<int>(samples.size()) - 1)];
    const auto symmetry = static_cast<unsigned>(random.integer(0, 7));
    reflect(pair.a, symmetry);
    reflect(pair.b, symmetry);
    return pair;
  });
}

Workload lattice_pairs(std::size_t count) {
  return generated(
      count, 13, [](Random& random) { return CubicPair{lattice(random, 4), lattice(random, 4)}; });
}

// The coordinates are multiples of 2^-42 below 2^10, so nothing is rounded.
Workload tangent_pairs(std::size_t count) {
  return generated(count, 4, [](Random& random) {
    while (true) {
      const CubicPair pair{lattice(random, 16), lattice(random, 4)};
      const double s = ((2 * random.integer(0, 31)) + 1) / 64.0;
      const double t = ((2 * random.integer(0, 31)) + 1) / 64.0;
      if (heading(pair.a, s) != 0.0 && heading(pair.b, t) != 0.0)
        return made_tangent(pair.a, s, pair.b, t);
    }
  });
}

Workload near_tangent_pairs(std::size_t count) {
  return generated(count, 5, [](Random& random) {
    const CubicPair pair = uniform_pair<3>(random);
    const double s = between(random, 0.1, 0.9);
    return made_tangent(pair.a, s, pair.b, between(random, 0.1, 0.9));
  });
}

Workload near_overlap_pairs(std::size_t count) {
  return generated(count, 6, [](Random& random) {
    const Cubic a = uniform<3>(random);
    const double from = between(random, 0.05, 0.35);
    const double to = between(random, 0.6, 0.95);
    return CubicPair{a, piece(a, from, to)};
  });
}

// Three levels of cuts at multiples of 1/64 add 18 bits to the 32, so nothing is rounded.
Workload overlap_pairs(std::size_t count) {
  return generated(count, 14, [](Random& random) {
    Cubic whole = uniform<3>(random);
    for (double& value : whole) value = std::round(value * 0x1p32) * 0x1p-32;
    return overlapping_pieces(random, whole, 64);
  });
}

Workload mixed_exponent_pairs(std::size_t count) {
  return generated(count, 7, [](Random& random) {
    const auto coordinate = [&] {
      constexpr std::array sizes{1e-300, 1.0, 1e300};
      const double size = sizes[random.integer(0, 2)];
      return size * between(random, -1, 1);
    };
    CubicPair pair{};
    std::ranges::generate(pair.a, coordinate);
    std::ranges::generate(pair.b, coordinate);
    return pair;
  });
}

std::vector<Degree10Pair> degree_10_pairs(std::size_t count) {
  return generated(count, 8, uniform_pair<10>);
}

std::vector<SegmentAndCubic> line_cubic_pairs(std::size_t count) {
  return generated(count, 9, uniform_pair<1, 3>);
}

std::vector<CubicAndPoint> nearest_queries(std::size_t count) {
  return generated(count, 10, [](Random& random) {
    return CubicAndPoint{uniform<3>(random), uniform<0>(random)};
  });
}

std::vector<CubicAndPoint> nearest_tie_queries(std::size_t count) {
  return generated(count, 11, [](Random& random) {
    const auto whole = [&](int low, int high) -> double { return random.integer(low, high); };
    const Controls<1> half{whole(1, 6), whole(0, 6), whole(1, 6), whole(0, 6)};
    const auto& [x0, y0, x1, y1] = half;
    return CubicAndPoint{{x0, y0, x1, y1, -x1, y1, -x0, y0}, {0, whole(-2, 6)}};
  });
}

std::vector<ConicPair> conic_pairs(std::size_t count) {
  return generated(count, 12, [](Random& random) {
    return ConicPair{random_conic(random), random_conic(random)};
  });
}

Workload decimal_random_pairs(std::size_t count) {
  return in_decimals(random_pairs(count), 100, 3);
}

std::vector<SegmentAndCubic> decimal_line_cubic_pairs(std::size_t count) {
  return in_decimals(line_cubic_pairs(count), 100, 3);
}

std::vector<CubicAndPoint> decimal_nearest_queries(std::size_t count) {
  return in_decimals(nearest_queries(count), 100, 3);
}

std::vector<CubicAndPoint> decimal_nearest_tie_queries(std::size_t count) {
  return in_decimals(nearest_tie_queries(count), 0.1, 1);
}

Workload decimal_joined_pairs(std::size_t count) {
  Random random(16);
  Workload pairs = in_decimals(joined_pairs(count), 100, 3);
  for (auto& [a, b] : pairs) {
    if (random.coin()) continue;
    for (std::size_t axis = 0; axis < 2; ++axis) b[2 + axis] = (2 * a[6 + axis]) - a[4 + axis];
    b = in_decimals(b, 1, 3);
  }
  return pairs;
}

Workload decimal_drawing_pairs(std::size_t count) {
  return in_decimals(drawing_pairs(count), 1, 6);
}

Workload decimal_lattice_pairs(std::size_t count) {
  return in_decimals(lattice_pairs(count), 0.1, 1);
}

// The headings have three and two places, and a point of `b` has three, so the result has eight.
Workload decimal_tangent_pairs(std::size_t count) {
  return generated(count, 17, [](Random& random) {
    constexpr std::array tenths{0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9};
    constexpr double half_a_place = 0.0005;
    while (true) {
      const CubicPair pair{in_decimals(lattice(random, 160), 0.1, 1), lattice(random, 4)};
      const double s = tenths[random.integer(0, 7)];
      const double t = tenths[random.integer(0, 7)];
      if (std::min(std::abs(heading(pair.a, s)), std::abs(heading(pair.b, t))) > half_a_place)
        return in_decimals(made_tangent(pair.a, s, pair.b, t), 1, 8);
    }
  });
}

Workload decimal_near_tangent_pairs(std::size_t count) {
  return in_3_to_12_places(near_tangent_pairs(count));
}

Workload decimal_near_overlap_pairs(std::size_t count) {
  return in_3_to_12_places(near_overlap_pairs(count));
}

// Three levels of cuts at multiples of 1/100 add six places to the three.
Workload decimal_overlap_pairs(std::size_t count) {
  return generated(count, 18, [](Random& random) {
    const Cubic whole = in_decimals(uniform<3>(random), 100, 3);
    return in_decimals(overlapping_pieces(random, whole, 100), 1, 9);
  });
}

}  // namespace truecurve::bench
