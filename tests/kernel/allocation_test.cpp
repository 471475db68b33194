// A query that the filter settles on small curves made from doubles must not touch the heap.
#include <gmp.h>

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <new>

#include "tests/support/random.hpp"
#include "truecurve/truecurve.hpp"

namespace {

int allocations = 0;

void* counted(std::size_t size) {
  ++allocations;
  return std::malloc(size);
}

}  // namespace

void* operator new(std::size_t size) {
  if (void* memory = counted(size)) return memory;
  throw std::bad_alloc();
}
void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return counted(size); }
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

namespace truecurve::testing {
namespace {

Point any_point(Random& random) { return {random.unit(), random.unit()}; }

Curve small_curve(Random& random, int kind) {
  const std::array p{any_point(random), any_point(random), any_point(random), any_point(random)};
  switch (kind) {
    case 0:
      return Segment(p[0], p[1]);
    case 1:
      return Ray(p[0], p[1]);
    case 2:
      return Line(p[0], p[1]);
    case 3:
      return Bezier(p[0], p[1], p[2]);
    case 4:
      return Bezier(p[0], p[1], p[2], p[3]);
    case 5:
      return Bezier(p[0], p[0], p[2], p[3]);
    case 6:
      return Bezier::rational({p[0], p[1], p[2], p[3]}, {1, 2.5, 0.5, 1});
    case 7:
      return Circle(p[0], p[1].x);
    default:
      return Ellipse(p[0], p[1], p[2]);
  }
}

/// `query(random, options)` makes its curves too.
template <class Query>
void check_no_heap(const Query& query) {
  mp_set_memory_functions(counted, nullptr, nullptr);
  Random random(1);
  int settled = 0;
  for (int i = 0; i < 600; ++i) {
    Stage stage = Stage::filter;
    allocations = 0;
    query(random, Options{.last_stage = &stage});
    const int count = allocations;
    if (stage != Stage::filter) continue;
    ++settled;
    BOOST_TEST(count == 0, "trial " << i << " allocated " << count << " times");
  }
  BOOST_TEST(settled > 500);
}

Curve any_curve(Random& random) { return small_curve(random, random.integer(0, 8)); }

BOOST_AUTO_TEST_SUITE(allocation)

BOOST_AUTO_TEST_CASE(both_heaps_are_counted) {
  mp_set_memory_functions(counted, nullptr, nullptr);
  allocations = 0;
  const Number third = Number(1) / 3;
  const int with_both = allocations;
  BOOST_TEST(with_both > 1);
  allocations = 0;
  const std::vector<Number> list{third};
  const int with_new = allocations;
  BOOST_TEST(with_new == 1);
}

BOOST_AUTO_TEST_CASE(intersections_and_their_rounded_values) {
  check_no_heap([](Random& random, const Options& options) {
    for (const Contact& hit : intersect(any_curve(random), any_curve(random), options).points()) {
      static_cast<void>(
          std::tuple(hit.s(), hit.t(), hit.point(), hit.s_enclosure(), hit.multiplicity()));
    }
  });
}

BOOST_AUTO_TEST_CASE(rounded_values_of_curves_that_nearly_overlap) {
  check_no_heap([](Random& random, const Options& options) {
    const std::array p{any_point(random), any_point(random), any_point(random), any_point(random)};
    std::array moved = p;
    for (Point& point : moved) {
      for (Number* value : {&point.x, &point.y})
        *value = value->to_double() + (0x1p-53 * random.integer(-40, 40));
    }
    const Intersections found = intersect(Bezier(p[0], p[1], p[2], p[3]),
                                          Bezier(moved[0], moved[1], moved[2], moved[3]), options);
    for (const Contact& hit : found.points())
      static_cast<void>(std::tuple(hit.s(), hit.t(), hit.point()));
  });
}

BOOST_AUTO_TEST_CASE(shared_ends) {
  check_no_heap([](Random& random, const Options& options) {
    const Point joint = any_point(random);
    const Bezier a(any_point(random), any_point(random), any_point(random), joint);
    static_cast<void>(intersect(a, Bezier(joint, any_point(random), any_point(random)), options));
  });
}

BOOST_AUTO_TEST_CASE(nearest_points) {
  check_no_heap([](Random& random, const Options& options) {
    const Nearest found = nearest(any_curve(random), any_point(random), options);
    static_cast<void>(
        std::tuple(found.distance.to_double(), found.points[0].s(), found.points[0].point()));
  });
}

BOOST_AUTO_TEST_CASE(other_searches) {
  check_no_heap([](Random& random, const Options& options) {
    static_cast<void>(self_intersect(any_curve(random), options));
    static_cast<void>(first_hit(small_curve(random, 1), any_curve(random), options));
    static_cast<void>(locate(small_curve(random, 4), any_point(random), options));
    static_cast<void>(
        contains(small_curve(random, 8), any_point(random), FillRule::nonzero, options));
  });
}

BOOST_AUTO_TEST_CASE(bounds_and_evaluation) {
  check_no_heap([](Random& random, const Options& options) {
    static_cast<void>(bounds(small_curve(random, random.integer(0, 6)), options).max.rounded());
    static_cast<void>(evaluate(small_curve(random, random.integer(0, 6)), random.unit(), options)
                          .normal.rounded());
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
