#include "truecurve/check.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>
#include <numeric>
#include <random>
#include <string>

#include "kernel/check/matching.hpp"
#include "truecurve/error.hpp"

namespace truecurve::testing {
namespace {

/// Such as "missed ~spurious", where the second is fragile.
std::string named(const Verdict& verdict) {
  std::string text;
  for (const Fault& fault : verdict.faults) {
    text += std::string(text.empty() ? "" : " ") + (fault.fragile ? "~" : "") + name_of(fault.kind);
  }
  return text;
}

ClaimedPoint at_xy(double x, double y) { return {.point = RoundedPoint{x, y}}; }

/// y = x^2 / 2, from x = -2 to 2.
Curve bowl() { return Bezier({-2, 2}, {0, -2}, {2, 2}); }
Curve level(double y) { return Segment({-4, y}, {4, y}); }
/// Its node is at (0, 1.8), where s = 1/2 ± sqrt(15) / 10.
Curve loop() { return Bezier({-1, 0}, {3, 6}, {-3, 6}, {1, 0}); }

std::string bowl_faults(double y, const std::vector<ClaimedPoint>& points,
                        const CheckOptions& options = {}) {
  return named(check_intersect(bowl(), level(y), {points}, options));
}

Region box(double left, double right, double top = 1) {
  PathBuilder path;
  path.move_to({left, 0}).line_to({right, 0}).line_to({right, top}).line_to({left, top});
  return Region(path.build());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(checks)

BOOST_AUTO_TEST_CASE(a_true_claim_agrees_in_any_order_and_with_any_fields) {
  const Verdict verdict =
      check_intersect(bowl(), level(0.5), {{{.s = 0.75}, {.t = 0.375, .point = {{-1, 0.5}}}}});
  BOOST_TEST(verdict.agrees());
  BOOST_TEST(!verdict.fragile);
  BOOST_TEST(verdict.max_error == 0);
  BOOST_TEST(verdict.tolerance == 8e-6);
}

BOOST_AUTO_TEST_CASE(each_fault_is_named_once) {
  const ClaimedPoint left = at_xy(-1, 0.5);
  const ClaimedPoint right = at_xy(1, 0.5);
  BOOST_TEST(bowl_faults(0.5, {left}) == "missed");
  BOOST_TEST(bowl_faults(0.5, {left, right, at_xy(1 + 1e-9, 0.5)}) == "duplicate");
  BOOST_TEST(bowl_faults(0.5, {left, right, at_xy(3, 0.5)}) == "spurious");
  BOOST_TEST(bowl_faults(0.5, {left, at_xy(1.001, 0.5)}) == "inaccurate");
  BOOST_TEST(bowl_faults(0.5, {left, {.s = 0.751, .point = right.point}}) == "inaccurate");
  BOOST_TEST(bowl_faults(0.5, {left, at_xy(1.001, 0.5)}, {.tolerance = 0.01}) == "");
  BOOST_TEST(bowl_faults(0.5, {left, right, {.s = std::nan("")}}) == "spurious");
}

BOOST_AUTO_TEST_CASE(an_error_is_given_as_a_distance_and_in_ulps) {
  const Verdict verdict = check_intersect(
      bowl(), level(0.5), {{at_xy(-1, 0.5), at_xy(1 + 0x1p-48, 0.5)}}, {.tolerance = 0});
  BOOST_TEST_REQUIRE(named(verdict) == "inaccurate");
  BOOST_TEST(verdict.faults[0].index.value_or(0) == 1U);
  BOOST_TEST(verdict.faults[0].error.value_or(0) == 0x1p-48);
  BOOST_TEST(verdict.faults[0].ulps.value_or(0) == 4);  // The largest coordinate is 4.
  BOOST_TEST(verdict.max_ulps == 4);
}

BOOST_AUTO_TEST_CASE(no_library_is_blamed_for_what_a_tiny_move_would_change) {
  BOOST_TEST(bowl_faults(0, {}) == "~missed");
  BOOST_TEST(bowl_faults(0, {at_xy(0, 0), at_xy(0, 0)}) == "~duplicate");
  BOOST_TEST(bowl_faults(0, {at_xy(0.001, 0)}) == "~inaccurate");
  BOOST_TEST(bowl_faults(0, {at_xy(0.05, 0)}) == "inaccurate");
  BOOST_TEST(bowl_faults(1e-7, {}) == "~missed ~missed");
  BOOST_TEST(bowl_faults(1e-4, {}) == "missed missed");
  BOOST_TEST(bowl_faults(-1e-7, {at_xy(0, 0)}) == "~spurious");
  BOOST_TEST(bowl_faults(-1e-4, {at_xy(0, 0)}) == "spurious");
  BOOST_TEST(bowl_faults(2 - 1e-7, {}) == "~missed ~missed");
  BOOST_TEST(check_intersect(bowl(), level(-1e-7), {}).fragile);
  BOOST_TEST(!check_intersect(bowl(), level(-1e-4), {}).fragile);
}

BOOST_AUTO_TEST_CASE(a_fragile_case_can_still_have_a_plain_fault) {
  const Path two_levels = PathBuilder().move_to({-4, 0}).line_to({1, 0}).line_to({1, 9}).build();
  BOOST_TEST(named(check_intersect(bowl(), two_levels, {})) == "~missed missed");
}

BOOST_AUTO_TEST_CASE(the_tolerance_follows_the_input_at_any_scale) {
  for (const double scale : {0x1p-300, 0x1p300}) {
    const Affine map{.a = scale, .d = scale};
    const auto faults = [&](double x) {
      return named(check_intersect(bowl().transformed(map), level(0.5).transformed(map),
                                   {{{.s = 0.25}, at_xy(x * scale, 0.5 * scale)}}));
    };
    BOOST_TEST(faults(1 + 1e-7) == "");
    BOOST_TEST(faults(1 + 1e-4) == "inaccurate");
  }
}

BOOST_AUTO_TEST_CASE(parameters_tell_the_branches_of_a_node_apart) {
  const double s = 0.5 - std::sqrt(15) / 10;
  BOOST_TEST(named(check_intersect(loop(), level(1.8), {{{.s = s}, {.s = 1 - s}}})) == "");
  BOOST_TEST(named(check_intersect(loop(), level(1.8), {{{.s = s}, {.s = s}}})) ==
             "~duplicate ~missed");
  const Circle circle({0, 0}, 1);
  BOOST_TEST(named(check_intersect(circle, Ray({0, 0}, {1, 0}), {{{.s = 6.2831853}}})) == "");
}

BOOST_AUTO_TEST_CASE(an_overlap_is_one_fault_whatever_is_claimed_on_it) {
  const auto faults = [](const Claim& claim, double y = 0) {
    return named(check_intersect(level(0), Segment({0, y}, {8, -y}), claim));
  };
  BOOST_TEST(faults({.overlaps = {{.s = {1, 0.5}, .t = {{0.5, 0}}}}}) == "");
  BOOST_TEST(faults({{at_xy(0, 0), at_xy(2, 0), at_xy(4, 0)}}) == "~overlap");
  BOOST_TEST(faults({.overlaps = {{.s = {0.5, 0.75}}}}) == "~overlap");
  BOOST_TEST(faults({.overlaps = {{.s = {0.5, 1}}}}, 1e-9) == "~overlap");
  BOOST_TEST(faults({.overlaps = {{.s = {0.5, 1}}}}, 1) == "overlap");
  const double far = std::numeric_limits<double>::infinity();
  const Line line({0, 0}, {1, 1});
  BOOST_TEST(named(check_intersect(line, line, {.overlaps = {{.s = {-far, far}}}})) == "");
}

BOOST_AUTO_TEST_CASE(self_intersections_need_two_branches) {
  const double s = 0.5 - std::sqrt(15) / 10;
  BOOST_TEST(named(check_self_intersect(loop(), {{{.s = 1 - s, .t = s}}})) == "");
  BOOST_TEST(named(check_self_intersect(loop(), {})) == "missed");
  BOOST_TEST(named(check_self_intersect(loop(), {{{.s = s, .t = 0.5}}})) == "inaccurate");
  BOOST_TEST(named(check_self_intersect(bowl(), {{{.s = 0.5, .t = 0.5}}})) == "spurious");
  const Bezier cusp({0, 0}, {2, 2}, {0, 2}, {2, 0});
  BOOST_TEST(named(check_self_intersect(cusp, {{{.s = 0.4999, .t = 0.5001}}})) == "~spurious");
  PathBuilder bow;
  bow.move_to({0, 0}).line_to({2, 2}).line_to({2, 0}).line_to({0, 2}).close();
  BOOST_TEST(named(check_self_intersect(bow.build(), {{{.s = 0.5, .t = 0.5, .b_piece = 2}}})) ==
             "");
  BOOST_TEST(!check_self_intersect(bow.build(), {}).fragile);
}

BOOST_AUTO_TEST_CASE(any_one_nearest_point_will_do) {
  const auto faults = [](double x, const Claim& claim) {
    return named(check_nearest(bowl(), {x, 1.5}, claim));
  };
  BOOST_TEST(faults(0, {{{.s = 0.25}}}) == "");
  BOOST_TEST(faults(0, {.points = {{.s = 0.75}}, .distance = std::sqrt(2)}) == "");
  BOOST_TEST(faults(0, {.distance = std::sqrt(2)}) == "");
  BOOST_TEST(faults(0, {.distance = 1.5}) == "inaccurate");
  BOOST_TEST(faults(0, {{{.s = 0.751}}}) == "inaccurate");
  BOOST_TEST(faults(0, {.points = {{.s = 0.5}}, .distance = 1.5}) == "missed");
  BOOST_TEST(faults(0, {}) == "missed");
  BOOST_TEST(faults(1e-9, {{{.s = 0.25}}}) == "~missed");
  BOOST_TEST(named(check_nearest(Circle({0, 0}, 5), {0, 0}, {{at_xy(3, 4)}})) == "");
  BOOST_TEST(named(check_nearest(Circle({0, 0}, 5), {0, 0}, {{at_xy(3, 3)}})) == "missed");
}

BOOST_AUTO_TEST_CASE(roots_are_judged_each_by_its_own_size) {
  const auto faults = [](const std::vector<Number>& coefficients,
                         const std::vector<double>& roots) {
    return named(check_roots(coefficients, {}, roots));
  };
  BOOST_TEST(faults({-4, 0, 1}, {2, -2}) == "");
  BOOST_TEST(faults({-4, 0, 1}, {2, 2}) == "duplicate missed");
  BOOST_TEST(faults({-4, 0, 1}, {2.001, -2, 7}) == "inaccurate spurious");
  BOOST_TEST(faults({1, -2, 1}, {1, 1}) == "");
  BOOST_TEST(faults({1, -2, 1}, {1}) == "");
  BOOST_TEST(faults({1, -2, 1}, {}) == "~missed");
  BOOST_TEST(faults({1 + 1e-9, -2, 1}, {1}) == "~spurious");
  BOOST_TEST(faults({1, -1, 1e-16}, {1, 1e16 + 1e3}) == "");
  BOOST_TEST(faults({1, -1, 1e-16}, {1.001, 1e16}) == "inaccurate");
  BOOST_TEST(named(check_roots({-4, 0, 1}, {.min = 0}, {-2, 2})) == "spurious");
}

BOOST_AUTO_TEST_CASE(a_boolean_is_judged_by_area_and_shown_by_a_point) {
  const auto check_union = [](const Region& claim) {
    return check_boolean(BooleanOperation::union_of, box(0, 2), box(1, 3), claim);
  };
  BOOST_TEST(named(check_union(box(0, 3 + 1e-9))) == "");
  BOOST_TEST(named(check_union(box(0, 3 + 5e-5))) == "~spurious");
  const Verdict shifted = check_union(box(1, 3.5));
  BOOST_TEST_REQUIRE(named(shifted) == "missed spurious");
  BOOST_TEST(shifted.wrong_area.value_or(0) == 1.5);
  BOOST_TEST((shifted.faults[0].truth == RoundedPoint{0.5, 0.5}));
  BOOST_TEST((shifted.faults[1].claimed == RoundedPoint{3.25, 0.5}));
  BOOST_TEST(check_boolean(BooleanOperation::union_of, box(0, 1), box(1, 2), box(0, 2)).fragile);
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
  BOOST_CHECK_THROW(bowl_faults(1, {}, {.tolerance = -1}), Error);
  BOOST_CHECK_THROW(bowl_faults(1, {}, {.relative_tolerance = std::nan("")}), Error);
  BOOST_CHECK_THROW(bowl_faults(1, {ClaimedPoint{}}), Error);
  BOOST_CHECK_THROW(bowl_faults(1, {{.s = 0.5, .a_piece = 1}}), Error);
  BOOST_CHECK_THROW(check_roots({0}, {}, {}), Error);
  BOOST_CHECK_THROW(check_self_intersect(Segment({0, 0}, {Number::parse("1e999"), 0}), {}), Error);
}

BOOST_AUTO_TEST_CASE(a_matching_is_as_good_as_the_best_permutation) {
  constexpr std::size_t size = 5;
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    std::array<std::array<double, size>, size> costs{};
    for (auto& row : costs) {
      for (double& cost : row) cost = static_cast<double>(random() % 40) / 16;
    }
    // A row with no column costs 100.
    const auto price = [&](std::size_t row, std::size_t column) {
      return column < size && costs[row][column] <= 1 ? costs[row][column] : 100;
    };
    std::array<std::size_t, size> order{};
    std::iota(order.begin(), order.end(), 0);
    double best = 100 * size;
    do {
      double sum = 0;
      for (std::size_t row = 0; row < size; ++row) sum += price(row, order[row]);
      best = std::min(best, sum);
    } while (std::ranges::next_permutation(order).found);
    const auto matching = detail::oracle::best_matching(size, size, price);
    double found = 0;
    for (std::size_t row = 0; row < size; ++row) {
      found += price(row, matching[row].value_or(size));
      BOOST_TEST((!matching[row] || std::ranges::count(matching, matching[row]) == 1));
    }
    BOOST_TEST(found == best);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
