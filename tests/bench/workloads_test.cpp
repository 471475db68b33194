// A workload that a stray rounding had turned into an easier one would flatter the benchmark.
#include "bench/workloads.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <set>

#include "bench/decimals.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::bench {
namespace {

constexpr std::size_t sample_size = 60;

Number as_it_is(double value) { return value; }

Intersections solved(const CubicPair& pair, Number (*read)(double)) {
  const auto curve = [read](const Cubic& c) {
    const auto point = [&](std::size_t i) { return Point{read(c[2 * i]), read(c[(2 * i) + 1])}; };
    return Bezier(point(0), point(1), point(2), point(3));
  };
  return intersect(curve(pair.a), curve(pair.b));
}

void check_tangent(const Workload& pairs, Number (*read)(double)) {
  for (const CubicPair& pair : pairs) {
    BOOST_TEST(std::ranges::any_of(solved(pair, read).points(), [](const Contact& contact) {
      return contact.multiplicity() > 1 && contact.s() * 32 != static_cast<int>(contact.s() * 32);
    }));
  }
}

void check_overlaps(const Workload& pairs, Number (*read)(double)) {
  std::set<std::pair<bool, int>> kinds;
  for (const CubicPair& pair : pairs) {
    const std::vector<Overlap> overlaps = solved(pair, read).overlaps();
    BOOST_REQUIRE(overlaps.size() == 1);
    const auto [from, to] = overlaps[0].s();
    const int ends_of_a = static_cast<int>(from == 0) + static_cast<int>(to == 1);
    kinds.emplace(overlaps[0].same_direction(), ends_of_a);
  }
  BOOST_TEST(kinds.size() == 6);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(workloads)

BOOST_AUTO_TEST_CASE(tangencies_are_exact_and_at_no_simple_binary_fraction) {
  check_tangent(tangent_pairs(sample_size), as_it_is);
  check_tangent(decimal_tangent_pairs(sample_size), decimal_of);
}

BOOST_AUTO_TEST_CASE(overlaps_are_exact_and_of_every_kind) {
  check_overlaps(overlap_pairs(sample_size), as_it_is);
  check_overlaps(decimal_overlap_pairs(sample_size), decimal_of);
}

BOOST_AUTO_TEST_CASE(decimals_are_short) {
  for (const auto generate :
       {decimal_random_pairs, decimal_joined_pairs, decimal_drawing_pairs, decimal_lattice_pairs,
        decimal_near_tangent_pairs, decimal_near_overlap_pairs}) {
    for (const CubicPair& pair : generate(sample_size)) {
      BOOST_TEST(std::ranges::all_of(pair.b, [](double value) {
        const std::string digits = (decimal_of(value) * 1e12).to_string();
        return digits.find('/') == std::string::npos && std::abs(value) < 1000;
      }));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::bench
