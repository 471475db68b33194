#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <string>
#include <utility>

#include "formats/json/json_writer.hpp"
#include "formats/json/query.hpp"
#include "tests/formats/json/query_text.hpp"

namespace truecurve::formats {
namespace {

using testing::intersect_query;
using testing::upright_at;
using testing::x_axis;

std::string answer(const std::string& line, const QueryOptions& options = {}) {
  return answer_query(line, 1, options).json;
}

std::size_t count_points(const std::string& a, const std::string& b) {
  const std::string json = answer(intersect_query(a, b));
  CHECK_CONTAINS(json, R"("points":)");
  std::size_t count = 0;
  for (auto at = json.find("kind"); at != std::string::npos; at = json.find("kind", at + 1)) {
    ++count;
  }
  return count;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(answers)

BOOST_AUTO_TEST_CASE(a_point_has_these_fields_in_this_order) {
  const std::string query =
      intersect_query(R"({"type":"bezier","points":[[-2,2],[0,-2],[2,2]],"colour":"red"})",
                      R"({"type":"segment","points":[[-4,0],[4,0]]})", R"("id":7,"note":[{}],)");
  BOOST_TEST(answer(query, {.kernel = {.from_stage = Stage::exact}}) ==
             R"({"id":7,"points":[{"s":0.5,"t":0.5,"x":0,"y":0,"kind":"touch","multiplicity":2}],)"
             R"("overlaps":[],"stage":"exact"})");
}

BOOST_AUTO_TEST_CASE(any_id_is_echoed_as_written) {
  for (const std::string id : {"null", "true", "-0", "1.50", "123456789012345678901234567890",
                               R"("a\"}\u00e9é")", R"({"id": [1, "]"], "a": {}})"}) {
    const std::string query = intersect_query(x_axis, upright_at("0"), R"("id" : )" + id + " ,");
    BOOST_TEST(answer(query).starts_with(R"({"id":)" + id + R"(,"points")"), id);
  }
  const auto with = [](const std::string& members) {
    return answer(intersect_query(x_axis, x_axis, members));
  };
  BOOST_TEST(with(R"("x":{"id":1},"y":"id","idea":2,)").starts_with(R"({"points")"));
  BOOST_TEST(with(R"("\u0069d":3,)").starts_with(R"({"id":3,)"));
  BOOST_TEST(with("\"id\":[1,\n2],").starts_with(R"({"id":[1, 2],)"));
}

BOOST_AUTO_TEST_CASE(json_numbers_are_doubles_and_strings_are_exact) {
  const std::initializer_list<std::pair<std::string, std::string>> cases{
      {"0.1", "0.10000000000000000555"},
      {R"("0.1")", "0.10000000000000000000"},
      {R"("1/3")", "0.33333333333333333333"},
      {R"("0x1.8p3")", "12.000000000000000000"},
      {"9007199254740993", "9007199254740992.0000"},
      {"-9007199254740995", "-9007199254740996.0000"},
      {"18446744073709551617", "18446744073709551616"},
      {"1e-999", "0"}};
  for (const auto& [written, meant] : cases) {
    CHECK_CONTAINS(answer(intersect_query(upright_at(written)), {.detail = {.digits = 20}}),
                   R"("x":")" + meant + '"');
  }
}

BOOST_AUTO_TEST_CASE(the_callers_rounding_mode_changes_nothing) {
  const std::string query = intersect_query(upright_at("0.1"));
  std::fesetround(FE_DOWNWARD);
  const std::string json = answer(query);
  const int mode_after = std::fegetround();
  std::fesetround(FE_TONEAREST);
  CHECK_CONTAINS(json, R"("x":0.1,)");
  BOOST_TEST(mode_after == FE_DOWNWARD);
}

BOOST_AUTO_TEST_CASE(values_beyond_the_doubles_keep_their_sign) {
  CHECK_CONTAINS(answer(intersect_query(upright_at(R"("-1e400")"))), R"("x":"-Infinity")");
  CHECK_CONTAINS(answer(intersect_query(upright_at(R"("-1e-400")"))), R"("x":-0.0,)");
}

BOOST_AUTO_TEST_CASE(an_unbounded_overlap_ends_at_infinity) {
  const std::string json = answer(intersect_query(R"({"type":"ray","points":[[2,0],[1,0]]})"),
                                  {.detail = {.digits = 2, .exact = true}});
  CHECK_CONTAINS(json, R"({"s":[0,"Infinity"],"t":[2,"-Infinity"],"same_direction":false,)");
  CHECK_CONTAINS(json, R"("digits":{"s":["0","Infinity"],"t":["2.0","-Infinity"]})");
  CHECK_CONTAINS(json, R"(null],"t":[{"polynomial":["-2","1"],"interval":[)");
}

BOOST_AUTO_TEST_CASE(exact_values_give_polynomials_and_mark_angles) {
  const QueryOptions exact{.detail = {.exact = true}};
  const std::string parabola = R"({"type":"bezier","points":[[0,-1],[1,-1],[2,1]]})";
  const std::string json = answer(intersect_query(parabola), exact);
  CHECK_CONTAINS(json, R"("exact":{"s":{"polynomial":["-1","0","2"],"interval":[")");
  BOOST_TEST(json.find("half_angle_from") == std::string::npos);
  CHECK_CONTAINS(answer(intersect_query(R"({"type":"circle","center":[0,1],"radius":2})"), exact),
                 R"("half_angle_from":[")");
}

BOOST_AUTO_TEST_CASE(only_paths_have_pieces) {
  const std::string path = R"({"type":"path","d":"M0 2H1V-2","fill_rule":"evenodd"})";
  CHECK_CONTAINS(answer(intersect_query(path, x_axis)), R"("multiplicity":1,"a_piece":1})");
  CHECK_CONTAINS(answer(intersect_query(x_axis, path)), R"("multiplicity":1,"b_piece":1})");
  CHECK_CONTAINS(answer(intersect_query(path, path)),
                 R"("same_direction":true,"a_piece":1,"b_piece":1})");
}

BOOST_AUTO_TEST_CASE(path_data_follows_the_number_mode) {
  const std::string query = intersect_query(R"({"type":"path","d":"M.1-1V1"})", upright_at("0.1"));
  CHECK_CONTAINS(answer(query), R"("overlaps":[])");
  CHECK_CONTAINS(answer(query, {.numbers = NumberMode::nearest_double}), R"("overlaps":[{)");
}

BOOST_AUTO_TEST_CASE(ellipse_fields_reach_the_curve) {
  const std::string ellipse = R"({"type":"ellipse","center":[0,0],"radii":[4,1])";
  CHECK_CONTAINS(answer(intersect_query(ellipse + R"(,"rotation_degrees":null})")), R"("x":4,)");
  CHECK_CONTAINS(answer(intersect_query(ellipse + R"(,"rotation_degrees":90})")), R"("x":1,)");

  // At 45 degrees x is 2.83 by the parameter, and 0.97 by the direction.
  const std::string arc = ellipse + R"(,"start_degrees":0,"sweep_degrees":-45)";
  BOOST_TEST(count_points(arc + "}", upright_at("2")) == 0U);
  BOOST_TEST(count_points(arc + R"(,"angles":"parametric"})", upright_at("3")) == 1U);
  BOOST_TEST(count_points(arc + R"(,"angles":"polar"})", upright_at("2")) == 1U);
}

BOOST_AUTO_TEST_CASE(strings_are_escaped_and_always_utf8) {
  std::string out;
  JsonWriter(out).begin_array().string("a\"\\\n€\xff\xe2\x82").null().end_array();
  BOOST_TEST(out == R"(["a\"\\\u000a€\ufffd\ufffd\ufffd",null])");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::formats
