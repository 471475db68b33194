#include <boost/test/unit_test.hpp>
#include <string>

#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {

namespace {

constexpr std::string_view four_kinds = R"(<svg>
<line id="base" x2="8"/>
<path id="&lt;p&gt;" d="M1-1v2M2 0v1M6 0h4"/>
<circle cx="4" cy="1" r="1"/>
</svg>)";

constexpr std::string_view tangled = R"(<svg>
<polygon id="bow" points="0,0 2,2 2,0 0,2"/>
<path id="back" d="M4 0h4h-1"/>
<path id="spike" d="M10 0c4 4 0 4 4 0"/>
</svg>)";

void check_contains(const std::string& text, std::string_view part) {
  BOOST_TEST(text.find(part) != std::string::npos, "no " << part << " in " << text);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(intersect_command)

BOOST_AUTO_TEST_CASE(the_table_is_the_same_from_every_stage) {
  for (const char* stage : {"filter", "interval", "exact"}) {
    const CommandResult result = run_command({"intersect", "-", "--from-stage", stage}, four_kinds);
    BOOST_TEST(result.status == 0);
    BOOST_TEST(result.err.empty());
    BOOST_TEST(result.out ==
               "a      b         kind     mult  x  y  [piece] s  [piece] t\n"
               "#base  #<p>      cross    1     1  0  0.125      [0] 0.5\n"
               "#base  #<p>      end      1     2  0  0.25       [1] 0\n"
               "#base  #<p>      overlap  -     -  -  0.75 to 1  [2] 0 to 0.5\n"
               "#base  circle:4  touch    2     4  0  0.5        4.71238898038469\n"
               "\n3 shapes, 2 pairs meet: 1 crossing, 1 touch, 1 end, 1 overlap\n");
  }
}

BOOST_AUTO_TEST_CASE(each_shape_of_one_drawing_is_set_against_itself) {
  for (const char* stage : {"filter", "interval", "exact"}) {
    BOOST_TEST(run_command({"intersect", "-", "--from-stage", stage}, tangled).out ==
               "a       b      kind     mult  x   y  [piece] s      [piece] t\n"
               "#bow    #bow   cross    1     1   1  [0] 0.5        [2] 0.5\n"
               "#back   #back  overlap  -     -   -  [0] 0.75 to 1  [1] 1 to 0\n"
               "#spike  -      cusp     -     12  3  [0] 0.5        -\n"
               "\n3 shapes, 2 meet themselves: 1 crossing, 0 touches, 0 ends, 1 overlap, 1 cusp\n");
  }
  const ScratchDirectory scratch;
  const std::string json =
      run_command({"intersect", "-", "--json", "--plot", scratch.path("p.svg")}, tangled).out;
  check_contains(json, R"("pairs":[],"self":[{"a":{"index":0,"name":"#bow",)");
  check_contains(json, R"("cusps":[{"s":0.5,"x":12,"y":3,"a_piece":0}])");
  check_contains(json, R"("overlap":1,"self":2,"cusp":1}})");
  const std::string plot = scratch.read("p.svg");
  check_contains(plot, "<title>#bow and itself at 1, 1</title>");
  check_contains(plot, "<title>#spike at 12, 3</title>");
  check_contains(plot, "cusp (1)");
}

BOOST_AUTO_TEST_CASE(two_drawings_are_set_only_against_each_other) {
  const ScratchDirectory scratch;
  const std::string far = scratch.write("far.svg", R"(<svg><path d="M0 9l2 2V9l-2 2"/></svg>)");
  BOOST_TEST(run_command({"intersect", "-", far}, tangled).out ==
             "3 shapes against 1: no contacts\n");
}

BOOST_AUTO_TEST_CASE(json_names_the_elements) {
  const std::string out = run_command({"intersect", "-", "--json"}, four_kinds).out;
  check_contains(out, R"({"a":{"index":0,"name":"#base","tag":"line","line":2,"id":"base"},)");
  check_contains(out,
                 R"({"s":0.125,"t":0.5,"x":1,"y":0,"kind":"cross","multiplicity":1,"b_piece":0})");
  check_contains(
      out,
      R"("self":[],"summary":{"pairs":2,"cross":1,"touch":1,"end":1,"overlap":1,"self":0,"cusp":0}})");
}

BOOST_AUTO_TEST_CASE(options_reach_the_table) {
  const CommandResult result =
      run_command({"intersect", "-", "--digits", "20", "--exact", "--stats"}, four_kinds);
  check_contains(result.out, "4.7123889803846898577");
  check_contains(result.out, "    s = 1/8\n");
  check_contains(result.err, "filter");
  check_contains(result.err, "rounding          2 ");  // The two pairs that meet.

  constexpr std::string_view tangent = R"(<svg><circle cy=".1" r=".2"/><path d="M-1 .3H1"/></svg>)";
  check_contains(run_command({"intersect", "-"}, tangent).out, "0 crossings, 1 touch");
  check_contains(run_command({"intersect", "-", "--numbers", "double"}, tangent).out,
                 "2 crossings");
}

BOOST_AUTO_TEST_CASE(two_pages_are_overlaid) {
  const ScratchDirectory scratch;
  const std::string b = scratch.write(
      "b.svg", R"(<svg width="10" viewBox="0 0 1 1"><path d="M.5 0v1"/><text/></svg>)");
  const CommandResult result =
      run_command({"intersect", "-", b, "--json"}, R"(<svg><path d="M0 2h9"/></svg>)");
  check_contains(result.out, R"("x":5,"y":2)");
  check_contains(result.err, "matrix(10 0 0 10 0 0)");
  check_contains(result.err, "warning: " + b + ": <text> is not read");
}

BOOST_AUTO_TEST_CASE(the_plot_escapes_names_and_reads_back) {
  const ScratchDirectory scratch;
  BOOST_TEST(run_command({"intersect", "-", "--plot", scratch.path("p.svg")}, four_kinds).status ==
             0);
  const std::string plot = scratch.read("p.svg");
  check_contains(plot, "<title>#base and #&#60;p&#62; at 1, 0</title>");
  check_contains(plot, "overlap (1)");
  BOOST_TEST(run_command({"intersect", scratch.path("p.svg")}).status == 0);
}

BOOST_AUTO_TEST_CASE(bad_input_leaves_files_alone) {
  const ScratchDirectory scratch;
  const std::string kept = scratch.write("kept.svg", four_kinds);
  for (const CommandResult& result :
       {run_command({"intersect", "-", "--plot", kept}, "<svg><path d='M'/></svg>"),
        run_command({"intersect", "-", "--plot", kept}, "<svg><line x2='1e400'/></svg>"),
        run_command({"intersect", kept, "--plot", kept}),
        run_command({"intersect", kept, "--plot", "-"}),
        run_command({"intersect", scratch.path("absent.svg")}),
        run_command({"intersect", "-", "-"})}) {
    BOOST_TEST(result.status == 2);
    BOOST_TEST(result.out.empty());
    BOOST_TEST(result.err.starts_with("truecurve: "));
  }
  BOOST_TEST(scratch.read("kept.svg") == four_kinds);
  BOOST_TEST(scratch.entry_count() == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
