#include <atomic>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>
#include <thread>

#include "predicates/checkpoint.hpp"
#include "tests/support/answer.hpp"
#include "tests/support/random.hpp"

namespace truecurve::testing {
namespace {

/// Curves of degree 10 with coordinates of size 1e-300, 1 and 1e300 that start at one point, which
/// only exact algebra on huge integers can solve.
std::vector<Curve> hard_curves(int seed, int count) {
  Random random(seed);
  const auto coordinate = [&] {
    return (random.unit() - 0.5) * std::pow(1e300, random.integer(-1, 1));
  };
  std::vector<Curve> curves;
  for (int i = 0; i < count; ++i) {
    std::vector<Point> points(11);
    for (Point& point : points) point = {coordinate(), coordinate()};
    points.front() = {0, 0};
    curves.push_back(Bezier(points));
  }
  return curves;
}

/// Many minutes of work, unless it is stopped.
void endless_batch(unsigned jobs) {
  intersect_batch(hard_curves(1, 20'000), hard_curves(2, 20'000), jobs);
}

struct Enough {};

BOOST_AUTO_TEST_SUITE(control)

BOOST_AUTO_TEST_CASE(a_control_that_has_expired_stops_a_call_and_no_later_one) {
  const Circle circle({0, 0}, 1);
  const Control expired{.deadline = Control::after(0)};
  BOOST_TEST(is_refused([&] { return Region(circle, FillRule::nonzero, {.control = &expired}); },
                        ErrorCode::cancelled, "time limit"));
  const Control lenient{.deadline = Control::after(std::numeric_limits<double>::infinity())};
  BOOST_TEST(!Region(circle, FillRule::nonzero, {.control = &lenient}).empty());
  BOOST_TEST(
      is_refused([] { return Control::after(std::nan("")); }, ErrorCode::invalid_number, "NaN"));
}

BOOST_AUTO_TEST_CASE(a_deadline_stops_every_thread_of_a_batch) {
  for (const unsigned jobs : {1U, 3U}) {
    const Control control{.deadline = Control::after(0.3)};
    const ControlScope scope(control);
    BOOST_TEST(is_refused([&] { endless_batch(jobs); }, ErrorCode::cancelled, "time limit"));
  }
}

BOOST_AUTO_TEST_CASE(another_thread_cancels) {
  std::atomic<bool> started = false;
  std::atomic<bool> cancel = false;
  const Control control{.cancel = &cancel, .progress = [&](double) { started = true; }};
  std::thread canceller([&] {
    while (!started) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    cancel = true;
  });
  const ControlScope scope(control);
  BOOST_TEST(is_refused([] { endless_batch(2); }, ErrorCode::cancelled, "cancelled"));
  canceller.join();
}

BOOST_AUTO_TEST_CASE(progress_is_heard_on_the_calling_thread_and_its_exception_comes_out) {
  std::vector<double> shares;
  const Control control{.progress = [&, caller = std::this_thread::get_id()](double share) {
    shares.push_back(std::this_thread::get_id() == caller ? share : -1);
    if (shares.size() == 3) throw Enough{};
  }};
  const ControlScope scope(control);
  BOOST_CHECK_THROW(endless_batch(3), Enough);
  BOOST_TEST_REQUIRE(shares.size() == 3U);
  BOOST_TEST((std::ranges::is_sorted(shares) && shares.front() >= 0 && shares.back() < 1));
}

BOOST_AUTO_TEST_CASE(a_value_whose_refinement_was_stopped_is_still_right) {
  const Real root = real_roots(std::vector<Number>{-2, 0, 1}).roots.back().x;
  {
    const Control control{.deadline = Control::after(0)};
    const ControlScope scope(control);
    BOOST_TEST(is_refused([&] { return root.to_decimal(5000); }, ErrorCode::cancelled, ""));
  }
  BOOST_TEST(root.to_decimal(20) == "1.4142135623730950488");
}

BOOST_AUTO_TEST_CASE(scopes_nest_and_the_innermost_limit_on_vertices_holds) {
  const auto allows = [](std::size_t count) {
    return !is_refused([&] { detail::require_vertices(count); }, ErrorCode::limit_exceeded,
                       "raise max_vertices");
  };
  BOOST_TEST((allows(10'000'000) && !allows(10'000'001)));
  std::atomic<bool> cancel = false;
  const Control outer{.cancel = &cancel, .max_vertices = 5};
  const Control silent;
  const Control generous{.max_vertices = 20'000'000};
  const ControlScope outer_scope(outer);
  const ControlScope silent_scope(silent);
  {
    const ControlScope generous_scope(generous);
    BOOST_TEST(allows(20'000'000));
  }
  BOOST_TEST((allows(5) && !allows(6)));
  cancel = true;
  BOOST_TEST(is_refused(detail::checkpoint, ErrorCode::cancelled, "cancelled"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
