#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <vector>

#include "truecurve/check.hpp"
#include "truecurve/error.hpp"
#include "truecurve/polygons.hpp"

namespace truecurve::testing {
namespace {

Region rectangle(double left, double bottom, double right, double top) {
  return Region(polygon_path(std::vector{left, bottom, right, bottom, right, top, left, top}));
}

Region disc_at(double x, double y, double radius) { return Region(Circle({x, y}, radius)); }

/// The one fault, which must be plain and of this kind.
Fault only_fault(const Verdict& verdict, FaultKind kind) {
  BOOST_TEST_REQUIRE(verdict.faults.size() == 1U);
  const Fault& fault = verdict.faults[0];
  BOOST_TEST(name_of(fault.kind) == name_of(kind));
  BOOST_TEST(!fault.fragile);
  BOOST_TEST((fault.error == verdict.max_error));
  return fault;
}

bool has_witness_in(const Fault& fault, const Region& region) {
  const std::optional<RoundedPoint> point =
      fault.kind == FaultKind::missed ? fault.truth : fault.claimed;
  return point && region.contains({point->x, point->y}) == Location::inside;
}

Region ring_about_origin(double inner, double outer) {
  return disc_at(0, 0, outer) - disc_at(0, 0, inner);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(offset_check)

BOOST_AUTO_TEST_CASE(the_error_is_the_distance_from_the_true_boundary) {
  const auto verdict = [](double radius) {
    return check_offset(disc_at(0, 0, 5), 2, {}, disc_at(0, 0, radius), {.tolerance = 0.001});
  };
  for (const double side : {1, -1}) {
    const FaultKind kind = side > 0 ? FaultKind::spurious : FaultKind::missed;
    const Verdict near = verdict(7 + side * 0.0009);
    BOOST_TEST(near.agrees());
    BOOST_TEST(std::abs(near.max_error - 0.0009) < 1e-12);
    const Verdict doubtful = verdict(7 + side * 0.0015);
    BOOST_TEST((doubtful.faults.size() == 1 && doubtful.faults[0].fragile));
    const Fault fault = only_fault(verdict(7 + side * 0.5), kind);
    BOOST_TEST(std::abs(fault.error.value_or(0) - 0.5) < 0.001);
    BOOST_TEST(has_witness_in(fault, disc_at(0, 0, 7) ^ disc_at(0, 0, 7 + side * 0.5)));
  }
}

BOOST_AUTO_TEST_CASE(a_small_lost_or_extra_part_or_hole_is_found) {
  const Region source = rectangle(0, 0, 100, 100) | rectangle(200, 0, 210.01, 10.01);
  const Region large = rectangle(5, 5, 95, 95);
  const Region speck = rectangle(205, 5, 205.01, 5.01);
  const Region crack = rectangle(20, 50, 80, 50 + 1e-9);
  const Region stray = rectangle(150, 0, 150.0001, 0.0001);
  for (const Join join : {Join::round, Join::miter}) {
    const auto verdict = [&](const Region& claim) {
      return check_offset(source, -5, {.join = join}, claim);
    };
    BOOST_TEST(verdict(large | speck).agrees());
    BOOST_TEST(has_witness_in(only_fault(verdict(large), FaultKind::missed), speck));
    BOOST_TEST(
        has_witness_in(only_fault(verdict((large | speck) - crack), FaultKind::missed), crack));
    BOOST_TEST(
        has_witness_in(only_fault(verdict(large | speck | stray), FaultKind::spurious), stray));
  }
  const Verdict filled = check_offset(ring_about_origin(2.01, 9), 2, {}, disc_at(0, 0, 11));
  BOOST_TEST(has_witness_in(only_fault(filled, FaultKind::spurious), disc_at(0, 0, 0.01)));
}

BOOST_AUTO_TEST_CASE(a_shape_that_is_shrunk_too_far_must_not_invert) {
  const Region square = rectangle(-4, -4, 4, 4);
  const Region inverted = rectangle(-1, -1, 1, 1);
  for (const Join join : {Join::round, Join::bevel}) {
    BOOST_TEST(check_offset(square, -5, {.join = join}, Region()).agrees());
    const Verdict verdict = check_offset(square, -5, {.join = join}, inverted);
    BOOST_TEST(has_witness_in(only_fault(verdict, FaultKind::spurious), inverted));
    BOOST_TEST(std::isinf(verdict.max_error) == (join != Join::round));
    only_fault(check_offset(square, -3, {.join = join}, Region()), FaultKind::missed);
  }
}

BOOST_AUTO_TEST_CASE(a_gap_that_only_just_closes_may_be_left_open) {
  const Region two = rectangle(0, 0, 9, 9) | rectangle(11, 0, 20, 9);
  const Region apart = rectangle(-1, -1, 9.999999, 10) | rectangle(10, -1, 21, 10);
  const Verdict verdict = check_offset(two, 1, {.join = Join::miter}, apart);
  BOOST_TEST((verdict.agrees() && verdict.fragile));
}

BOOST_AUTO_TEST_CASE(joins_and_caps_are_told_apart) {
  const Region square = rectangle(0, 0, 8, 8);
  const Region mitred = rectangle(-1, -1, 9, 9);
  const Fault tip = only_fault(check_offset(square, 1, {}, mitred), FaultKind::spurious);
  BOOST_TEST(std::abs(tip.error.value_or(0) - (std::numbers::sqrt2 - 1)) < 0.01);
  only_fault(check_offset(square, 1, {.join = Join::miter, .miter_limit = 1.25}, mitred),
             FaultKind::spurious);

  const Segment bar({0, 0}, {10, 0});
  const Region butt = rectangle(0, -1, 10, 1);
  BOOST_TEST(check_stroke(bar, 2, {}, butt).agrees());
  BOOST_TEST(check_stroke(bar, 2, {.tolerance = 0.01}, rectangle(-0.009, -1, 9.991, 1)).agrees());
  only_fault(check_stroke(bar, 2, {.tolerance = 0.01}, rectangle(0, -1, 9.9, 1)),
             FaultKind::missed);
  only_fault(check_stroke(bar, 2, {.cap = Cap::square}, butt), FaultKind::missed);
  const StrokeStyle round{.cap = Cap::round, .join = Join::round};
  only_fault(check_stroke(bar, 2, round, butt), FaultKind::missed);
  BOOST_TEST(check_stroke(bar, 2, round, butt | disc_at(0, 0, 1) | disc_at(10, 0, 1)).agrees());
  const Region gap = rectangle(4, -1, 6, 1);
  BOOST_TEST(check_stroke(bar, 2, {.dashes = {4, 2}}, butt - gap).agrees());
  BOOST_TEST(has_witness_in(
      only_fault(check_stroke(bar, 2, {.dashes = {4, 2}}, butt), FaultKind::spurious), gap));

  const Path dot = PathBuilder().move_to({3, 3}).close().build();
  BOOST_TEST(check_stroke(dot, 2, round, disc_at(3, 3, 1)).agrees());
  only_fault(check_stroke(dot, 2, round, Region()), FaultKind::missed);
}

BOOST_AUTO_TEST_CASE(a_fault_that_a_turn_of_a_short_segment_explains_is_fragile) {
  for (const double rise : {0.004, 0.2}) {
    const Region turned = stroke(Segment({0, 0}, {1, rise}), 100);
    const Verdict verdict =
        check_stroke(Segment({0, 0}, {1, 0}), 100, {}, turned, {.tolerance = 0.01});
    BOOST_TEST(verdict.faults.size() == 2U);
    for (const Fault& fault : verdict.faults) BOOST_TEST(fault.fragile == (rise < 0.01));
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
  const Segment bar({0, 0}, {10, 0});
  BOOST_CHECK_THROW(check_stroke(bar, 0, {}, {}), Error);
  BOOST_CHECK_THROW(check_stroke(bar, 1, {}, {}, {.tolerance = 0}), Error);
  BOOST_CHECK_THROW(check_stroke(Ray({0, 0}, {1, 0}), 1, {}, {}), Error);
  BOOST_CHECK_THROW(check_offset(disc_at(0, 0, 1), 1, {.miter_limit = 0}, {}), Error);
  BOOST_TEST(check_offset({}, 1, {}, {}).agrees());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
