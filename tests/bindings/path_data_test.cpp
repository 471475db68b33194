#include <boost/test/unit_test.hpp>
#include <string>

#include "truecurve/truecurve.hpp"

using namespace truecurve;

namespace {

auto is_error(ErrorCode code, const char* words) {
  return [=](const Error& error) {
    return error.code() == code && std::string(error.what()).find(words) != std::string::npos;
  };
}

}  // namespace

BOOST_AUTO_TEST_CASE(path_data_reads_back_with_its_decimals_exact) {
  const std::string d = "M0.1 0L4 0Q5 1 4 2C3 3 2 3 1 2A1 1 0 0 1 1 0ZM7 7L8 8";
  const Path path = from_path_data(d);
  BOOST_TEST((path.subpaths()[0][0].points()[0].x == Number(1) / 10));
  BOOST_TEST(to_path_data(path) == d);
  BOOST_TEST(to_path_data(from_path_data("")).empty());
}

BOOST_AUTO_TEST_CASE(a_lone_curve_has_path_data) {
  BOOST_TEST(to_path_data(Segment({0, 0}, {1, 2})) == "M0 0L1 2");
  const Circle circle({1, 2}, 3);
  BOOST_TEST((Region(from_path_data(to_path_data(circle))) == Region(circle)));
}

BOOST_AUTO_TEST_CASE(a_tighter_tolerance_takes_more_cubics) {
  const Bezier quartic{{0, 0}, {1, 9}, {2, -9}, {3, 9}, {4, 0}};
  const auto cubics = [&](double tolerance) {
    return from_path_data(to_path_data(quartic, tolerance)).subpaths()[0].size();
  };
  BOOST_TEST(cubics(0.1) < cubics(1e-6));
}

BOOST_AUTO_TEST_CASE(path_data_refuses_what_it_cannot_read_or_write) {
  BOOST_CHECK_EXCEPTION(from_path_data("M0 0L1"), Error, is_error(ErrorCode::syntax, "6"));
  BOOST_CHECK_EXCEPTION(to_path_data(Ray({0, 0}, {1, 0})), Error,
                        is_error(ErrorCode::invalid_argument, "unbounded"));
  BOOST_CHECK_EXCEPTION(to_path_data(Circle({0, 0}, 1), 0), Error,
                        is_error(ErrorCode::invalid_argument, "tolerance"));
}
