#include <fmt/format.h>

#include "tests/formats/dxf/dxf_checks.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::testing {

namespace {

using formats::Drawing;

constexpr const char* unit_line = "0 LINE 10 1 20 0 11 0 21 1";

std::string outlines(const Drawing& drawing) {
  std::string text;
  for (const auto& shape : drawing.shapes) text += describe(shape.curve);
  return text;
}

std::string outlines(const std::string& entities, const std::string& sections = "") {
  return outlines(read_dxf(dxf_file(entities, sections)));
}

std::string warnings(const std::string& entities, const std::string& sections = "") {
  return joined_text(read_dxf(dxf_file(entities, sections)).warnings);
}

std::string refusal(const std::string& entities, const std::string& sections = "") {
  return error_of([&] { read_dxf(dxf_file(entities, sections)); });
}

Curve only_curve(const std::string& entities) {
  return read_dxf(dxf_file(entities)).shapes.at(0).curve;
}

std::string block(const std::string& name, const std::string& entities) {
  return "0 BLOCK 2 " + name + ' ' + entities + " 0 ENDBLK ";
}

std::string blocks(const std::string& words) { return dxf_section("BLOCKS", words); }

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_entities)

BOOST_AUTO_TEST_CASE(decimals_are_exact_unless_doubles_are_asked_for) {
  const std::string file = dxf_file("0 LINE 5 2F 10 0.1 20 -2.5E+1 30 7 11 +3. 21 .5");
  const Drawing drawing = read_dxf(file);
  BOOST_TEST(outlines(drawing) == "(1/10,-25 3,1/2)");
  BOOST_TEST(drawing.shapes[0].name == "LINE:6");
  BOOST_TEST(drawing.shapes[0].id == "2F");
  const Drawing rounded =
      formats::parse_dxf(file, "t", {.numbers = formats::NumberMode::nearest_double});
  BOOST_CHECK(rounded.shapes[0].curve.points()[0].x == 0.1);
}

BOOST_AUTO_TEST_CASE(arcs_run_counter_clockwise) {
  const std::string arc = "0 ARC 10 1 20 1 40 2 ";
  BOOST_TEST(outlines(arc + "50 270 51 0") == "arc(1,-1 1,1 3,1)");
  BOOST_CHECK(only_curve(arc + "50 -90 51 720").points()[1].y < 1);
  BOOST_CHECK(only_curve(arc + "50 0 51 360").kind() == CurveKind::ellipse);
  check_has(warnings(arc + "50 10 51 10"), "no size");
  BOOST_TEST(outlines("0 CIRCLE 10 1 20 1 40 2") == "arc(3,1 1,1 3,1)");
}

BOOST_AUTO_TEST_CASE(quarter_turns_in_radians_are_exact) {
  const std::string ellipse = "0 ELLIPSE 10 0 20 0 11 3 21 4 40 0.5 ";
  for (const char* quarter : {"1.5708", "1.570796", "1.5707963267948966"}) {
    BOOST_TEST(outlines(ellipse + "41 0 42 " + quarter) == "arc(3,4 0,0 -2,3/2)");
  }
  BOOST_TEST(outlines(ellipse + "41 0 42 1.57") != "arc(3,4 0,0 -2,3/2)");
  for (const char* turn : {"0", "6.283185", "6.28319000", "6.283185307179586"}) {
    BOOST_CHECK(only_curve(ellipse + "41 0 42 " + turn).kind() == CurveKind::ellipse);
  }
}

BOOST_AUTO_TEST_CASE(both_polylines_have_bulges) {
  const std::string expected = "(0,0 2,0)arc(2,0 2,1 2,2)(2,2 0,0)";
  BOOST_TEST(outlines("0 LWPOLYLINE 90 3 70 129 10 0 20 0 10 2 20 0 42 1 10 2 20 2") == expected);
  BOOST_TEST(outlines("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 9 20 9 70 16 "
                      "0 VERTEX 10 2 20 0 42 1 0 VERTEX 10 2 20 2 0 SEQEND") == expected);
  BOOST_TEST(outlines("0 LWPOLYLINE 10 0 20 0 42 1 10 0 20 0 10 1 20 0") == "(0,0 0,0)(0,0 1,0)");
  check_has(warnings("0 LWPOLYLINE 43 2 10 0 20 0 10 1 20 0"), "centre line");
  check_has(warnings("0 POLYLINE 70 64 0 VERTEX 0 SEQEND"), "mesh");
}

BOOST_AUTO_TEST_CASE(a_mirrored_extrusion_flips_only_object_coordinates) {
  const std::string down = " 210 1e-17 220 0 230 -1";
  BOOST_TEST(outlines("0 ARC 10 5 20 0 40 1 50 0 51 90" + down) == "arc(-6,0 -5,0 -5,1)");
  BOOST_TEST(outlines("0 LWPOLYLINE 10 1 20 2 10 3 20 4" + down) == "(-1,2 -3,4)");
  BOOST_TEST(outlines(unit_line + down) == "(1,0 0,1)");
  BOOST_TEST(outlines("0 ELLIPSE 10 5 20 0 11 2 21 0 40 0.5 41 0 42 1.570796" + down) ==
             "arc(7,0 5,0 5,-1)");
}

BOOST_AUTO_TEST_CASE(tilted_planes_are_seen_from_above) {
  const std::string arc = "0 ARC 10 0 20 0 30 5 40 5 50 0 51 90 ";
  BOOST_TEST(outlines(arc + "210 3 220 0 230 4") == "arc(3,5 3,0 -1,0)");
  check_has(warnings(arc + "210 3 220 0 230 4"), "tilted");
  check_has(warnings(arc + "210 1 220 0 230 0"), "edge on");
}

BOOST_AUTO_TEST_CASE(splines_become_their_bezier_spans) {
  const std::string points = " 10 0 20 0 10 6 20 0 10 6 20 6 10 0 20 6";
  const std::string clamped = "(0,0 6,0 6,3)(6,3 6,6 0,6)";
  BOOST_TEST(outlines("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2" + points) == clamped);
  BOOST_TEST(outlines("0 SPLINE 71 2" + points) == clamped);
  BOOST_TEST(outlines("0 SPLINE 71 3 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7" + points) ==
             "(5,1 6,2 6,4 5,5)");
  const std::string loop = "(3,0 6,0 6,3)(6,3 6,6 3,6)(3,6 0,6 0,3)(0,3 0,0 3,0)";
  BOOST_TEST(outlines("0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4" + points) == loop);
  BOOST_TEST(outlines("0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8" + points +
                      " 10 0 20 0 10 6 20 0") == loop);
  BOOST_TEST(outlines("0 SPLINE 71 1 40 0 40 0 40 1 40 1 40 2 40 2" + points) ==
             "(0,0 6,0)|(6,6 0,6)");
}

BOOST_AUTO_TEST_CASE(a_rational_spline_stays_exactly_on_its_circle) {
  // A quarter of the unit circle, with a knot inserted at 1/2.
  const Curve curve = only_curve(
      "0 SPLINE 70 4 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 41 1 41 1 41 1.5 41 2 "
      "10 3 20 0 10 3 20 1.5 10 1 20 3 10 0 20 3");
  BOOST_TEST(describe(curve) == "(3,0 3,3/2 9/5,12/5)(9/5,12/5 1,3 0,3)");
  for (const std::size_t piece : {0U, 1U}) {
    BOOST_CHECK(implicitize(curve, piece) == implicitize(Circle({0, 0}, 3)));
  }
}

BOOST_AUTO_TEST_CASE(fit_points_are_interpolated_with_a_warning) {
  const std::string spline = "0 SPLINE 71 3 11 0 21 0 11 3 21 4 11 6 21 0";
  check_has(warnings(spline), "only fit points");
  const std::vector<Point> natural = only_curve(spline).subpaths()[0][0].points();
  BOOST_CHECK(natural[3] == (Point{3, 4}));
  BOOST_TEST(natural[1].y.to_double() == 2, boost::test_tools::tolerance(1e-14));
  BOOST_TEST(natural[2].y.to_double() == 4, boost::test_tools::tolerance(1e-14));
  BOOST_CHECK(only_curve(spline + " 12 0 22 7").subpaths()[0][0].points()[1].x == 0);
  BOOST_TEST(only_curve(spline + " 70 1").subpaths()[0].size() == 3U);
}

BOOST_AUTO_TEST_CASE(other_entities_are_counted_by_name) {
  BOOST_TEST(
      warnings(fmt::format("0 TEXT 0 HATCH 0 TEXT {0} {0} 67 1 0 VIEWPORT 67 1", unit_line)) ==
      "TEXT is not read (2 times, first on line 6); HATCH is not read (line 8); "
      "paper space is not read (line 22)");
  BOOST_TEST(warnings(unit_line + std::string(" 60 1")) == "the drawing has no visible shapes");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(dxf_blocks_and_layers)

BOOST_AUTO_TEST_CASE(inserts_place_their_blocks) {
  const std::string defined = blocks("0 BLOCK 2 Part 10 1 20 0 " + std::string(unit_line) +
                                     " 0 ENDBLK " + block("pair", "0 INSERT 2 PART 41 -1"));
  BOOST_TEST(outlines("0 INSERT 2 part 10 5 20 5 41 2 42 3 50 90", defined) == "(5,5 2,3)");
  BOOST_TEST(outlines("0 INSERT 2 pair 10 5 20 0", defined) == "(5,0 6,1)");
  BOOST_TEST(outlines("0 INSERT 2 part 10 5 20 0 230 -1", defined) == "(-5,0 -4,1)");
  const Drawing array = read_dxf(dxf_file("0 INSERT 2 part 41 2 50 90 70 2 44 7 71 5", defined));
  BOOST_TEST(outlines(array) == "(0,0 -1,-2)(0,7 -1,5)");
  BOOST_TEST(array.shapes[1].name == "INSERT:45[1,0]>LINE:14");
  check_has(warnings("0 INSERT 2 other", defined), "the block \"other\" is not in this file");
  check_has(warnings("0 INSERT 2 part 41 0", defined), "scale of zero");
}

BOOST_AUTO_TEST_CASE(expansion_is_bounded) {
  check_has(
      refusal("0 INSERT 2 a", blocks(block("a", "0 INSERT 2 b") + block("b", "0 INSERT 2 A"))),
      "INSERT: the block \"a\" contains itself");
  check_has(refusal("0 INSERT 2 a 70 30000 71 30000 44 1 45 1", blocks(block("a", ""))),
            "limit of 1000000 entities");
  const auto chain = [](int length, const std::string& body) {
    std::string words;
    for (int i = 0; i < length; ++i) {
      words += block(std::to_string(i), replaced(body, "@", std::to_string(i + 1)));
    }
    return blocks(words + block(std::to_string(length), unit_line));
  };
  check_has(refusal("0 INSERT 2 0", chain(100, "0 INSERT 2 @ 0 INSERT 2 @")), "past the limit");
  check_has(refusal("0 INSERT 2 0", chain(256, "0 INSERT 2 @")), "256 levels");
  BOOST_TEST(outlines("0 INSERT 2 0", chain(255, "0 INSERT 2 @")) == "(1,0 0,1)");
  check_has(refusal("0 INSERT 2 0", chain(20, "0 INSERT 2 @ 41 1e-300")), "4000 digits");
}

BOOST_AUTO_TEST_CASE(layers_hide_and_select) {
  const std::string sections =
      dxf_section("TABLES", "0 TABLE 2 LAYER 0 LAYER 2 Off 62 -7 0 LAYER 2 Ice 70 1 0 ENDTAB") +
      blocks(block("b", "0 LINE 8 0 10 0 20 0 11 1 21 0 0 LINE 8 own 10 0 20 0 11 2 21 0"));
  const auto drawn = [&](const std::string& layer, const std::vector<std::string>& chosen = {}) {
    return outlines(read_dxf(dxf_file("0 INSERT 2 b 8 " + layer, sections), chosen));
  };
  BOOST_TEST(drawn("cut") == "(0,0 1,0)(0,0 2,0)");
  BOOST_TEST(drawn("OFF") == "(0,0 2,0)");
  BOOST_TEST(drawn("ice").empty());
  BOOST_TEST(drawn("ice", {"ICE"}) == "(0,0 1,0)");
  BOOST_TEST(drawn("cut", {"own", "absent"}) == "(0,0 2,0)");
  check_has(warnings("0 INSERT 2 b 8 ice", sections), "layer \"Ice\" is frozen");
  BOOST_TEST(error_of([&] { drawn("cut", {"x"}); }) ==
             R"(t.dxf: there is no layer "x"; the file has "0", "cut", "Ice", "Off", "own")");
}

BOOST_AUTO_TEST_CASE(names_are_decoded) {
  const auto finds = [](const std::string& page, const std::string& bytes,
                        const std::string& name) {
    const std::string header = dxf_section("HEADER", "9 $DWGCODEPAGE 3 " + page);
    return read_dxf(dxf_file(unit_line + (" 8 " + bytes), header), {name}).shapes.size() == 1;
  };
  BOOST_TEST(finds("ANSI_1252", "Ma\xdf", "Maß"));
  BOOST_TEST(finds("ANSI_1252", "Maß", "Maß"));
  BOOST_TEST(finds("ansi_1251", "\xd0\xe5\xe7", "Рез"));
  BOOST_TEST(finds("DOS850", "\x81", "ü"));
  BOOST_TEST(finds("ANSI_932", "\x95\x5cU+0041", "表U+0041"));
  BOOST_TEST(finds("ANSI_1252", R"(\U+00e9\U+D83D\U+DE00\M+18140\U+12)", "é😀\u3000\\U+12"));
  BOOST_TEST(finds("ANSI_99999", "a\xff", "a%255"));
}

BOOST_AUTO_TEST_CASE(units_give_the_true_size_with_y_flipped) {
  const auto in = [](const std::string& code) {
    return read_dxf(dxf_file(unit_line, dxf_section("HEADER", "9 $INSUNITS 70 " + code)));
  };
  BOOST_TEST(in("1").unit == "in");
  BOOST_CHECK(in("1").to_page == (Affine{.a = 96, .d = -96}));
  BOOST_CHECK(formats::overlay_map(in("2"), in("1")) == (Affine{.a = 12, .d = 12}));
  BOOST_TEST(in("0").unit.empty());
  BOOST_CHECK(in("0").to_page == in("4").to_page);
  check_has(joined_text(in("-3").warnings), "unknown $INSUNITS");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(dxf_syntax)

BOOST_AUTO_TEST_CASE(the_habits_of_exporters_change_nothing) {
  const std::string plain = dxf_file("0 LINE 10 0.5 20 0 11 0 21 1");
  std::string utf16 = "\xff\xfe";
  for (const char c : plain) utf16 += std::string{c, '\0'};
  for (const std::string& file :
       {replaced(plain, "\n", "\r\n"), replaced(plain, "\n", "\r"), replaced(plain, "\n", "\r\r\n"),
        replaced(plain, "\n", " \n\t "), "\xef\xbb\xbf" + plain, utf16, "\n999\nby hand\n" + plain,
        replaced(plain, "EOF\n", "EOF\x1a\nanything"), replaced(plain, "0\nEOF\n", ""),
        replaced(plain, "0.5", "0,5"), replaced(plain, "LINE", "Line\n999\n10\n67\n0.0"),
        replaced(plain, "LINE", dxf_lines("LINE 102 {APP 10 9 102 }"))}) {
    BOOST_TEST(formats::looks_like_dxf(file));
    BOOST_TEST(outlines(read_dxf(file)) == "(1/2,0 0,1)");
  }
  BOOST_TEST(!formats::looks_like_dxf("<svg/>"));
}

BOOST_AUTO_TEST_CASE(errors_name_the_line_and_the_cause) {
  BOOST_TEST(refusal("0 LINE 10 1 20 1/2") ==
             "t.dxf: line 10: LINE: group 20: expected a number, found \"1/2\"; --lenient leaves "
             "the entity out");
  BOOST_TEST(refusal("0 CIRCLE 10 1 20 1") ==
             "t.dxf: line 6: CIRCLE: group 40 is missing; --lenient leaves the entity out");
  BOOST_TEST(refusal("0 LINE x 1") == "t.dxf: line 7: expected a group code, found \"x\"");
  check_has(refusal("0 LINE 10 nan"), "expected a number");
  check_has(refusal("0 LINE 10 1e999"), "range of doubles");
  check_has(refusal("0 LINE 10 " + std::string(256, '1')), "255 characters");
  check_has(refusal("0 LINE 8 " + std::string(3000, 'a')), "2049 bytes");
  check_has(refusal("0 LWPOLYLINE 10 1 10 2 20 2"), "line 8: LWPOLYLINE: group 10: no group 20");
  const std::string spline = "0 SPLINE 10 0 20 0 10 1 20 1 71 ";
  check_has(refusal(spline + "11"), "from 1 to 10, not 11");
  check_has(refusal(spline + "2"), "at least 3 control points, not 2");
  check_has(refusal(spline + "1 40 0 40 1"), "need 4 knots, not 2");
  check_has(refusal(spline + "1 40 1 40 0"), "less than the one before");
  check_has(refusal(spline + "1 41 1 41 0"), "must be positive");
  check_has(refusal(spline + "1 41 1"), "as many weights");
}

BOOST_AUTO_TEST_CASE(what_cad_programs_accept_is_read) {
  BOOST_TEST(read_dxf(dxf_file("0 CIRCLE 10 0 20 0 40 -2")).shapes.size() == 1U);
  const auto lines_of = [](const std::string& entities) {
    return outlines(read_dxf(dxf_file(entities)));
  };
  BOOST_TEST(lines_of("0 ARC 10 0 20 0 40 -2 50 0 51 90") ==
             lines_of("0 ARC 10 0 20 0 40 2 50 0 51 90"));
  BOOST_TEST(lines_of("0 ARC 10 0 20 0 40 2 50 0 51 360.00000000000006") ==
             lines_of("0 CIRCLE 10 0 20 0 40 2"));
  const std::string spline = "0 SPLINE 71 1 10 0 20 0 10 1 20 1 10 2 20 0 40 0 40 0 40 1 40 2 40 ";
  BOOST_TEST(lines_of(spline + "1.9999999999999998") == lines_of(spline + "2"));
  check_has(warnings("0 LINE 8 a 0 CIRCLE 0 ARC 0 ELLIPSE 0 SPLINE 0 LWPOLYLINE 90 0 0 POLYLINE"),
            "no size are left out (7 times");
}

BOOST_AUTO_TEST_CASE(lenient_reading_leaves_out_only_what_is_malformed) {
  const std::string file = dxf_file(
      "0 INSERT 2 b 0 CIRCLE 10 x 20 0 40 1 0 LINE 60 y",
      dxf_section("BLOCKS", "0 BLOCK 2 b 0 INSERT 2 b 0 LINE 10 0 20 0 11 1 21 2 0 ENDBLK"));
  check_has(error_of([&] { read_dxf(file); }), "--lenient leaves the entity out");
  const Drawing drawing = formats::parse_dxf(file, "t", {.is_lenient = true});
  BOOST_TEST(outlines(drawing) == "(0,0 1,2)");
  BOOST_TEST(drawing.warnings.size() == 3U);
}

BOOST_AUTO_TEST_CASE(binary_files_have_codes_of_one_byte_or_two) {
  using namespace std::string_literals;
  for (const std::string& high : {""s, "\0"s}) {
    const auto group = [&](char code, const std::string& value) {
      return (code + high).append(value);
    };
    const auto text = [&](char code, const char* value) { return group(code, value + "\0"s); };
    const std::string zero(8, '\0');
    const std::string tenth = "\x9a\x99\x99\x99\x99\x99\xb9\x3f";
    const std::string chunk = (high.empty() ? "\xff" : "") + "\xec\x03\x02\0\n"s;
    const std::string file = "AutoCAD Binary DXF\r\n\x1a\0"s + text(0, "SECTION") +
                             text(2, "ENTITIES") + text(0, "LINE") + group(62, "\1\0"s) +
                             group(10, zero) + group(20, zero) + group(11, tenth) +
                             group(21, zero) + chunk + text(0, "ENDSEC");
    BOOST_TEST(outlines(read_dxf(file + text(0, "EOF"))) == "(0,0 1/10,0)");
    for (std::size_t size = 18; size < file.size(); ++size)
      check_has(error_of([&] { read_dxf(file.substr(0, size)); }), "t.dxf: ");
  }
}

BOOST_AUTO_TEST_CASE(other_files_are_refused) {
  const auto refused = [](const std::string& bytes) { return error_of([&] { read_dxf(bytes); }); };
  check_has(refused("AutoCAD Binary DXF\r\n\x1a"), "binary DXF: the file ends inside a group");
  check_has(refused("AC1027"), "a DWG file");
  check_has(refused(""), "no ENTITIES section");
  const std::string whole = dxf_file(unit_line);
  for (std::size_t size = 0; size < whole.find("ENDSEC"); ++size) {
    check_has(refused(whole.substr(0, size)), "t.dxf: line ");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
