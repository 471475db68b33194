#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <string>

#include "formats/json/json_document.hpp"
#include "formats/json/query.hpp"
#include "tests/formats/json/query_text.hpp"

namespace truecurve::testing {

namespace {

std::string path(const std::string& d, const std::string& more = "") {
  return R"({"type":"path","d":")" + d + '"' + more + '}';
}

std::string ask(const std::string& members) {
  return formats::answer_query('{' + members + '}', 1).json;
}

std::string simplify(const std::string& a, const std::string& more = "") {
  return ask(R"("op":"simplify","a":)" + a + more);
}

std::string clip_to_square(const std::string& a, const std::string& more = "") {
  return ask(R"("op":"clip","a":)" + a + R"(,"b":)" + path("M0 0H4V4H0Z") + more);
}

std::string offset_box(const std::string& members) {
  return ask(R"("op":"offset","a":)" + path("M0 0H6V4H0Z") + ',' + members);
}

std::string stroke_of(const std::string& d, const std::string& members) {
  return ask(R"("op":"stroke","a":)" + path(d) + ',' + members);
}

double number_in(const std::string& answer, std::string_view name) {
  const formats::JsonDocument document(answer);
  BOOST_TEST_REQUIRE(document.root().find(name).has_value(), answer.substr(0, 300));
  return document.root().at(name).number();
}

double distance_in(const std::string& answer) { return number_in(answer, "approximated_within"); }

void check_area(const std::string& answer, double area) {
  BOOST_TEST(std::abs(number_in(answer, "area") - area) < 1e-3,
             answer << " has not the area " << area);
}

/// How often any of the commands is in `d`.
double commands_in(const std::string& answer, std::string_view commands) {
  const formats::JsonDocument document(answer);
  const auto is_wanted = [commands](char c) { return commands.find(c) != std::string_view::npos; };
  return static_cast<double>(std::ranges::count_if(document.root().at("d").string(), is_wanted));
}

const std::string outside = R"(,"keep":"outside")";

}  // namespace

BOOST_AUTO_TEST_SUITE(region_operations)

BOOST_AUTO_TEST_CASE(simplify_fills_by_each_rule) {
  // Windings of 1 and 2 on the left, and -1 on the right.
  const std::string d = "M0 0H4V4H0ZM1 1H3V3H1ZM5 0V1H6V0Z";
  CHECK_CONTAINS(simplify(path(d)), R"("area":17,"faces":2,"holes":0,"stage")");
  CHECK_CONTAINS(simplify(path(d, R"(,"fill_rule":"evenodd")")),
                 R"("area":13,"faces":2,"holes":1)");
  const std::string positive = R"({"d":"M0 0L4 0L4 4L0 4Z","area":16,"faces":1,"holes":0,"stage")";
  CHECK_CONTAINS(simplify(path(d, R"(,"fill_rule":"positive")")), positive);
  CHECK_CONTAINS(simplify(path(d, R"(,"fill_rule":"evenodd")"), R"(,"fill_rule":"positive")"),
                 positive);
  CHECK_CONTAINS(simplify(path("")), R"({"d":"","area":0,"faces":0,"holes":0)");
  CHECK_CONTAINS(
      simplify(path("M0 0H1V1"), R"(,"edges":true)"),
      R"({"face":0,"contour":0,"operand":0,"subpath":0,"piece":2,"start":[1,1],"end":[0,0]})");
}

BOOST_AUTO_TEST_CASE(a_grid_is_its_shortest_decimal_or_an_exact_string) {
  const std::string bow = path("M0 0L3 1V0L0 2Z", R"(,"fill_rule":"positive")");
  for (const char* grid : {R"(,"grid":0.01)", R"(,"grid":"1/100")"}) {
    const std::string answer = simplify(bow, grid);
    CHECK_CONTAINS(answer, R"({"d":"M0 0L2 0.67L0 2Z","area":2,"faces":1,"holes":0,"approx)");
    BOOST_TEST((distance_in(answer) >= 0.003 && distance_in(answer) <= 0.02));
  }
  CHECK_CONTAINS(simplify(path("M0 0H1V1Z"), R"(,"grid":0.1)"), R"("holes":0,"stage")");
}

BOOST_AUTO_TEST_CASE(counts_that_rounding_changes_are_told) {
  CHECK_CONTAINS(simplify(path("M0 0H5V5H0ZM5.2 0H9V5H5.2Z"), R"(,"grid":1)"),
                 R"("area":44,"faces":2,"holes":0,"written_faces":1,"approx)");
  CHECK_CONTAINS(simplify(path("M0 0H5V5H0ZM2 2v.25h.25Z"), R"(,"grid":1)"),
                 R"("faces":1,"holes":1,"written_holes":0,"approx)");
}

BOOST_AUTO_TEST_CASE(the_area_and_counts_are_those_of_the_cleaned_region) {
  const std::string answer =
      ask(R"("op":"boolean","operation":"union","clean":1e-6,"a":)" + path("M0 0H1V1H0Z") +
          R"(,"b":)" + path("M1.0000001 0H2V1H1.0000001Z"));
  CHECK_CONTAINS(answer, R"({"d":"M0 0L2 0L2 1L0 1Z","area":2,"faces":1,"holes":0,"approx)");
  BOOST_TEST(distance_in(answer) <= 2e-6);
}

BOOST_AUTO_TEST_CASE(direction_keeps_the_start_and_the_area) {
  CHECK_CONTAINS(simplify(path("M0 0H2V2Z"), R"(,"direction":"clockwise")"),
                 R"({"d":"M0 0L2 2L2 0Z","area":2,)");
  CHECK_CONTAINS(simplify(path("M0 0L2 2V0Z"), R"(,"direction":"counter_clockwise")"),
                 R"({"d":"M0 0L2 0L2 2Z")");
}

BOOST_AUTO_TEST_CASE(clipped_parts_go_on_a_grid) {
  const std::string answer = clip_to_square(path("M-1 0L2 1Q3.004 2 2 3"), R"(,"grid":0.01)");
  CHECK_CONTAINS(answer, R"({"d":"M0 0.33L2 1Q3 2 2 3","parts":1,"approx)");
  BOOST_TEST((distance_in(answer) >= 0.003 && distance_in(answer) <= 0.02));
  CHECK_CONTAINS(clip_to_square(path("M1 1h.1"), R"(,"grid":1)"), R"({"d":"","parts":1,"approx)");
}

BOOST_AUTO_TEST_CASE(bad_distances_name_their_fields) {
  const std::string a = path("M0 0H1V1Z");
  for (const auto answer : {simplify, clip_to_square}) {
    CHECK_CONTAINS(answer(a, R"(,"grid":0)"), "line 1: grid: must be positive");
    CHECK_CONTAINS(answer(a, R"(,"grid":"fine")"), "line 1: grid: ");
    CHECK_CONTAINS(answer(a, R"(,"grid":1e-20)"), "line 1: grid: the grid is finer than doubles");
  }
  CHECK_CONTAINS(simplify(a, R"(,"clean":-1)"), "line 1: clean: must be positive");
  CHECK_CONTAINS(simplify(a, R"(,"clean":"1e999","grid":1)"), "line 1: clean: is beyond");
  CHECK_CONTAINS(simplify(a, R"(,"direction":"left")"), "line 1: direction: unknown value");
}

BOOST_AUTO_TEST_CASE(clip_keeps_either_side) {
  CHECK_CONTAINS(clip_to_square(path("M5 1H-1")), R"({"d":"M4 1L0 1","parts":1,"stage")");
  CHECK_CONTAINS(clip_to_square(path("M5 1H-1"), outside), R"("M5 1L4 1M0 1L-1 1","parts":2)");
  CHECK_CONTAINS(clip_to_square(path("M-1 0H2")), R"("M0 0L2 0")");
  CHECK_CONTAINS(clip_to_square(R"({"type":"circle","center":[0,0],"radius":1})"),
                 R"("M1 0A1 1 0 0 1 0 1","parts":1)");
}

BOOST_AUTO_TEST_CASE(a_closed_path_stays_closed_only_if_it_is_whole) {
  CHECK_CONTAINS(clip_to_square(path("M1 1H2V2Z")), R"("M1 1L2 1L2 2Z","parts":1)");
  CHECK_CONTAINS(clip_to_square(path("M1 1H5V2H1Z")), R"("M4 2L1 2L1 1L4 1","parts":1)");
}

BOOST_AUTO_TEST_CASE(clip_may_leave_nothing) {
  for (const char* d : {"", "M5 5H6", "M-1 1L1 -1", "M1 1L1 1"})
    CHECK_CONTAINS(clip_to_square(path(d), R"(,"edges":true)"), R"({"d":"","parts":0,"edges":[])");
  CHECK_CONTAINS(ask(R"("op":"clip","a":)" + path("M0 0H1") + R"(,"b":)" + path("") + outside),
                 R"("M0 0L1 0")");
}

BOOST_AUTO_TEST_CASE(clipped_edges_tell_where_they_came_from) {
  CHECK_CONTAINS(clip_to_square(path("M9 9H8M-1 1H2V5M3 3H5"), R"(,"edges":true)"),
                 R"("edges":[{"part":0,"subpath":1,"piece":0,"start":[0,1],"end":[2,1]},)"
                 R"({"part":0,"subpath":1,"piece":1,"start":[2,1],"end":[2,4]},)"
                 R"({"part":1,"subpath":2,"piece":0,"start":[3,3],"end":[4,3]}])");
}

BOOST_AUTO_TEST_CASE(a_clipped_curve_that_path_data_cannot_hold_is_approximated) {
  const std::string quartic = R"({"type":"bezier","points":[[0,0],[1,3],[2,0],[3,3],[5,0]]})";
  CHECK_CONTAINS(clip_to_square(quartic, R"(,"tolerance":0.25)"), R"("approximated_within":0.25)");
}

BOOST_AUTO_TEST_CASE(refusals_name_their_fields) {
  CHECK_CONTAINS(simplify(x_axis), "line 1: a: a ray or a line bounds no region");
  CHECK_CONTAINS(simplify(path(""), R"(,"fill_rule":"odd")"), "line 1: fill_rule: unknown value");
  CHECK_CONTAINS(clip_to_square(x_axis), "line 1: a: a ray or a line cannot be clipped");
  CHECK_CONTAINS(clip_to_square(path(""), R"(,"keep":"both")"),
                 "line 1: keep: unknown value 'both'; expected inside or outside");
  CHECK_CONTAINS(clip_to_square(path(""), R"(,"edges":1)"), "line 1: edges: ");
  CHECK_CONTAINS(ask(R"("op":"clip","a":)" + path("") + R"(,"b":)" + x_axis), "line 1: b: a ray");
}

BOOST_AUTO_TEST_CASE(divide_lists_each_face_and_what_fills_it) {
  const std::string curves = R"("op":"divide","curves":[)" +
                             path("M0 0H6V4H0ZM1 1H2V2H1Z", R"(,"fill_rule":"evenodd")") + ',' +
                             path("M4 -1V5");
  CHECK_CONTAINS(
      ask(curves + ']'),
      R"({"faces":[{"d":"M0 0L4 0L4 4L0 4ZM1 1L1 2L2 2L2 1Z","area":15,"faces":1,"holes":1,"inside":[0]},)"
      R"({"d":"M4 0L6 0L6 4L4 4Z","area":8,"faces":1,"holes":0,"inside":[0]},)"
      R"({"d":"M1 1L2 1L2 2L1 2Z","area":1,"faces":1,"holes":0,"inside":[]}],"stage")");
  CHECK_CONTAINS(ask(curves + R"(],"edges":true)"),
                 R"("operand":1,"subpath":0,"piece":0,"start":[4,4],"end":[4,0]})");
  CHECK_CONTAINS(ask(curves + R"(],"direction":"clockwise")"), "M4 0L4 4L6 4L6 0Z");
  CHECK_CONTAINS(ask(curves + ',' + x_axis + ']'), "line 1: curves[2]: a ray or a line");
  CHECK_CONTAINS(ask(R"("op":"divide","curves":[])"), R"({"faces":[],)");
}

BOOST_AUTO_TEST_CASE(offset_takes_its_joins_and_several_distances) {
  check_area(offset_box(R"("distance":1)"), 44 + std::numbers::pi);
  check_area(offset_box(R"("distance":1,"join":"miter")"), 48);
  check_area(offset_box(R"("distance":1,"join":"miter","miter_limit":1.2)"), 46);
  check_area(offset_box(R"("distance":"1/2","join":"bevel")"), 34.5);
  CHECK_CONTAINS(offset_box(R"("distances":[0,-3])"),
                 R"({"results":[{"d":"M0 0L6 0L6 4L0 4Z","area":24,"faces":1,"holes":0},)"
                 R"({"d":"","area":0,"faces":0,"holes":0)");
  CHECK_CONTAINS(offset_box(R"("distances":[])"), R"({"results":[],)");
}

BOOST_AUTO_TEST_CASE(stroke_takes_the_properties_of_svg) {
  check_area(stroke_of("M0 0H8V8", R"("width":2)"), 32);
  check_area(stroke_of("M0 0H8V8", R"("width":2,"join":"bevel","cap":"square")"), 35.5);
  check_area(stroke_of("M1 1Z", R"("width":2,"cap":"round")"), std::numbers::pi);
  check_area(stroke_of("M0 0H8", R"("width":2,"dashes":[3,2],"dash_offset":1)"), 10);
}

BOOST_AUTO_TEST_CASE(the_tolerance_covers_the_operation_and_its_export) {
  const std::string quartic = R"({"type":"bezier","points":[[0,0],[1,3],[2,0],[3,3],[5,0]]})";
  for (const char* operation : {R"("offset","distance":0.3)", R"("offset","distance":0)",
                                R"("stroke","width":0.5,"join":"round")"}) {
    const std::string answer =
        ask(R"("op":)" + (operation + (R"(,"tolerance":0.001,"a":)" + quartic)));
    BOOST_TEST(distance_in(answer) <= 0.001, operation);
  }
}

BOOST_AUTO_TEST_CASE(every_outline_can_be_had_in_arcs) {
  const std::string arch = "M0 0C0 4 6 4 6 0";
  const std::string in_arcs = R"(,"arcs":0.01)";
  const std::string fitted = ask(R"("op":"arcs","tolerance":0.01,"a":)" + path(arch));
  for (const std::string& answer :
       {fitted, simplify(path(arch), in_arcs), clip_to_square(path(arch), in_arcs),
        stroke_of(arch, R"("width":1)" + in_arcs)}) {
    BOOST_TEST((distance_in(answer) > 0 && distance_in(answer) <= 0.0101), answer);
    BOOST_TEST((commands_in(answer, "A") > 1 && commands_in(answer, "QC") == 0), answer);
  }
  BOOST_TEST(number_in(fitted, "pieces") == commands_in(fitted, "AL"));
  BOOST_TEST(distance_in(fitted) <= 0.01);
  CHECK_CONTAINS(ask(R"("op":"arcs","tolerance":1,"a":)" + path("M0 0H2A1 1 0 0 1 3 1Z")),
                 R"({"d":"M0 0L2 0A1 1 0 0 1 3 1Z","pieces":3,"stage")");
}

BOOST_AUTO_TEST_CASE(bad_offsets_and_strokes_name_their_fields) {
  CHECK_CONTAINS(offset_box(R"("join":"round")"), "distance");
  CHECK_CONTAINS(offset_box(R"("distance":1,"distances":[1])"), "line 1: distances: cannot");
  CHECK_CONTAINS(offset_box(R"("distances":[1,"far"])"), "line 1: distances[1]: ");
  CHECK_CONTAINS(offset_box(R"("distances":[1,"1e999"])"), "line 1: distances: the distance");
  CHECK_CONTAINS(offset_box(R"("distance":1,"join":"arcs")"), "line 1: join: unknown value");
  CHECK_CONTAINS(offset_box(R"("distance":1,"miter_limit":0.5)"), "line 1: miter_limit: must");
  const std::string arch = "M0 0C0 4 6 4 6 0";
  for (const auto& [members, start] :
       {std::pair{R"("width":0)", "width: must be positive"},
        {R"("width":1,"cap":"flat")", "cap: unknown value"},
        {R"("width":1,"dashes":[1,-1])", "dashes[1]: must not be negative"},
        {R"("width":1,"dashes":[1e-12])", "dashes: the dashes"},
        {R"("width":1,"tolerance":1e-40)", "tolerance: the tolerance"},
        {R"("width":1,"arcs":0)", "arcs: must be positive"},
        {R"("width":1,"arcs":1e-40)", "arcs: the distance for arcs"}})
    CHECK_CONTAINS(stroke_of(arch, members), std::string("line 1: ") + start);
  CHECK_CONTAINS(clip_to_square(path(arch), R"(,"arcs":1e-40)"), "line 1: arcs: ");
  CHECK_CONTAINS(ask(R"("op":"stroke","width":1,"a":)" + x_axis), "line 1: a: a ray or a line");
  CHECK_CONTAINS(ask(R"("op":"arcs","tolerance":1,"a":)" + x_axis), "line 1: a: a ray or a line");
  CHECK_CONTAINS(ask(R"("op":"arcs","a":)" + path(arch)), "tolerance");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
