#include <boost/test/unit_test.hpp>
#include <random>
#include <string>

#include "formats/json/json_document.hpp"
#include "formats/json/query.hpp"
#include "tests/formats/json/query_text.hpp"

namespace truecurve::formats {
namespace {

using testing::intersect_query;
using testing::upright_at;
using testing::x_axis;

std::string line_reply(const std::string& line) { return answer_query(line, 3).json; }

/// `message` is the start of what follows the line number.
void check_refused(const std::string& line, const std::string& code, const std::string& message) {
  CHECK_CONTAINS(line_reply(line),
                 R"("error":{"code":")" + code + R"(","message":"line 3: )" + message);
}

void check_curve_refused(const std::string& members, const std::string& code,
                         const std::string& message) {
  check_refused(intersect_query("{" + members + "}"), code, message);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(refusals)

BOOST_AUTO_TEST_CASE(an_error_has_id_code_and_message) {
  BOOST_TEST(line_reply(R"({"op":"intersect","id":"q"})") ==
             R"({"id":"q","error":{"code":"invalid_argument",)"
             R"("message":"line 3: a: the field is missing"}})");
}

BOOST_AUTO_TEST_CASE(bad_queries) {
  check_refused("[1]", "invalid_argument",
                "expected one query object on each line, found an array");
  check_refused("{}", "invalid_argument", "op: the field is missing");
  check_refused(R"({"op":1})", "invalid_argument", "op: expected a string, found a number");
  check_refused(R"({"op":"meet"})", "invalid_argument", "op: unknown value 'meet'; expected inter");
  check_refused(R"({"op":"a\nb"})", "invalid_argument", "op: unknown value 'a\ufffdb'");
  check_refused(intersect_query("3"), "invalid_argument", "a: expected an object");
  check_refused(intersect_query("[1,2]"), "invalid_argument", "a[0]: expected an array of 2");
  check_refused(intersect_query(x_axis, x_axis, R"("b":1,)"), "invalid_argument",
                "b: the field is given twice");
}

BOOST_AUTO_TEST_CASE(malformed_json_names_the_column) {
  check_refused(R"({"é":1,})", "syntax", "column 8: malformed JSON: unexpected '}'");
  check_refused(R"({"a":1)", "syntax", "column 7: malformed JSON: unexpected end of input");
  check_refused("{} {}", "syntax", "column 4: ");
  check_refused("{NaN:1}", "syntax", "column 2: ");
  check_refused("{\"a\":\"\xff\"}", "syntax",
                "column 7: malformed JSON: invalid string: ill-formed");
  check_refused(std::string("{}\0x", 4), "syntax", "column 3: malformed JSON: a zero byte");
  CHECK_CONTAINS(line_reply("{"), "each query must be whole on one line");
  CHECK_CONTAINS(line_reply("{\"id\":\"caf\xe9\"}"), "save the input as UTF-8");
  BOOST_TEST(line_reply('"' + std::string(10'000, 'x')).size() < 300U);
}

BOOST_AUTO_TEST_CASE(bad_numbers_name_the_field) {
  for (const char* number : {"NaN", "Infinity", "-Infinity", "nan", "-inf", "1e999", "-1e999",
                             "null", "true", "[]", R"("1/0")", R"("NaN")", R"("")", R"("1,5")"}) {
    check_refused(intersect_query(x_axis, upright_at(number)), "invalid_number",
                  "b.points[0][0]: ");
  }
  check_curve_refused(R"("center":[0,0],"radius":NaN)", "invalid_number",
                      "a.radius: NaN is not a finite number");
  check_curve_refused(R"("points":[[0,0],[1,1e999]])", "invalid_number",
                      "a.points[1][1]: too large for a double");
}

BOOST_AUTO_TEST_CASE(bad_curves_name_the_field) {
  const std::string bezier = R"("type":"bezier","points":[[0,0],[1,1]])";
  const std::string circle = R"("type":"circle","center":[0,0],)";
  const std::string ellipse = R"("type":"ellipse","center":[0,0])";
  const std::string arc = R"("type":"arc","points":[[0,0],[1,1])";
  const std::initializer_list<std::pair<std::string, std::string>> cases{
      {R"("type":"segment","points":[[0,0]])", "a.points: expected 2 points, found 1"},
      {R"("type":"line","points":[[0,0],[1,1,1]])", "a.points[1]: expected 2 coordinates, found 3"},
      {R"("type":"ray","points":[[1,1],[1,1]])", "a.points: "},
      {R"("type":"bezier","points":[])", "a.points: "},
      {bezier + R"(,"weights":[1,0])", "a.weights: "},
      {bezier + R"(,"weights":[1])", "a.weights: "},
      {circle + R"("radius":0)", "a.radius: "},
      {circle + R"("radius":1,"start_degrees":0)", "a: an arc needs both"},
      {circle + R"("radius":1,"sweep_degrees":9)", "a: an arc needs both"},
      {circle + R"("radius":1,"start_degrees":0,"sweep_degrees":361)", "a.sweep_degrees: "},
      {ellipse, "a: an ellipse needs exactly one of"},
      {ellipse + R"(,"radii":[1,1],"axes":[[1,0],[0,1]])", "a: an ellipse needs exactly one of"},
      {ellipse + R"(,"radii":[1,-1])", "a.radii: "},
      {ellipse + R"(,"axes":[[1,1],[2,2]])", "a.axes: "},
      {ellipse + R"(,"axes":[[1,0],[0,1]],"rotation_degrees":5)", "a.rotation_degrees: "},
      {arc + "]", "a.points: expected 3 points, or 2 with a bulge; found 2 with no bulge"},
      {arc + R"(,[2,0]],"bulge":1)", "a.points: expected 3 points, or 2 with a bulge; found 3"},
      {arc + ",[2,2]]", "a.points: "}};
  for (const auto& [members, message] : cases) {
    check_curve_refused(members, "invalid_curve", message);
  }
  check_curve_refused(R"("type":"spiral")", "invalid_argument", "a.type: unknown value 'spiral'");
  check_curve_refused(circle + R"("r":1)", "invalid_argument", "a.radius: the field is missing");
  check_curve_refused(circle + R"("radius":1,"angles":"x")", "invalid_argument", "a.angles: ");
  check_curve_refused(R"("type":"path","d":"M0 0","fill_rule":"odd")", "invalid_argument",
                      "a.fill_rule: unknown value 'odd'; expected nonzero, evenodd or positive");
  check_curve_refused(R"("type":"path","d":"M0 0L1")", "syntax", "a.d: ");
}

BOOST_AUTO_TEST_CASE(limits) {
  const auto nested = [](std::size_t depth) {
    const std::string arrays = std::string(depth - 1, '[') + std::string(depth - 1, ']');
    return intersect_query(x_axis, x_axis, R"("x":)" + arrays + ",");
  };
  BOOST_TEST(!answer_query(nested(JsonDocument::max_depth), 1).error);
  check_refused(nested(JsonDocument::max_depth + 1), "limit_exceeded", "JSON nested deeper");
  check_refused(nested(100'000), "limit_exceeded", "JSON nested deeper");

  std::string points = "[0,0]";
  for (int i = 0; i < 11; ++i) points += ",[1,2]";
  check_curve_refused(R"("type":"bezier","points":[)" + points + "]", "limit_exceeded", "a.points");
  for (const std::string& number : {std::string("1e5001"), std::string(2001, '7')}) {
    check_refused(intersect_query(upright_at('"' + number + '"')), "limit_exceeded", "a.points[0]");
  }
}

BOOST_AUTO_TEST_CASE(the_id_of_a_malformed_line_is_recovered_when_it_is_whole) {
  for (const char* line : {R"({"id":12,"a":[)", R"({"a":[NaN],"id":12})", R"({"id":12 "op":1})",
                           "{\"a\":\"\xff\",\"id\":12}", R"({"a":1e999,"id":12})"}) {
    BOOST_TEST(line_reply(line).starts_with(R"({"id":12,"error")"), line);
  }
  for (const char* line : {R"({"id":12)", R"({"id":"ab)", R"({"id":[1,)", R"({"id":NaN})",
                           R"({"id":})", "{\"id\":\"\xff\"}", R"([{"id":12}])", R"({"id":"\)"}) {
    BOOST_TEST(line_reply(line).starts_with(R"({"error")"), line);
  }
}

BOOST_AUTO_TEST_CASE(a_damaged_line_always_gets_a_json_answer) {
  const std::string query = intersect_query(R"({"type":"circle","center":[0,"1/3"],"radius":2.5})",
                                            x_axis, R"("id":{"k":["é\n",1]},)");
  std::mt19937 random(1);
  for (int i = 0; i < 3000; ++i) {
    std::string line = query;
    const char stray = i % 2 == 0 ? static_cast<char>(random()) : query[random() % query.size()];
    line[random() % line.size()] = stray;
    if (i % 3 == 0) line.erase(random() % line.size(), 1 + (random() % 8));
    const std::string json = line_reply(line);
    BOOST_TEST_INFO(line);
    BOOST_REQUIRE_NO_THROW(JsonDocument{json});
    BOOST_REQUIRE(json.find_first_of("\r\n") == std::string::npos);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::formats
