#include <boost/test/unit_test.hpp>
#include <cmath>

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

struct Operand {
  Curve outline;
  FillRule rule;
  Region region;

  Operand(const Curve& closed, FillRule fill) : outline(closed), rule(fill), region(closed, fill) {}
};

Curve random_outline(Random& random, bool lattice) {
  std::vector<std::vector<Curve>> subpaths;
  for (int count = random.integer(1, 2); count > 0;) {
    const Curve curve = random_curve(random, lattice);
    if (curve.kind() == CurveKind::ray || curve.kind() == CurveKind::line) continue;
    auto& pieces = subpaths.emplace_back(curve.kind() == CurveKind::path ? curve.subpaths().at(0)
                                                                         : std::vector{curve});
    const Point corner =
        random.coin() ? random_point(random, lattice) : pieces.back().points().back();
    pieces.push_back(Segment(pieces.back().points().back(), corner));
    pieces.push_back(Segment(corner, pieces.front().points().front()));
    --count;
  }
  return Path(subpaths);
}

Operand random_operand(Random& random, bool lattice) {
  const Curve outline = random_outline(random, lattice);
  return {outline, random.coin() ? FillRule::nonzero : FillRule::evenodd};
}

bool nearly_equal(double a, double b, double scale) { return std::abs(a - b) <= 1e-13 * scale; }

BOOST_AUTO_TEST_SUITE(region_properties)

BOOST_AUTO_TEST_CASE(one_pass_gives_what_three_do) {
  Random random(63);
  for (int i = 0; i < trials(40); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Operand a = random_operand(random, true);
    const Operand b = i % 8 == 0 ? a : random_operand(random, true);
    const auto operation = static_cast<BooleanOperation>(i % 4);
    const Region at_once = combine(operation, a.outline, a.rule, b.outline, b.rule);
    const Region in_steps = combine(operation, a.region, b.region);
    BOOST_CHECK(at_once == in_steps);
    BOOST_TEST(at_once.faces().size() == in_steps.faces().size());
  }
}

BOOST_AUTO_TEST_CASE(operations_obey_the_laws_of_sets) {
  Random random(62);
  for (int i = 0; i < trials(90); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const bool lattice = i % 3 != 0;
    const Operand first = random_operand(random, lattice);
    const Operand second =
        i % 5 == 0 ? Operand(first.outline.transformed({1, 0, 0, 1, 0x1p-44, 0}), first.rule)
                   : random_operand(random, lattice);
    const Region& a = first.region;
    const Region& b = second.region;
    const Region both = a & b;
    const Region either = a | b;
    BOOST_CHECK(((a - b) | both) == a);
    BOOST_CHECK((either - both) == (a ^ b));
    BOOST_TEST(nearly_equal(either.area() + both.area(), a.area() + b.area(), either.area()));
    BOOST_TEST(nearly_equal(Region(either.to_path()).area(), either.area(), 1 + either.area()));
    if (i % 10 == 1)
      BOOST_CHECK(combine(BooleanOperation::union_of, a, b, {Stage::exact}) == either);

    for (int k = 0; k < 12; ++k) {
      const Point point =
          lattice ? Point{Number(random.integer(-1, 13)) / 4, Number(random.integer(-1, 13)) / 4}
                  : random_point(random, false);
      const Location in_a = contains(first.outline, point, first.rule).location;
      const Location in_b = contains(second.outline, point, second.rule).location;
      if (in_a == Location::boundary || in_b == Location::boundary) continue;
      BOOST_CHECK(both.contains(point) == (in_a == Location::inside ? in_b : Location::outside));
      BOOST_CHECK(either.contains(point) == (in_a == Location::inside ? in_a : in_b));
    }
  }
}

BOOST_AUTO_TEST_CASE(faces_are_oriented_and_hold_their_holes) {
  Random random(63);
  int holes = 0;
  for (int i = 0; i < trials(60); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    Region region(Circle({1.5, 1.5}, 2));
    for (int k = 0; k < 6; ++k)
      region = region ^ Region(Circle(random_point(random, true), 0.25 * random.integer(1, 4)));
    double total = 0;
    for (const Face& face : region.faces()) {
      const Region filled(face.outer.to_path());
      total += filled.area();
      for (const Contour& hole : face.holes) {
        const Region gap(hole.to_path());
        BOOST_TEST((gap - filled).area() < 1e-13);
        total -= gap.area();
        ++holes;
      }
    }
    BOOST_TEST(nearly_equal(total, region.area(), 20));
  }
  BOOST_TEST(holes > trials(30));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
