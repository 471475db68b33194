#include <boost/test/unit_test.hpp>
#include <fstream>
#include <numbers>
#include <string>

#include "formats/json/curve_reader.hpp"
#include "formats/json/query.hpp"
#include "formats/svg/svg_reader.hpp"
#include "tests/formats/json/query_text.hpp"
#include "tests/formats/regions/boolean_checks.hpp"

namespace truecurve::testing {

namespace {

using formats::Drawing;
using formats::NumberMode;

void check_all_operations(const Drawing& a, const Drawing& b) {
  for (unsigned turn = 0; turn < 8; ++turn) {
    const BooleanReport report = check_booleans(a, b, turn);
    BOOST_TEST(report.faults.empty(), (report.faults.empty() ? "" : report.faults.front()));
    BOOST_TEST(report.memberships >= 20U);
  }
}

void check_shapes(const std::string& a, const std::string& b) {
  const auto drawing = [](const std::string& shapes) {
    return formats::parse_svg("<svg>" + shapes + "</svg>", "test");
  };
  BOOST_TEST_CONTEXT(a << " and " << b) { check_all_operations(drawing(a), drawing(b)); }
}

std::string path(const std::string& d) { return R"({"type":"path","d":")" + d + "\"}"; }

std::string circle(int x, int radius) {
  return R"({"type":"circle","center":[)" + std::to_string(x) + R"(,0],"radius":)" +
         std::to_string(radius) + "}";
}

std::string ask(const std::string& operation, const std::string& a, const std::string& b,
                const std::string& more = "") {
  return formats::answer_query(R"({"op":"boolean","operation":")" + operation + R"(","a":)" + a +
                                   R"(,"b":)" + b + more + "}",
                               1)
      .json;
}

double area_in(const std::string& answer) {
  const formats::JsonDocument document(answer);
  return formats::read_number(document.root().at("area")).to_double();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(booleans)

BOOST_AUTO_TEST_CASE(reported_cases_are_right_under_all_four_operations) {
  std::ifstream file(TRUECURVE_CASES_DIRECTORY "/reported_booleans.jsonl");
  int count = 0;
  for (std::string line; std::getline(file, line); ++count) {
    const formats::JsonDocument query(line);
    for (const NumberMode mode : {NumberMode::exact, NumberMode::nearest_double}) {
      const auto operand = [&](const char* name) {
        Drawing drawing;
        drawing.shapes.push_back(
            {name, "path", "", 1, formats::read_curve(query.root().at(name), mode).curve});
        return drawing;
      };
      BOOST_TEST_CONTEXT(line) { check_all_operations(operand("a"), operand("b")); }
    }
  }
  BOOST_TEST(count == 4);
}

BOOST_AUTO_TEST_CASE(tangent_circles) {
  check_shapes(R"(<circle r="2"/>)", R"(<circle cx="3" r="1"/>)");
  check_shapes(R"(<circle r="0.7"/>)", R"(<circle cx="0.3" cy="0.4" r="0.2"/>)");
  CHECK_CONTAINS(ask("union", circle(0, 2), circle(3, 1)), R"("faces":2,"holes":0,"stage")");
  CHECK_CONTAINS(ask("intersection", circle(0, 2), circle(3, 1)), R"("d":"","area":0,"faces":0)");
  const std::string crescent = ask("difference", circle(0, 2), circle(1, 1));
  CHECK_CONTAINS(crescent, R"("faces":1,"holes":1,"stage")");
  BOOST_CHECK_CLOSE(area_in(crescent), 3 * std::numbers::pi, 1e-13);
}

BOOST_AUTO_TEST_CASE(a_slot_that_shares_its_end_circle) {
  const std::string slot = "M0 -1L5 -1A1 1 0 0 1 5 1L0 1A1 1 0 0 1 0 -1Z";
  check_shapes("<path d='" + slot + "'/>", R"(<circle cx="5" r="1"/>)");
  check_shapes("<path transform='rotate(17)' d='" + slot + "'/>", R"(<circle r="1"/>)");
  CHECK_CONTAINS(ask("union", path(slot), circle(5, 1)), R"("d":")" + slot + '"');
  BOOST_TEST(area_in(ask("difference", path(slot), circle(5, 1))) == 10);
}

BOOST_AUTO_TEST_CASE(shared_curved_edges) {
  const std::string left = "M0 0C4 2 -4 6 0 8H-5V0Z";
  const std::string right = "M0 8C-4 6 4 2 0 0H5V8Z";
  check_shapes("<path d='" + left + "'/>", "<path d='" + right + "'/>");
  check_shapes("<path d='" + left + "'/>", "<path d='M0 0C2 1 1 2.5 0 4H5V0Z'/>");
  const std::string whole = ask("union", path(left), path(right));
  CHECK_CONTAINS(whole, R"("area":80,"faces":1,"holes":0,"stage")");
  BOOST_TEST(whole.find('C') == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_shape_against_itself) {
  const std::string knot = "M0 0C9 5 -3 5 6 0A3 2 30 0 1 1 4Q8 3 0 0Z";
  check_shapes("<path d='" + knot + "'/>", "<path d='" + knot + "'/>");
  check_shapes("<path d='" + knot + "'/>", "<path transform='translate(1e-13)' d='" + knot + "'/>");
  CHECK_CONTAINS(ask("xor", path(knot), path(knot)), R"("d":"","area":0,"faces":0,"holes":0)");
  BOOST_TEST(area_in(ask("union", path(knot), path(knot))) ==
             area_in(ask("union", path(knot), path(""))));
}

BOOST_AUTO_TEST_CASE(each_operand_has_its_own_fill_rule) {
  const std::string nested = R"({"type":"path","d":"M0 0H4V4H0ZM1 1H3V3H1Z")";
  CHECK_CONTAINS(ask("union", nested + "}", path("")), R"("d":"M0 0L4 0L4 4L0 4Z","area":16)");
  CHECK_CONTAINS(ask("difference", nested + "}", nested + R"(,"fill_rule":"evenodd"})"),
                 R"("area":4,"faces":1,"holes":0)");
}

BOOST_AUTO_TEST_CASE(the_answer_tells_of_approximation_and_never_of_new_contacts) {
  const std::string rational =
      R"({"type":"bezier","points":[[0,0],[1,3],[3,3],[4,0]],"weights":[1,2,3,1]})";
  CHECK_CONTAINS(ask("union", rational, path("")), R"("approximated_within":1e-06)");
  CHECK_CONTAINS(ask("union", rational, path(""), R"(,"tolerance":0.5)"),
                 R"("approximated_within":0.5)");
  // The tip is 1e-30 short of the square, and is written as a double.
  const std::string tip = R"({"type":"path","subpaths":[[
    {"type":"segment","points":[[3,0],[3,2]]},
    {"type":"segment","points":[[3,2],["6000000000000000000000000000001/3e30",1]]}]]})";
  const std::string answer = ask("union", path("M0 0H2V2H0Z"), tip);
  CHECK_CONTAINS(answer, R"("d":"M0 0L2 0L2 1L2 2L0 2ZM3 0L3 2L2 1Z")");
  BOOST_TEST(answer.find("new_contacts") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_refusal_names_its_field) {
  CHECK_CONTAINS(ask("sum", circle(0, 1), circle(0, 1)), "line 1: operation: unknown value");
  CHECK_CONTAINS(ask("xor", circle(0, 1), x_axis), "line 1: b: a ray or a line bounds no region");
  CHECK_CONTAINS(ask("xor", circle(0, 1), circle(0, 1), R"(,"tolerance":0)"),
                 "line 1: tolerance: must be positive");
  CHECK_CONTAINS(ask("xor", path("M0 0H1e999V1Z"), circle(0, 1)), "limit_exceeded");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
