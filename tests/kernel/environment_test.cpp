// The caller's floating-point settings and threads must not change an answer.
#include <mpfr.h>

#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <thread>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

#include "tests/support/answer.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

/// Constructs and intersects curves, some of subnormal size, with no arithmetic of its own.
std::vector<Answer> run_queries() {
  Random random(21);
  std::vector<Answer> answers;
  for (int i = 0; i < 120; ++i) {
    const Affine map = i % 3 == 0 ? Affine{0x1p-1060, 0, 0, 0x1p-1060} : random_map(random);
    const Curve a = random_curve(random, true).transformed(map);
    const Curve b = Bezier(random_points(random, 3, i % 2 == 0)).transformed(map);
    answers.push_back(answer_of(intersect(a, b)));
  }
  const Segment just_above({Number::parse("0.1"), 0x1p-1074}, {1, 0x1p-1074});
  answers.push_back(answer_of(intersect(just_above, Line({0, 0}, {1, 0}))));
  return answers;
}

BOOST_AUTO_TEST_SUITE(environment)

BOOST_AUTO_TEST_CASE(any_rounding_mode_is_ignored_and_left_as_found) {
  const auto expected = run_queries();
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const auto found = run_queries();
    const volatile double tiny = mode == FE_UPWARD ? 1e-30 : -1e-30;
    const volatile double nudged = 1 + tiny;
    std::fesetround(FE_TONEAREST);
    BOOST_CHECK(nudged != 1.0);
    BOOST_CHECK(found == expected);
  }
}

#if defined(__x86_64__)
BOOST_AUTO_TEST_CASE(flush_to_zero_and_traps) {
  const auto expected = run_queries();
  const unsigned usual = _mm_getcsr();
  const unsigned flushing = (usual | 0x8040U) & ~0x0680U;
  _mm_setcsr(flushing);
  const auto found = run_queries();
  const unsigned left = _mm_getcsr();
  _mm_setcsr(usual);
  BOOST_TEST((left & ~0x3fU) == (flushing & ~0x3fU));
  BOOST_CHECK(found == expected);
}
#endif

BOOST_AUTO_TEST_CASE(a_narrow_mpfr_exponent_range) {
  const auto expected = run_queries();
  const mpfr_exp_t usual = mpfr_get_emin();
  mpfr_set_emin(-148);
  const auto found = run_queries();
  BOOST_TEST(mpfr_get_emin() == -148);
  mpfr_set_emin(usual);
  BOOST_CHECK(found == expected);
}

BOOST_AUTO_TEST_CASE(threads_may_read_one_result) {
  const Bezier arch({0, 0}, {1, 5}, {4, 4}, {6, 0});
  for (const Stage stage : {Stage::filter, Stage::exact}) {
    const auto read = [](const Intersections& result) {
      return std::pair{answer_of(result), result.points()[0].exact_x().to_decimal(2000)};
    };
    const auto expected = read(intersect(arch, Circle({3, 2}, 1.5), {stage}));
    const Intersections shared = intersect(arch, Circle({3, 2}, 1.5), {stage});
    std::vector<std::pair<Answer, std::string>> found(4);
    std::vector<std::thread> threads;
    threads.reserve(found.size());
    for (auto& slot : found) threads.emplace_back([&] { slot = read(shared); });
    for (std::thread& thread : threads) thread.join();
    BOOST_CHECK(found == std::vector(4, expected));
  }
}

// The arc's fractions and the vertices' refinements are worked out by whichever thread asks first.
BOOST_AUTO_TEST_CASE(threads_may_read_one_region_of_arcs) {
  const auto make = [] {
    return Region(Arc::from_bulge({0.1, 0.2}, {3.3, 1.7}, 0.7)) - Region(Circle({2, 0}, 0.9));
  };
  const auto read = [](const Region& region) {
    const double area = region.area();
    return std::pair(area, region.to_path().subpaths().at(0).at(0).points().at(1).x.to_string());
  };
  const Region shared = make();
  std::vector<std::pair<double, std::string>> found(4);
  std::vector<std::thread> threads;
  threads.reserve(found.size());
  for (auto& slot : found) threads.emplace_back([&] { slot = read(shared); });
  for (std::thread& thread : threads) thread.join();
  BOOST_CHECK(found == std::vector(4, read(make())));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
