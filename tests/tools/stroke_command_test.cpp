#include "tests/tools/drawing_files.hpp"

namespace truecurve::testing {

namespace {

struct StrokeFiles : DrawingFiles {
  /// The shapes are in a group with a stroke of width 2.
  static std::string stroked(const std::string& shapes,
                             const std::string& page = R"(viewBox="0 0 20 20")") {
    return drawing_of(R"(<g stroke="red" stroke-width="2">)" + shapes + "</g>", page);
  }

  /// The strokes must paint what the `expected` shapes fill.
  void check_paints(const std::string& shapes, const std::string& expected, Arguments options = {},
                    const std::string& page = R"(viewBox="0 0 20 20")") const {
    options.insert(options.begin(), {"stroke", "--page", "keep"});
    const std::string text = written(stroked(shapes, page), options);
    BOOST_TEST(difference(text, drawing_of(expected, page)) < 2e-3, shapes << " gave " << text);
  }

  /// A line 10 long.
  static std::string line_with(const std::string& attributes) {
    return R"(<line x1="2" y1="5" x2="12" y2="5" )" + attributes + "/>";
  }
  static std::string filled(const std::string& data) { return R"(<path d=")" + data + R"("/>)"; }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(stroke_command, StrokeFiles)

BOOST_AUTO_TEST_CASE(a_width_of_4_can_be_said_in_many_ways) {
  for (const std::string& shapes :
       {line_with(R"(stroke-width="4")"), line_with(R"(stroke-width="3pt")"),
        line_with(R"(stroke-width="20%")"), line_with(R"(stroke-width=".25em")"),
        line_with(R"(stroke-width="1" style="STROKE-WIDTH: 4PX")"),
        line_with(R"(stroke-width="4" style="stroke-width:wide")"),
        R"(<g stroke-width="4">)" + line_with(R"(stroke-width="-1")") + "</g>",
        R"(<g stroke-width="4">)" + line_with(R"(stroke-width="1" style="stroke-width:inherit")") +
            "</g>",
        "<style>.a{stroke-width:4!important}</style>" +
            line_with(R"(class="a" style="stroke-width:1")"),
        "<defs>" + line_with(R"(id="a")") + R"(</defs><use href="#a" stroke-width="4"/>)"}) {
    check_paints(shapes, filled("M2 3H12V7H2Z"));
  }
  check_paints(line_with(R"(stroke-width="initial")"), filled("M2 4.5H12V5.5H2Z"));
}

BOOST_AUTO_TEST_CASE(caps_and_joins_follow_the_element) {
  check_paints(line_with(R"(stroke-linecap="square")"), filled("M1 4H13V6H1Z"));
  check_paints(line_with(R"(stroke-linecap="round")"),
               R"(<rect x="1" y="4" width="12" height="2" rx="1"/>)");
  const std::string corner = R"(<path d="M2 2H8V8" )";
  check_paints(corner + "/>", filled("M2 1H9V8H7V3H2Z"));
  for (const char* bevel : {R"(stroke-linejoin="bevel"/>)", R"(stroke-miterlimit="1.4"/>)"})
    check_paints(corner + bevel, filled("M2 1H8L9 2V8H7V3H2Z"));
}

BOOST_AUTO_TEST_CASE(only_a_closed_shape_has_a_join_at_its_start) {
  const std::string points = R"( points="2 2 8 2 8 8 2 8 2 2"/>)";
  const std::string hole = "M3 3V7H7V3Z";
  check_paints("<polygon" + points, filled("M1 1H9V9H1Z" + hole));
  check_paints("<polyline" + points, filled("M2 1H9V9H1V2H2Z" + hole));
  check_paints(R"x(<polyline transform="scale(-1 1) translate(-10)")x" + points,
               filled("M1 1H8V2H9V9H1Z" + hole));
}

BOOST_AUTO_TEST_CASE(a_subpath_of_no_length_shows_its_caps) {
  for (const std::string dot :
       {R"(<path d="M5 5Z")", R"(<path d="M5 5h0")", R"(<polygon points="5 5")"})
    check_paints(dot + R"( stroke-linecap="round"/>)", R"(<circle cx="5" cy="5" r="1"/>)");
  const std::string turned = R"x( transform="rotate(30)"/>)x";
  check_paints(R"(<path d="M5 5Z" stroke-linecap="square")" + turned,
               R"(<rect x="4" y="4" width="2" height="2")" + turned);
  CHECK_CONTAINS(run(stroked(filled("M5 5Z")), {"stroke"}).err, "of no length and has butt caps");
}

BOOST_AUTO_TEST_CASE(the_pen_is_transformed_with_its_shape) {
  for (const std::string map :
       {"scale(2 .5)", "matrix(-1 .25 .5 1 15 0)", "matrix(1 1 -1 1 9 0)", "scale(1.5)"}) {
    const std::string group = R"(<g transform=")" + map + R"(">)";
    // The plain line overlaps the other, and would cancel it if that wound the other way.
    check_paints(group + line_with(R"(stroke-linecap="round")") + R"(</g><path d="M9 0V20"/>)",
                 group + R"(<rect x="1" y="4" width="12" height="2" rx="1"/></g>)" +
                     filled("M8 0H10V20H8Z"));
  }
}

BOOST_AUTO_TEST_CASE(the_tolerance_is_in_the_outputs_units) {
  const std::string drawing = stroked(R"x(<path d="M0 0C1 9 5 3 9 9" transform="scale(100 1)"/>)x");
  BOOST_TEST(distance_in(run(drawing, {"stroke", "--tolerance", "0.01"})) <= 0.01);
}

BOOST_AUTO_TEST_CASE(a_non_scaling_stroke_is_in_pixels_of_the_page) {
  check_paints(line_with(R"x(transform="scale(1 3)" vector-effect="non-scaling-stroke")x"),
               filled("M2 14.75H12V15.25H2Z"), {}, R"(viewBox="0 0 20 20" width="80" height="80")");
}

BOOST_AUTO_TEST_CASE(dashes_have_units_offsets_and_a_path_length) {
  for (const char* dashes : {R"(stroke-dasharray="4,2" stroke-dashoffset="1")",
                             R"(style="stroke-dasharray: 20% 1.5pt; stroke-dashoffset: -25%")",
                             R"(stroke-dasharray="40 20" stroke-dashoffset="10" pathLength="100")"})
    check_paints(line_with(dashes), filled("M2 4H5V6H2ZM7 4H11V6H7Z"));
  check_paints(R"(<g stroke-dasharray="1">)" + line_with(R"(stroke-dasharray="none")") + "</g>",
               filled("M2 4H12V6H2Z"));
}

BOOST_AUTO_TEST_CASE(basic_shapes_start_where_svg_says_and_run_clockwise) {
  const std::string quarter = R"( pathLength="4" stroke-dasharray="1 3"/>)";
  const std::string expected = filled("M16 10A6 6 0 0 1 10 16V14A4 4 0 0 0 14 10Z");
  check_paints(R"(<circle cx="10" cy="10" r="5")" + quarter, expected);
  check_paints(R"(<ellipse cx="10" cy="10" rx="5" ry="5")" + quarter, expected);
  const std::string rect = R"(<rect x="2" y="2" width="9" height="5" stroke-dasharray="3 99")";
  check_paints(rect + "/>", filled("M2 1H5V3H2Z"));
  check_paints(rect + R"( rx="2"/>)", filled("M4 1H7V3H4Z"));
}

BOOST_AUTO_TEST_CASE(flags_are_in_the_outputs_units_and_win) {
  const std::string small = R"x(<path d="M1 2.5H6" transform="scale(2)" stroke-dasharray="2 1"/>)x";
  check_paints(small, filled("M2 4.5H6V5.5H2ZM8 4.5H12V5.5H8Z"), {"--width", "1"});
  check_paints(small, filled("M2 3H4V7H2ZM7 3H10V7H7Z"), {"--dashes", "3", "--dash-offset", "1"});
  check_paints(small, filled("M0 3H14V7H0Z"), {"--dashes", "0", "--cap", "square"});
  check_paints(line_with(R"x(stroke="none" transform="scale(1 3)")x"), filled("M2 14H12V16H2Z"),
               {"--width", "2"});
  check_paints(filled("M2 2H8V8"), filled("M2 1H8L9 2V8H7V3H2Z"), {"--join", "bevel"});
  check_paints(filled("M2 2H8V8"), filled("M2 1H8L9 2V8H7V3H2Z"), {"--miter-limit", "1"});
}

BOOST_AUTO_TEST_CASE(dxf_lines_are_joined_at_their_corners) {
  const std::string corner = dxf_file("0 LINE 10 0 20 0 11 6 21 0 0 LINE 10 6 20 6 11 6 21 0");
  BOOST_TEST(area_in(run(corner, {"stroke", "--width", "2"}, "out.dxf")) == 24);
  check_refused(corner, {"stroke"}, "give --width");
}

BOOST_AUTO_TEST_CASE(only_this_command_warns_of_strokes) {
  const std::string drawing = drawing_of(
      R"(<style>g+a{stroke-width:2}</style><rect width="1" height="1" stroke-linejoin="arcs"/>)");
  const std::string err = run(drawing, {"stroke"}).err;
  for (const char* message :
       {"a value of stroke-linejoin", "CSS selectors", "left out 1 shape with no stroke",
        "the result is empty: no shape has a stroke"})
    CHECK_CONTAINS(err, message);
  BOOST_TEST(run(drawing, {"simplify"}).err == "");
}

BOOST_AUTO_TEST_CASE(bad_strokes_write_nothing) {
  const std::string drawing = stroked(line_with(""));
  check_refused(drawing, {"stroke", "--width", "0"}, "--width: must be positive");
  check_refused(drawing, {"stroke", "--dashes", "1,-1"}, "--dashes: must not be negative");
  check_refused(drawing, {"stroke", "--cap", "flat"}, "expected butt|round|square");
  check_refused(stroked(line_with(R"(id="a" stroke-dasharray="1e-12")")), {"stroke"},
                "#a: the dashes");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
