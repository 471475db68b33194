#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "tests/formats/json/query_text.hpp"
#include "tests/support/random.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {
namespace {

/// A small grid, so that there are tangencies, overlaps and shared ends for every stage.
std::string grid_numbers(Random& random, int count) {
  std::string text;
  while (count-- > 0) text += " " + std::to_string(random.integer(0, 4));
  return text;
}

std::string cubic_data(Random& random) {
  const std::string start = grid_numbers(random, 2);
  return "M" + start + "C" + grid_numbers(random, 6);
}

std::string queries(int count) {
  Random random(1);
  std::string text;
  for (int id = 0; id < count; ++id) {
    const std::string a = R"({"type":"path","d":")" + cubic_data(random) + R"("})";
    const std::string b = id % 5 == 0 ? R"({"type":"circle","center":[2,2],"radius":2})"
                                      : R"({"type":"path","d":")" + cubic_data(random) + R"("})";
    // The padding makes many reads of few queries.
    const std::string padding(id == count / 2 ? 300'000 : 2000, ' ');
    text += intersect_query(a, b, R"("id":)" + std::to_string(id) + "," + padding) + "\n";
    if (id % 100 == 42) text += "\nnonsense\n";
  }
  return text;
}

std::string drawing(int seed, int count) {
  Random random(seed);
  std::string text = R"(<svg><circle cx="2" cy="2" r="2"/><path d="M0 0H3"/><path d="M1 0H4"/>)";
  while (count-- > 0) text += R"(<path d=")" + cubic_data(random) + "\"/>\n";
  return text + "</svg>";
}

/// Returns what one job gives, having checked that several give the same.
CommandResult same_for_any_jobs(std::vector<std::string> arguments, const std::string& input = "") {
  arguments.insert(arguments.end(), {"--stats", "--jobs", "1"});
  CommandResult alone = run_command(arguments, input);
  for (const char* jobs : {"all", "5"}) {
    arguments.back() = jobs;
    const CommandResult together = run_command(arguments, input);
    BOOST_TEST(together.status == alone.status);
    BOOST_CHECK(together.out == alone.out);
    BOOST_TEST(together.err == alone.err);
  }
  return alone;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(jobs)

BOOST_AUTO_TEST_CASE(query_answers_do_not_depend_on_them) {
  const CommandResult result = same_for_any_jobs({"query"}, queries(600));
  BOOST_TEST(result.status == 2);
  BOOST_TEST(std::ranges::count(result.out, '\n') == 606);
  CHECK_CONTAINS(result.out, R"("kind":"touch")");
  CHECK_CONTAINS(result.out, R"("message":"line 555: )");
  CHECK_CONTAINS(result.err, "refused 6 of 606 queries, first at line 45: ");
}

BOOST_AUTO_TEST_CASE(a_co_process_gets_every_answer_before_it_sends_more) {
  CoProcess command({"query", "--jobs", "3", "--from-stage", "exact"});
  const std::string circle = R"({"type":"circle","center":[0,0],"radius":5})";
  for (int first = 1, count = 1; count <= 64; first += count, count *= 4) {
    std::string burst;
    for (int id = first; id < first + count; ++id) {
      burst += intersect_query(circle, R"({"type":"path","d":"M3 0V9"})",
                               R"("id":)" + std::to_string(id) + ",") +
               "\n";
    }
    command.send(burst);
    for (int id = first; id < first + count; ++id) {
      BOOST_TEST(
          command.receive_line().starts_with(R"({"id":)" + std::to_string(id) + ",\"points"));
    }
  }
  BOOST_TEST(command.finish().status == 0);
}

BOOST_AUTO_TEST_CASE(a_write_error_stops_them_all) {
  const CommandResult result = run_command({"query", "--jobs", "4"}, queries(300), "/dev/full");
  BOOST_TEST(result.status == 2);
  CHECK_CONTAINS(result.err, "cannot write standard output: No space left");
}

BOOST_AUTO_TEST_CASE(reports_on_drawings_do_not_depend_on_them) {
  const ScratchDirectory scratch;
  const std::string a = scratch.write("a.svg", drawing(2, 36));
  const std::string b = scratch.write("b.svg", drawing(3, 16));
  CHECK_CONTAINS(same_for_any_jobs({"intersect", a, b}).out, "39 shapes against 19");
  CHECK_CONTAINS(same_for_any_jobs({"intersect", a, "--json"}).out, R"("self":[{"a":)");

  for (const std::string jobs : {"1", "4"}) {
    BOOST_TEST(run_command({"intersect", a, "-j", jobs, "--plot", scratch.path(jobs)}).status == 0);
  }
  BOOST_CHECK(scratch.read("1") == scratch.read("4"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
