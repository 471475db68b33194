#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <csignal>
#include <string>
#include <vector>

#include "tests/formats/json/query_text.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {
namespace {

std::string query(int id) {
  const std::string number = std::to_string(id);
  return intersect_query(R"({"type":"segment","points":[[0,1],[1,1]]})",
                         R"({"type":"segment","points":[[0,2],[1,2]]})", R"("id":)" + number + ",");
}

std::string answer(int id) {
  return R"({"id":)" + std::to_string(id) + R"(,"points":[],"overlaps":[],"stage":"filter"})";
}

std::string as_utf16(std::string_view ascii) {
  std::string bytes;
  for (const char c : ascii) bytes += {c, '\0'};
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(query_command)

BOOST_AUTO_TEST_CASE(reads_a_file_or_standard_input_and_answers_in_order) {
  std::string queries;
  std::string answers;
  for (int id = 0; id < 2000; ++id) {
    queries += query(id) + "\n";
    answers += answer(id) + "\n";
  }
  const ScratchDirectory scratch;
  for (const CommandResult& result :
       {run_command({"query"}, queries), run_command({"query", "-"}, queries),
        run_command({"query", scratch.write("my queries.jsonl", queries)})}) {
    BOOST_TEST(result.status == 0);
    BOOST_CHECK(result.out == answers);
    BOOST_TEST(result.err == "");
  }
}

BOOST_AUTO_TEST_CASE(reads_files_saved_on_windows) {
  const std::string text = query(1) + "\r\n \t\r\n" + query(2);
  for (const std::string& bytes : {"\xef\xbb\xbf" + text, "\xff\xfe" + as_utf16(text)}) {
    BOOST_TEST(run_command({"query"}, bytes).out == answer(1) + "\n" + answer(2) + "\n");
  }
}

BOOST_AUTO_TEST_CASE(empty_input_is_no_error) {
  const CommandResult result = run_command({"query"});
  BOOST_TEST(result.status == 0);
  BOOST_TEST(result.out + result.err == "");
}

BOOST_AUTO_TEST_CASE(bad_lines_do_not_stop_the_run) {
  const std::string too_long = R"({"id":4,"x":")" + std::string(17U << 20U, 'x') + R"("})";
  const CommandResult result =
      run_command({"query"}, query(1) + "\n\nnonsense\n" + too_long + "\n" + query(5) + "\n");
  BOOST_TEST(result.status == 2);
  BOOST_TEST(std::ranges::count(result.out, '\n') == 4);
  BOOST_TEST(result.out.starts_with(answer(1)));
  CHECK_CONTAINS(result.out, R"({"error":{"code":"syntax","message":"line 3: )");
  CHECK_CONTAINS(result.out, R"({"id":4,"error":{"code":"limit_exceeded","message":"line 4: )");
  BOOST_TEST(result.out.ends_with(answer(5) + "\n"));
  CHECK_CONTAINS(result.err, "refused 2 of 4 queries, first at line 3: ");
}

BOOST_AUTO_TEST_CASE(options_reach_the_answer) {
  const CommandResult result = run_command({"query", "--from-stage", "exact", "--digits", "020",
                                            "--exact", "--numbers=double", "--stats"},
                                           intersect_query(R"({"type":"path","d":"M.1-1V1"})"));
  CHECK_CONTAINS(result.out, R"("x":"0.10000000000000000555")");
  CHECK_CONTAINS(result.out, R"("polynomial":["-1","2"])");
  CHECK_CONTAINS(result.out, R"("stage":"exact")");
  BOOST_TEST(result.err ==
             "filter            0    0.00%\n"
             "interval          0    0.00%\n"
             "exact             1  100.00%\n"
             "rounding          1  100.00% needed big numbers, 0 of them after the filter\n");
}

BOOST_AUTO_TEST_CASE(stats_count_what_rounding_needed) {
  const std::string crossing =
      R"({"op":"intersect","a":{"type":"bezier","points":[[0,0],[1,3],[5,4],[7,8]]},)"
      R"("b":{"type":"bezier","points":[[0,7],[2,6],[3,2],[9,1]]}})";
  CHECK_CONTAINS(run_command({"query", "--stats"}, crossing).err,
                 "rounding          0    0.00% needed big numbers, 0 of them");
  const CommandResult in_digits = run_command({"query", "--stats", "--digits", "90"}, crossing);
  CHECK_CONTAINS(in_digits.err, "filter            1  100.00%\n");
  CHECK_CONTAINS(in_digits.err, "rounding          1  100.00% needed big numbers, 1 of them");
}

BOOST_AUTO_TEST_CASE(answers_each_line_before_the_next_is_sent) {
  CoProcess command({"query"});
  command.send("{}\n");
  CHECK_CONTAINS(command.receive_line(), "line 1: op");
  command.send(query(2) + "\r\n" + query(3).substr(0, 20));
  BOOST_TEST(command.receive_line() == answer(2));
  command.send(query(3).substr(20) + "\n\n");
  BOOST_TEST(command.receive_line() == answer(3));
  BOOST_TEST(command.finish().status == 2);
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_it_quietly) {
  CoProcess command({"query"});
  command.send(query(1) + "\n");
  BOOST_TEST(command.receive_line() == answer(1));
  command.stop_listening();
  command.send(query(2) + "\n");
  const CommandResult result = command.finish();
  BOOST_TEST(result.status == 128 + SIGPIPE);
  BOOST_TEST(result.err == "");
}

BOOST_AUTO_TEST_CASE(a_write_error_is_reported) {
  const CommandResult result = run_command({"query"}, query(1), "/dev/full");
  BOOST_TEST(result.status == 2);
  CHECK_CONTAINS(result.err, "cannot write standard output: No space left");
}

BOOST_AUTO_TEST_CASE(bad_usage_names_its_cause) {
  const ScratchDirectory scratch;
  const std::initializer_list<std::pair<std::vector<std::string>, std::string>> cases{
      {{}, "a subcommand is required"},
      {{"quarry"}, "quarry"},
      {{"query", "--colour"}, "--colour"},
      {{"query", "one", "two"}, "two"},
      {{"query", "--digits", "0"}, "from 1 to 100000"},
      {{"query", "--digits", "100001"}, "from 1 to 100000"},
      {{"query", "--digits", "5x"}, "from 1 to 100000"},
      {{"query", "--jobs", "0"}, "--jobs: expected a count from 1 to 1024"},
      {{"query", "--jobs", "many"}, "--jobs: expected a count from 1 to 1024"},
      {{"query", "--from-stage", "1"}, "expected filter|interval|exact"},
      {{"query", "--numbers", "float"}, "expected exact|double"},
      {{"query", scratch.path("absent")}, "absent: No such file"},
      {{"query", scratch.path(".")}, "Is a directory"}};
  for (const auto& [arguments, cause] : cases) {
    const CommandResult result = run_command(arguments);
    BOOST_TEST(result.status == 2);
    BOOST_TEST(result.out == "");
    CHECK_CONTAINS(result.err, cause);
  }
}

BOOST_AUTO_TEST_CASE(help_and_version_go_to_standard_output) {
  const CommandResult help = run_command({"query", "--help"});
  BOOST_TEST(help.status == 0);
  CHECK_CONTAINS(help.out, "--from-stage");
  BOOST_TEST(run_command({"--version"}).out.starts_with("truecurve "));
}

BOOST_AUTO_TEST_CASE(a_timeout_stops_one_query_and_its_field_overrides_the_flag) {
  const std::string roots = R"("op":"roots","coefficients":[-2,0,1]})"
                            "\n";
  const CommandResult result =
      run_command({"query", "--timeout", "1e-9", "--digits", "30"},
                  R"({"id":1,)" + roots + R"({"id":2,"timeout":1000,)" + roots +
                      R"({"timeout":0,)" + roots + R"({"max_vertices":1.5,)" + roots);
  BOOST_TEST(result.status == 2);
  CHECK_CONTAINS(result.out, R"({"id":1,"error":{"code":"cancelled")");
  CHECK_CONTAINS(result.out, R"({"id":2,"roots":)");
  CHECK_CONTAINS(result.out, "line 3: timeout: must be a positive");
  CHECK_CONTAINS(result.out, "line 4: max_vertices: must be a whole number");
}

BOOST_AUTO_TEST_CASE(a_boolean_lists_its_edges_if_asked_and_heeds_the_limit_on_vertices) {
  const std::string query =
      R"("op":"boolean","operation":"difference","a":{"type":"path","d":"M0 0H4V4H0Z"},)"
      R"("b":{"type":"circle","center":[4,2],"radius":1}})";
  const auto answer = [&](const std::string& fields) {
    return run_command({"query", "--max-vertices", "3"}, "{" + fields + query).out;
  };
  CHECK_CONTAINS(answer(""), R"("code":"limit_exceeded")");
  CHECK_CONTAINS(
      answer(R"("max_vertices":99,"edges":true,)"),
      R"({"face":0,"contour":0,"operand":0,"subpath":0,"piece":1,"start":[4,0],"end":[4,1]},)"
      R"({"face":0,"contour":0,"operand":1,"subpath":0,"piece":0,"start":[4,1],"end":[4,3]})");
  CHECK_CONTAINS(answer(R"("max_vertices":99,"edges":false,)"), R"("holes":0,"stage")");
  CHECK_CONTAINS(answer(R"("edges":1,)"), "edges: expected");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
