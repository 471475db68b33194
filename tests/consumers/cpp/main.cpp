// Built with -ffast-math, which also makes the processor flush subnormal numbers to zero.
#include <bit>
#include <cstdint>
#include <cstdio>
#include <truecurve/truecurve.hpp>

namespace {

using namespace truecurve;

bool finds_a_subnormal_contact() {
  const auto tiny = [](std::uint64_t steps) { return std::bit_cast<double>(steps); };
  const Intersections found =
      intersect(Segment({0, 0}, {tiny(8), tiny(8)}), Segment({0, tiny(8)}, {tiny(8), 0}));
  return found.points().size() == 1 &&
         std::bit_cast<std::uint64_t>(found.points()[0].point().x) == 4;
}

bool tells_a_touch_from_a_near_miss() {
  const Bezier arch({0, 0}, {1, 2}, {2, 0});
  return intersect(arch, Line({0, 1}, {1, 1})).points()[0].multiplicity() == 2 &&
         intersect(arch, Line({0, 1.0000000000000002}, {1, 1.0000000000000002})).empty();
}

bool drills_a_hole() {
  const Region plate(Circle({0, 0}, 2));
  const Region hole(Circle({1, 0}, 1));
  return ((plate - hole) | hole) == plate && (plate - hole).faces().size() == 1;
}

bool throws_its_own_error() {
  try {
    static_cast<void>(Circle({0, 0}, Number(1) / 0));
  } catch (const Error& error) {
    return error.code() == ErrorCode::invalid_number;
  }
  return false;
}

}  // namespace

int main() try {
  const bool right = finds_a_subnormal_contact() && tells_a_touch_from_a_near_miss() &&
                     drills_a_hole() && throws_its_own_error();
  std::puts(right ? "C++ consumer: right" : "C++ consumer: WRONG");
  return right ? 0 : 1;
} catch (...) {
  return 2;
}
