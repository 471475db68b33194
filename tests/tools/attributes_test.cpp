// What the commands write beside geometry: layers, colours, styles, ids and the kind of entity.
#include <algorithm>
#include <map>
#include <sstream>

#include "tests/tools/drawing_files.hpp"

namespace truecurve::testing {
namespace {

using Texts = std::vector<std::string>;

/// A file from groups between spaces: "0 LINE 8 cut".
std::string dxf_from_words(const std::string& entities, const std::string& tables = "") {
  std::string text = "0 SECTION 2 TABLES " + tables + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities +
                     " 0 ENDSEC 0 EOF";
  std::istringstream words(text);
  text.clear();
  for (std::string word; words >> word;) text += word + '\n';
  return text;
}

std::string box_entity(const std::string& groups, double left, double low, double right,
                       double high) {
  std::ostringstream text;
  text << " 0 LWPOLYLINE " << groups << " 70 1 10 " << left << " 20 " << low << " 10 " << right
       << " 20 " << low << " 10 " << right << " 20 " << high << " 10 " << left << " 20 " << high
       << ' ';
  return text.str();
}

/// For each record in the first section or table of this name: its type and these groups, with "-"
/// for one that it lacks.
Texts records_in(const std::string& file, const std::string& section,
                 const std::vector<int>& codes) {
  std::istringstream lines(file.substr(file.find("  2\n" + section + '\n')));
  std::vector<std::map<int, std::string>> records;
  for (std::string code, value; std::getline(lines, code) && std::getline(lines, value);) {
    if (value == "ENDSEC" || value == "ENDTAB") break;
    if (std::stoi(code) == 0) records.emplace_back();
    if (!records.empty()) records.back().emplace(std::stoi(code), value);
  }
  Texts texts;
  for (const auto& record : records) {
    std::string& text = texts.emplace_back(record.at(0));
    for (const int code : codes) text += ' ' + (record.contains(code) ? record.at(code) : "-");
  }
  std::ranges::sort(texts);
  return texts;
}

Texts entities_in(const std::string& file, const std::vector<int>& codes = {8}) {
  return records_in(file, "ENTITIES", codes);
}

/// The path with this id, without its data.
std::string path_named(const std::string& file, const std::string& id) {
  const std::size_t start = file.find("<path id=\"" + id + '"');
  BOOST_TEST_REQUIRE(start != std::string::npos, id + " is not in " + file);
  const std::size_t rest = file.find('"', file.find(" d=\"", start) + 4) + 2;
  return file.substr(rest, file.find('>', rest) + 1 - rest);
}

#define CHECK_TEXTS(found, ...) \
  BOOST_TEST((found) == (Texts{__VA_ARGS__}), boost::test_tools::per_element())

const std::string layer_table =
    "0 LTYPE 2 DASH 73 2 49 3 49 -1 0 LAYER 2 OUTER 62 1 370 25 0 LAYER 2 INNER 62 5 6 DASH";
const std::string layered_plate =
    dxf_from_words("0 CIRCLE 5 2A 8 INNER 62 3 420 66051 10 10 20 10 40 3" +
                       box_entity("5 3 8 OUTER", 0, 0, 40, 20),
                   layer_table);
const std::string spline_groups =
    " 71 3 40 0 40 0 40 0 40 0 40 1 40 3 40 4 40 4 40 4 40 4 "
    "10 0 20 0 10 1 20 5 10 4 20 7 10 7 20 4 10 9 20 6 10 10 20 0 ";
const std::string spline_part =
    dxf_from_words("0 SPLINE 8 a" + spline_groups + "0 LINE 8 a 10 10 20 0 11 0 21 0");

}  // namespace

BOOST_FIXTURE_TEST_SUITE(attributes, DrawingFiles)

BOOST_AUTO_TEST_CASE(dxf_keeps_layers_colours_linetypes_and_handles) {
  const std::string file = written(layered_plate, {"simplify"}, "out.dxf");
  CHECK_TEXTS(entities_in(file, {5, 8, 62, 420}), "CIRCLE 2A INNER 3 66051",
              "LWPOLYLINE 3 OUTER - -");
  CHECK_TEXTS(records_in(file, "LAYER", {2, 62, 6, 370}), "LAYER 0 7 Continuous -3",
              "LAYER INNER 5 DASH -3", "LAYER OUTER 1 Continuous 25");
  CHECK_CONTAINS(file, " 49\n3\n 74\n0\n 49\n-1\n");
  BOOST_TEST(occurrences(file, "  5\n3\n") == 1U);
}

BOOST_AUTO_TEST_CASE(every_command_and_rounding_keeps_layers) {
  for (const Arguments& arguments : std::vector<Arguments>{
           {"simplify", "--grid", "2", "--arcs", "0.1"},
           {"simplify", "--clean", "0.5", "--arcs", "0.1", "--direction", "clockwise"},
           {"offset", "--distance", "2", "--arcs", "0.1"},
           {"offset", "--distance", "-3", "--join", "miter", "--arcs", "0.1"},
           {"arcs"}}) {
    CHECK_TEXTS(entities_in(written(layered_plate, arguments, "out.dxf")), "LWPOLYLINE INNER",
                "LWPOLYLINE OUTER");
  }
  const auto count_on_inner = [&](const Arguments& arguments) {
    const Texts entities = entities_in(written(layered_plate, arguments, "out.dxf"));
    return std::to_string(std::ranges::count_if(
               entities, [](const auto& text) { return text.ends_with(" INNER"); })) +
           " of " + std::to_string(entities.size());
  };
  BOOST_TEST(count_on_inner({"stroke", "--width", "1"}) == "2 of 4");
  BOOST_TEST(count_on_inner({"divide"}) == "2 of 3");
  BOOST_TEST(count_on_inner({"offset", "--distance", "-1,-2"}) == "2 of 4");
  const std::string mask =
      scratch.write("mask.dxf", dxf_from_words(box_entity("8 M", 10, -5, 50, 50)));
  const CommandResult clipped = run_command({"clip", "-", mask, "-o", "-"}, layered_plate);
  const Texts parts = entities_in(clipped.out);
  BOOST_TEST(parts.front() == "LWPOLYLINE INNER");
  BOOST_TEST(parts.back() == "LWPOLYLINE OUTER");
}

BOOST_AUTO_TEST_CASE(byblock_takes_the_inserts_style) {
  std::string file =
      dxf_from_words("0 INSERT 8 OUTER 2 b 0 INSERT 8 OUTER 62 4 6 DASH 2 b 10 9 20 0",
                     layer_table +
                         " 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 b 0 CIRCLE 8 0 10 0 20 0 40 3"
                         " 0 CIRCLE 8 INNER 62 0 6 BYBLOCK 10 0 20 0 40 1 0 ENDBLK");
  file = written(file, {"simplify"}, "out.dxf");
  CHECK_TEXTS(entities_in(file, {8, 62, 6}), "CIRCLE INNER 1 Continuous", "CIRCLE INNER 4 DASH",
              "CIRCLE OUTER - -", "CIRCLE OUTER - -");
}

BOOST_AUTO_TEST_CASE(touches_and_near_misses_do_not_mislead) {
  // The hole touches the middle of a side. On the grid, the slot's wall is nearer to the outline.
  const std::string part = dxf_from_words(
      box_entity("8 outline", 0, 0, 40, 20) + "0 CIRCLE 8 hole 10 20 20 3 40 3" +
      box_entity("8 slot", 0.6, 8, 5, 19.4) +
      "0 LINE 8 loose 10 30 20 10 11 35 21 10.0001"
      " 0 LINE 8 loose 10 35 20 10 11 35 21 15 0 LINE 8 loose 10 35.0001 20 15 11 30 21 10");
  for (const Arguments& arguments : std::vector<Arguments>{
           {"simplify", "--arcs", "1"}, {"simplify", "--arcs", "1", "--grid", "0.25"}}) {
    CHECK_TEXTS(entities_in(written(part, arguments, "out.dxf")), "LWPOLYLINE hole",
                "LWPOLYLINE loose", "LWPOLYLINE outline", "LWPOLYLINE slot");
  }
}

BOOST_AUTO_TEST_CASE(the_first_operand_wins_only_where_it_bounds) {
  const std::string second = scratch.write(
      "b.svg", drawing_of(R"(<rect id="b" x="2" y="2" width="4" height="4" fill="blue"/>)"));
  const auto result = [&](const std::string& operation, const std::string& shapes,
                          const std::string& format) {
    return run_command({"boolean", operation, "-", second, "-o", "-", "--format", format},
                       drawing_of(shapes))
        .out;
  };
  const std::string bump = R"(<rect id="a" x="5" y="3" width="1.01" height="0.1" fill="red"/>)";
  BOOST_TEST(path_named(result("union", bump, "svg"), "a") == R"(fill="red"/>)");
  const std::string same = R"(<rect id="a" x="2" y="2" width="4" height="4" fill="red"/>)";
  BOOST_TEST(path_named(result("union", same, "svg"), "a") == R"(fill="red"/>)");
  // The hole lies on an edge of the first drawing, but one that is hidden inside its region.
  const std::string hidden = same + R"(<rect id="plate" width="9" height="9" fill="lime"/>)";
  CHECK_TEXTS(entities_in(result("difference", hidden, "dxf"), {62, 1000}), "LWPOLYLINE 3 plate",
              "LWPOLYLINE 5 b");
  const std::string filled = result("difference", hidden, "svg");
  BOOST_TEST(occurrences(filled, "<path") == 1U);
  BOOST_TEST(occurrences(filled, "M") == 2U);
  BOOST_TEST(path_named(filled, "plate") == R"(fill="lime"/>)");
}

BOOST_AUTO_TEST_CASE(a_hole_keeps_its_own_stroke_and_stays_a_hole) {
  const std::string drawing =
      drawing_of(R"(<rect id="a" width="9" height="9" fill="tan" stroke="red"/>
      <rect id="b" x="2" y="2" width="4" height="4" stroke="blue" stroke-width="0.5"/>)");
  const std::string file = written(drawing, {"simplify", "--fill", "evenodd"});
  BOOST_TEST(path_named(file, "b") == R"(fill="none" stroke="blue" stroke-width="0.5"/>)");
  BOOST_TEST(area_in(run(file, {"simplify"})) == 65);
}

BOOST_AUTO_TEST_CASE(strokes_become_fills_of_their_colours) {
  const std::string file =
      written(drawing_of(R"(<path id="wide" d="M0 5H9" stroke="red" stroke-width="8"/>
      <path id="thin" d="M0 9.5H9" color="#123456" stroke="currentColor" stroke-width="0.2"/>)"),
              {"stroke"});
  BOOST_TEST(path_named(file, "wide") == R"(fill="red"/>)");
  BOOST_TEST(path_named(file, "thin") == R"(fill="#123456"/>)");
}

BOOST_AUTO_TEST_CASE(attributes_cross_between_formats_and_back) {
  const std::string picture = written(layered_plate, {"simplify"});
  CHECK_CONTAINS(picture, R"(<g id="INNER" inkscape:groupmode="layer" inkscape:label="INNER">)");
  CHECK_CONTAINS(path_named(picture, "3"), R"(fill="none" stroke="#ff0000")");
  CHECK_CONTAINS(path_named(picture, "2A"), R"(stroke="#010203")");
  CHECK_CONTAINS(path_named(picture, "2A"), R"(stroke-dasharray="3 1")");
  const std::string back = written(picture, {"simplify"}, "out.dxf");
  CHECK_TEXTS(entities_in(back, {5, 8, 420, 6}), "LWPOLYLINE 2A INNER 66051 DASHED_3_1",
              "LWPOLYLINE 3 OUTER - -");
  BOOST_TEST(run(back, {"simplify"}).out == run(layered_plate, {"simplify"}).out);
}

BOOST_AUTO_TEST_CASE(a_cutting_file_keeps_its_marks) {
  const std::string part = dxf_from_words(
      box_entity("8 cut", 0, 0, 40, 20) +
      "0 LINE 8 bend 10 20 20 0 11 20 21 20 0 LINE 5 AB 8 mark 62 3 10 5 20 5 11 7 21 5");
  for (const Arguments& arguments :
       std::vector<Arguments>{{"simplify"}, {"offset", "--distance", "-1"}}) {
    const double area = area_in(run(part, arguments, "out.dxf"));
    const std::string file = scratch.read("out.dxf");
    CHECK_TEXTS(entities_in(file), "LINE bend", "LINE mark", "LWPOLYLINE cut");
    BOOST_TEST(area_in(run(file, {"simplify"})) == area);
  }
  const std::string picture = written(part, {"simplify"});
  CHECK_CONTAINS(path_named(picture, "AB"), R"(fill="none" stroke="#00ff00")");
  BOOST_TEST(occurrences(picture, R"(fill="none")") == 3U);
  BOOST_TEST(area_in(run(picture, {"simplify"})) == 800);
}

BOOST_AUTO_TEST_CASE(marks_that_would_read_back_as_cuts_are_left_out) {
  // The two marks, one from each drawing, make a loop together.
  const auto part = [](const std::string& marks) {
    return dxf_from_words(box_entity("8 cut", 0, 0, 40, 20) + marks);
  };
  const std::string first = part("0 LINE 8 a 10 5 20 5 11 9 21 5 0 LINE 8 b 10 30 20 5 11 32 21 5");
  const std::string second = part("0 LWPOLYLINE 8 c 10 5 20 5 10 7 20 6 10 9 20 5");
  const CommandResult result =
      run(first, {"boolean", "union", scratch.write("second", second)}, "out.dxf");
  CHECK_CONTAINS(result.err, "left out 1 of 3 open marks");
  const std::string file = scratch.read("out.dxf");
  CHECK_TEXTS(entities_in(file), "LINE b", "LWPOLYLINE c", "LWPOLYLINE cut");
  BOOST_TEST(area_in(run(file, {"simplify"})) == 800);
}

BOOST_AUTO_TEST_CASE(names_stay_text) {
  const std::string drawing = drawing_of(
      R"(<g id="g" inkscape:groupmode="layer" inkscape:label="&lt;a/b&gt; &quot;é漢😀&#10;0">)"
      R"(<path id="x&quot;&gt;\U+0041" d="M0 0H2V2ZM5 0H7V2Z"/><path id="g" fill="red" d="M0 5H2V7Z"/></g>)");
  const std::string picture = written(drawing, {"simplify"});
  CHECK_CONTAINS(picture, "inkscape:label=\"&#60;a/b&#62; &#34;é漢😀\ufffd0\"");
  BOOST_TEST(path_named(picture, "g-2") == R"(fill="red"/>)");
  const CommandResult result = run(drawing, {"simplify"}, "out.dxf");
  CHECK_CONTAINS(result.err, "renamed 1 layer");
  const std::string file = scratch.read("out.dxf");
  CHECK_CONTAINS(file, "  8\n_a_b_ _\xe9\\U+6F22\\U+D83D\\U+DE00\\U+FFFD0\n");
  const std::string back = written(file, {"simplify"});
  CHECK_CONTAINS(back, "inkscape:label=\"_a_b_ _é漢😀\ufffd0\"");
  CHECK_CONTAINS(back, R"(id="x&#34;&#62;\U+0041")");
}

BOOST_AUTO_TEST_CASE(r12_has_polylines_within_a_stated_distance) {
  const CommandResult result =
      run(spline_part, {"simplify", "--dxf-version", "R12", "--tolerance", "0.01"}, "out.dxf");
  CHECK_CONTAINS(result.err, "arcs stand for them, within 0.01");
  const std::string file = scratch.read("out.dxf");
  CHECK_CONTAINS(file, "AC1009");
  BOOST_TEST(occurrences(file, "AcDb") + occurrences(file, "SPLINE") == 0U);
  Texts entities = entities_in(file, {8, 70});
  std::erase(entities, "VERTEX a -");
  CHECK_TEXTS(entities, "POLYLINE a 1", "SEQEND a -");
  BOOST_TEST(difference(file, spline_part) < 0.01 * 30);
  CHECK_CONTAINS(run(layered_plate, {"simplify", "--dxf-version", "R12"}, "out.dxf").err,
                 "no true colours");
  BOOST_TEST(difference(scratch.read("out.dxf"), layered_plate) == 0);
}

BOOST_AUTO_TEST_CASE(an_uncut_spline_is_one_spline) {
  const std::string rational = dxf_from_words("0 SPLINE 8 a 41 1 41 2 41 0.7 41 3 41 1.5 41 1" +
                                              spline_groups + "0 LINE 8 a 10 10 20 0 11 0 21 0");
  for (const std::string& part : {spline_part, rational}) {
    const std::string file = written(part, {"simplify"}, "out.dxf");
    CHECK_TEXTS(entities_in(file), "LINE a", "SPLINE a");
    BOOST_TEST(difference(file, part) < 1e-12);
  }
  CHECK_TEXTS(entities_in(written(spline_part, {"simplify", "--grid", "0.001"}, "out.dxf")),
              "LINE a", "SPLINE a");
  const std::string mask =
      scratch.write("mask.dxf", dxf_from_words(box_entity("8 M", -1, -1, 11, 11)));
  CHECK_TEXTS(entities_in(run_command({"clip", "-", mask, "-o", "-"}, spline_part).out), "LINE a",
              "SPLINE a");
}

BOOST_AUTO_TEST_CASE(no_output_flag_is_ignored_in_silence) {
  check_refused(layered_plate, {"simplify", "--dxf-version", "R12"},
                "--dxf-version: the output is SVG");
  CHECK_CONTAINS(run(layered_plate, {"simplify", "--tolerance", "1"}, "out.dxf").err,
                 "--tolerance has no effect");
  CHECK_CONTAINS(run(layered_plate, {"offset", "--distance", "1", "--page", "keep"}).err,
                 "--page has no effect");
  // A CIRCLE has no direction, so the hole becomes two half turns.
  const std::string file =
      written(layered_plate, {"simplify", "--direction", "counter_clockwise"}, "out.dxf");
  CHECK_TEXTS(entities_in(file, {8, 42}), "LWPOLYLINE INNER -1", "LWPOLYLINE OUTER -");
}

BOOST_AUTO_TEST_CASE(a_hair_outside_the_page_gets_no_warning) {
  BOOST_TEST(run(drawing_of(R"(<rect width="20.01" height="5"/>)"), {"simplify"}).err == "");
  CHECK_CONTAINS(run(drawing_of(R"(<rect width="20.03" height="5"/>)"), {"simplify"}).err,
                 "outside the viewBox");
}

BOOST_AUTO_TEST_CASE(pretty_printed_json_is_refused_once) {
  const std::string query = R"({"op":"roots","coefficients":[-1,3]})";
  const std::string object = " {\n  \"op\": \"]}\",\n  \"a\": [\n    1\n  ]\n }";
  const Texts inputs{"[\n" + object + ",\n" + object + "\n]\n", object + '\n' + object + '\n',
                     "[\n" + query + ",\n" + query + "\n]\n", '[' + query + "]\n"};
  for (const std::string& input : inputs) {
    for (const std::string command : {"query", "check"}) {
      const CommandResult result = run_command({command}, input);
      BOOST_TEST(result.status == 2);
      BOOST_TEST(occurrences(result.out, "\n") == 1U);
      BOOST_TEST(occurrences(result.err, "JSON Lines") == 1U);
    }
    CHECK_CONTAINS(
        run_command({"audit", "--replay", scratch.write("corpus", input), "--", "true"}).err,
        "JSON Lines");
  }
  BOOST_TEST(occurrences(run_command({"query"}, "[\n" + query + "\n{\n" + query + '\n').out,
                         "\"roots\":") == 2U);
}

BOOST_AUTO_TEST_CASE(each_merely_broken_line_is_still_answered) {
  const std::string lines = "[\n{\n}\n[1,\nnull\n{\"op\":1,\n\"text\"\n[\n]\n";
  BOOST_TEST(occurrences(run_command({"query"}, lines).out, "\n") == occurrences(lines, "\n"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
