#include "bench/judges.hpp"

#include <boost/test/unit_test.hpp>
#include <limits>
#include <vector>

#include "bench/results.hpp"

namespace truecurve::bench {
namespace {

using Values = std::vector<double>;

Values rectangle(double left, double right) {
  return {0, left,  2,  0, 0, 0, 0, 1, right, 2,  0, 0, 0, 0,
          1, right, 20, 0, 0, 0, 0, 1, left,  20, 0, 0, 0, 0};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(judges)

BOOST_AUTO_TEST_CASE(points_are_judged_by_place_and_then_by_count) {
  const auto verdict = [](const Values& claim) {
    return judge_points(Values{1, 1, 0, 5, 5, 1}, claim, 10);  // A crossing, and a shared end.
  };
  BOOST_CHECK(verdict({1.0005, 1}) == Verdict::right);
  BOOST_CHECK(verdict({5, 5, 1, 1, 5, 5}) == Verdict::right);
  BOOST_CHECK(verdict({1, 1, 1, 1}) == Verdict::miscounted);
  BOOST_CHECK(verdict({1.002, 1}) == Verdict::wrong);
  BOOST_CHECK(verdict({5, 5}) == Verdict::wrong);
  BOOST_CHECK(verdict({1, 1, 3, 3}) == Verdict::wrong);
  BOOST_CHECK(verdict({1, std::numeric_limits<double>::quiet_NaN()}) == Verdict::wrong);
  BOOST_CHECK(judge_points(Values{0, 0, 2}, Values{}, 1) == Verdict::unjudged);
}

BOOST_AUTO_TEST_CASE(any_nearest_point_at_the_right_distance_will_do) {
  BOOST_CHECK(judge_nearest(Values{0.25, 2}, Values{0.75, 2}, 1) == Verdict::right);
  BOOST_CHECK(judge_nearest(Values{0.25, 2}, Values{0.25, 2.001}, 1) == Verdict::wrong);
}

BOOST_AUTO_TEST_CASE(outlines_may_differ_by_a_sliver) {
  BOOST_CHECK(judge_outline(rectangle(2, 10), rectangle(10.09, 2), 24) == Verdict::right);
  BOOST_CHECK(judge_outline(rectangle(2, 10), rectangle(2, 10.2), 24) == Verdict::wrong);
  BOOST_CHECK(judge_outline(rectangle(2, 10), Values{}, 24) == Verdict::wrong);
}

BOOST_AUTO_TEST_CASE(a_floor_is_held_against_the_usual_peer_alone) {
  const auto misses = [](std::optional<double> floor, std::string_view usual_peer) {
    return Standing{.workload = "random",
                    .usual_peer = usual_peer,
                    .floor = floor,
                    .ours = {.name = "truecurve", .seconds = 1},
                    .peers = {{.name = "slow", .seconds = 8, .answered = 1},
                              {.name = "quick", .seconds = 2, .answered = 1}}}
        .misses_floor();
  };
  BOOST_TEST(!misses(8, "slow"));
  BOOST_TEST(misses(8.1, "slow"));
  BOOST_TEST(misses(8, "quick"));
  BOOST_TEST(!misses(std::nullopt, "quick"));
  BOOST_TEST(!misses(8, "absent"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::bench
