#include "formats/svg/path_data.hpp"

#include <boost/test/unit_test.hpp>

#include "tests/formats/svg/svg_checks.hpp"

namespace truecurve::testing {

namespace {

using formats::NumberMode;

std::string path(std::string_view d, NumberMode mode = NumberMode::exact) {
  return describe(formats::parse_path_data(d, mode));
}

std::string path_error(std::string_view d, NumberMode mode = NumberMode::exact) {
  return error_of([&] { path(d, mode); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(path_data)

BOOST_AUTO_TEST_CASE(commands_repeat_and_follow_a_close) {
  BOOST_TEST(path("m1 1 2 0 0 2zl1 1") == "(1,1 3,1)(3,1 3,3)(3,3 1,1)|(1,1 2,2)");
  BOOST_TEST(path("M0 0H1 2v3V1h-1") == "(0,0 1,0)(1,0 2,0)(2,0 2,3)(2,3 2,1)(2,1 1,1)");
  BOOST_TEST(path("M1 1h1zm2 2h1") == "(1,1 2,1)(2,1 1,1)|(3,3 4,3)");
}

BOOST_AUTO_TEST_CASE(smooth_commands_mirror_only_their_own_degree) {
  BOOST_TEST(path("M0 0c0 1 1 2 2 2s2 1 2 2") == "(0,0 0,1 1,2 2,2)(2,2 3,2 4,3 4,4)");
  BOOST_TEST(path("M0 0Q1 1 2 0t2 0 2 0") == "(0,0 1,1 2,0)(2,0 3,-1 4,0)(4,0 5,1 6,0)");
  BOOST_TEST(path("M0 0Q1 1 2 0S3 3 4 0T5 5") == "(0,0 1,1 2,0)(2,0 2,0 3,3 4,0)(4,0 4,0 5,5)");
}

BOOST_AUTO_TEST_CASE(numbers_are_packed_and_exact) {
  BOOST_TEST(path("M.5.25-1e1+2.E-1") == "(1/2,1/4 -10,1/5)");
  BOOST_TEST(path("\n M 1. , 2 \t L 3,4,L5 6 ") == "(1,2 3,4)(3,4 5,6)");
  BOOST_TEST(path("M.1 0h.2") == "(1/10,0 3/10,0)");
  BOOST_TEST(path("M.1 0h.2", NumberMode::nearest_double) ==
             describe(Segment({0.1, 0}, {Number(0.1) + 0.2, 0})));
}

BOOST_AUTO_TEST_CASE(arcs) {
  BOOST_TEST(path("M0 0a5 5 0 015 5") == "arc(0,0 0,5 5,5)");
  BOOST_TEST(path("M0 0a-5-5 0 1,1,5 5") == "arc(0,0 5,0 5,5)");
  BOOST_TEST(path("M0 0A1 1 0 0010 0") == "arc(0,0 5,0 10,0)");
  BOOST_TEST(path("M0 0A0 1 0 0 0 4 2") == "(0,0 4,2)");
}

BOOST_AUTO_TEST_CASE(paths_may_be_empty) {
  for (const char* d : {"", " ", "none", "M1 1", "M1 1z"}) BOOST_TEST(path(d).empty());
}

BOOST_AUTO_TEST_CASE(errors_give_offset_and_cause) {
  BOOST_TEST(path_error("L1 1") == R"(offset 0: expected M or m to start the path, found "L1 1")");
  BOOST_TEST(path_error("M0 0L1") == "offset 6: expected a number, found the end");
  BOOST_TEST(path_error("M0 0z1") == R"(offset 5: expected a path command, found "1")");
  BOOST_TEST(path_error("M0 NaN") == R"(offset 3: expected a number, found "NaN")");
  BOOST_TEST(path_error("M0,,0") == R"(offset 3: expected a number, found ",0")");
  BOOST_TEST(path_error("M0 0A1 1 0 2").starts_with("offset 11: expected an arc flag"));
  BOOST_TEST(path_error("M0 1e99999").starts_with("offset 3: "));
  BOOST_TEST(path_error("M0 1e400", NumberMode::nearest_double).ends_with("range of doubles"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
