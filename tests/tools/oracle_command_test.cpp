#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <csignal>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "formats/json/json_scanner.hpp"
#include "formats/oracle/corpus.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {
namespace {

using Words = std::vector<std::string>;

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

Words lines_of(const std::string& text) {
  Words lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

CommandResult audit(Words options, const Words& library) {
  options.insert(options.begin(), "audit");
  options.emplace_back("--");
  options.insert(options.end(), library.begin(), library.end());
  return run_command(options);
}

CommandResult audit_planted(const std::string& fault, Words options = {}) {
  options.insert(options.end(), {"--family", "random", "--count", "16"});
  return audit(options, {PLANTED_LIBRARY, fault});
}

CommandResult replay(const std::string& corpus, const std::string& fault, Words options = {}) {
  options.insert(options.end(), {"--replay", corpus});
  return audit(options, {PLANTED_LIBRARY, fault});
}

/// The last row of the table, after its name: cases, unsupported, agreed, then each fault.
Words totals(const CommandResult& result) {
  std::istringstream row(lines_of(result.out.substr(result.out.find("\nall ") + 4))[0]);
  return {std::istream_iterator<std::string>(row), {}};
}

void expect_refusal(const CommandResult& result, std::string_view message) {
  BOOST_TEST(result.status == 2);
  BOOST_TEST(has(result.err, message), result.err << " lacks " << message);
}

constexpr const char* root_claim = R"({"id":7,"op":"roots","coefficients":[-1,2],"claim":)";

}  // namespace

BOOST_AUTO_TEST_SUITE(check_command)

BOOST_AUTO_TEST_CASE(gives_a_verdict_for_each_line_before_it_reads_the_next) {
  CoProcess check({"check", "--tolerance", "0.0001"});
  check.send(std::string(root_claim) + R"({"roots":[{"x":0.5}]}})" + "\r\n");
  BOOST_TEST(check.receive_line() ==
             R"({"id":7,"verdict":"agrees","faults":[],"max_error":0,"max_ulps":0,)"
             R"("fragile":false,"tolerance":0.0001})");
  check.send(std::string(root_claim) + R"({"roots":[0.5009765625]},"tolerance":0})" + "\n");
  BOOST_TEST(
      has(check.receive_line(),
          R"("verdict":"disagrees","faults":[{"kind":"inaccurate","fragile":false,"index":0,)"
          R"("claimed":{"x":0.5009765625},"truth":{"x":0.5},"error":0.0009765625,)"
          R"("ulps":8796093022208}])"));
  BOOST_TEST(check.finish().status == 1);
}

BOOST_AUTO_TEST_CASE(a_fragile_fault_fails_only_a_strict_run) {
  const std::string line = R"({"op":"intersect","a":{"type":"circle","center":[0,1],"radius":1},)"
                           R"("b":{"type":"line","points":[[0,0],[1,0]]},"claim":{"points":[]}})";
  const CommandResult lenient = run_command({"check"}, line);
  BOOST_TEST(lenient.status == 0);
  BOOST_TEST(has(lenient.out, R"("disagrees","faults":[{"kind":"missed","fragile":true)"));
  BOOST_TEST(run_command({"check", "--strict"}, line).status == 1);
}

BOOST_AUTO_TEST_CASE(a_bad_line_is_refused_by_field_and_the_run_goes_on) {
  const std::string nearest =
      R"({"op":"nearest","a":{"type":"path","d":"M0 0H1"},"point":[0,1],"claim":{"points":)";
  const CommandResult result =
      run_command({"check"}, nearest + R"([{"s":0,"a_piece":1}]}})" + "\n" + nearest + "[{}]}}\n" +
                                 root_claim + "null}\n" + nearest + R"([{"s":0}]}})");
  expect_refusal(result, "refused 3 of 4 claims, first at line 1: claim.points[0].a_piece");
  const Words answers = lines_of(result.out);
  BOOST_TEST_REQUIRE(answers.size() == 4U);
  BOOST_TEST(has(answers[1], "line 2: claim.points[0]: a point needs"));
  BOOST_TEST(answers[2].starts_with(R"({"id":7,"error":)"));
  BOOST_TEST(has(answers[3], R"("agrees")"));
}

BOOST_AUTO_TEST_CASE(polygons_are_plain_lists_of_points) {
  const std::string frame =
      R"({"op":"boolean","operation":"difference",)"
      R"("a":[[0,0],[9,0],[9,9],[0,9]],"b":[[[1,1],["5/2",1],[1,3],[1,1]],[]])";
  BOOST_TEST(has(run_command({"query"}, frame + '}').out, R"("area":79.5,"faces":1,"holes":1)"));
  const auto verdict = [&](const std::string& claim) {
    return run_command({"check"}, frame + R"(,"claim":)" + claim + '}');
  };
  const std::string outer = "[[0,0],[9,0],[9,9],[0,9]]";
  const std::string same_way = '[' + outer + ",[[1,1],[2.5,1],[1,3]]]";
  BOOST_TEST(verdict('[' + outer + ",[[1,1],[1,3],[2.5,1]]]").status == 0);
  BOOST_TEST(verdict(R"({"fill_rule":"evenodd","rings":)" + same_way + '}').status == 0);
  BOOST_TEST(has(verdict(same_way).out, R"("wrong_area":1.5})"));
  BOOST_TEST(has(verdict(outer).out, R"("wrong_area":1.5})"));
  BOOST_TEST(has(verdict("[]").out, R"("wrong_area":79.5})"));
  expect_refusal(verdict("[0,0,9,0]"), "claim[0]: expected an array of 2 coordinates");
  expect_refusal(verdict('[' + outer + ",[[1,1],[2]]]"), "claim[1][1]: expected 2 coordinates");
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_AUTO_TEST_SUITE(audit_command)

BOOST_AUTO_TEST_CASE(shards_divide_the_cases_of_a_seed) {
  const Words whole = lines_of(run_command({"generate", "--count", "50", "--seed", "3"}).out);
  BOOST_TEST_REQUIRE(whole.size() == 50U);
  std::multiset<std::string> parts;
  for (const char* shard : {"1/3", "2/3", "3/3"}) {
    const auto part = run_command({"generate", "--count", "50", "--seed", "3", "--shard", shard});
    for (const std::string& line : lines_of(part.out)) parts.insert(line);
  }
  BOOST_TEST((parts == std::multiset(whole.begin(), whole.end())));
  const auto curve_of = [](const std::string& line) { return formats::scan_for_member(line, "a"); };
  BOOST_TEST(curve_of(run_command({"generate", "--count", "1"}).out) != curve_of(whole[0]));
  BOOST_TEST(run_command({"generate", "--count", "1", "--seed", "3", "--family", "flat"}).out ==
             whole[3] + '\n');
}

BOOST_AUTO_TEST_CASE(truecurve_itself_has_no_fault) {
  const auto itself = [](const Words& options) {
    const CommandResult result = audit(options, {TRUECURVE_COMMAND, "query"});
    BOOST_TEST(result.status == 0, result.out << result.err);
    return totals(result);
  };
  BOOST_TEST(itself({"--strict", "--count", "180"}) == (Words{"180", "-", "180"}));
  BOOST_TEST(itself({"--strict", "--count", "30", "--family", "extreme,clustered_roots"}) ==
             (Words{"30", "-", "30"}));
  BOOST_TEST(itself({"--strict", "--count", "28", "--op", "offset,stroke", "--tolerance",
                     "0.01"}) == (Words{"28", "-", "28"}));
  const ScratchDirectory scratch;
  const std::string drawing = scratch.write(
      "a.svg", R"(<svg><circle r="5"/><path d="M1 1C9 9-3 9 4 1Z"/><path d="M90 0H99"/></svg>)");
  // Three pairs of pieces, one cubic, and four operations on the two closed shapes.
  BOOST_TEST(itself({"--strict", "--drawing", drawing}) == (Words{"8", "-", "8"}));
  BOOST_TEST(itself({"--strict", "--drawing", drawing, "--op", "offset,stroke", "--tolerance",
                     "0.001"}) == (Words{"20", "-", "20"}));
}

BOOST_AUTO_TEST_CASE(each_planted_fault_is_caught_and_named_and_the_run_goes_on) {
  const Words expected = totals(audit_planted("miss"));
  BOOST_TEST_REQUIRE(expected.size() == 4U);
  BOOST_TEST(std::stoi(expected[2]) + std::stoi(expected[3]) == 16);
  for (const auto& [fault, name] :
       {std::pair("miss", "missed"), std::pair("duplicate", "duplicate"),
        std::pair("false_hit", "spurious"), std::pair("crash", "crash"), std::pair("hang", "hang"),
        std::pair("garbled", "garbled"), std::pair("wrong_id", "garbled"),
        std::pair("error", "error")}) {
    const bool hangs = std::string_view(fault) == "hang";
    const CommandResult result =
        audit_planted(fault, {"--keep", "1", "--timeout", hangs ? "1" : "60"});
    BOOST_TEST(result.status == 1);
    BOOST_TEST(result.out.starts_with(std::string("intersect: ") + name + ", in "), result.out);
    BOOST_TEST(totals(result) == expected);
  }
  const CommandResult unsupported = audit_planted("unsupported");
  BOOST_TEST(unsupported.status == 0);
  BOOST_TEST(totals(unsupported) == (Words{"16", expected[3], expected[2]}));
}

BOOST_AUTO_TEST_CASE(a_failure_is_shrunk_and_kept_as_a_regression) {
  const ScratchDirectory scratch;
  const std::string corpus = scratch.path("corpus.jsonl");
  BOOST_TEST(audit_planted("miss", {"--corpus", corpus, "--keep", "2"}).status == 1);
  const std::string first = scratch.read("corpus.jsonl");
  BOOST_TEST_REQUIRE(lines_of(first).size() == 2U);
  for (const std::string& line : lines_of(first)) {
    // A cubic as generated takes over 170 bytes.
    BOOST_TEST(formats::scan_for_member(line, "a").size() < 75U, line);
    const std::string truth(formats::scan_for_member(line, "expect"));
    BOOST_TEST(has(run_command({"query"}, line).out, truth.substr(1, truth.size() - 2)));
  }
  BOOST_TEST(has(audit_planted("miss", {"--corpus", corpus, "--keep", "2"}).out, "Added 0 cases"));
  BOOST_TEST(scratch.read("corpus.jsonl") == first);

  BOOST_TEST(replay(corpus, "miss").status == 1);
  BOOST_TEST(replay(corpus, "miss", {"--accept"}).status == 0);
  BOOST_TEST(replay(corpus, "miss").status == 0);
  BOOST_TEST(replay(corpus, "duplicate").status == 1);
  BOOST_TEST(has(replay(corpus, "none").out, "A known fault is gone from 2 cases"));
  BOOST_TEST(replay(corpus, "none", {"--accept"}).status == 0);
  BOOST_TEST(scratch.read("corpus.jsonl") == first);
}

BOOST_AUTO_TEST_CASE(a_boolean_of_many_pieces_is_shrunk_to_a_few) {
  const auto wavy_row = [](int top) {
    std::string data;
    for (int left = 0; left < 600; left += 100) {
      data += 'M' + std::to_string(left) + ' ' + std::to_string(top);
      for (int wave = 0; wave < 24; ++wave) data += "q1.25 -2.5 3.125 0";
      data += "v30h-75z";
    }
    return R"(<path d=")" + data + R"("/>)";
  };
  const ScratchDirectory scratch;
  const std::string drawing =
      scratch.write("a.svg", "<svg>" + wavy_row(0) + wavy_row(20) + "</svg>");
  BOOST_TEST(audit({"--drawing", drawing, "--op", "boolean", "--count", "1", "--corpus",
                    scratch.path("c")},
                   {PLANTED_LIBRARY, "only_a"})
                 .status == 1);
  const std::string line = scratch.read("c");
  for (const char* name : {"a", "b"}) {
    const std::string_view operand = formats::scan_for_member(line, name);
    BOOST_TEST(std::ranges::count_if(operand, [](char c) { return c == 'L' || c == 'Q'; }) == 2,
               operand);
  }
  BOOST_TEST(line.size() < 700U);
}

BOOST_AUTO_TEST_CASE(a_wrong_join_is_shrunk_drawn_and_kept_with_its_style) {
  for (const std::string family : {"offset_polygons", "polylines"}) {
    const ScratchDirectory scratch;
    const std::string corpus = scratch.path("c");
    const CommandResult result = audit({"--family", family, "--count", "3", "--keep", "1",
                                        "--corpus", corpus, "--report", scratch.path("page")},
                                       {PLANTED_LIBRARY, "always_miter"});
    BOOST_TEST(result.status == 1);
    BOOST_TEST(has(result.out, "past the true boundary"), result.out);
    BOOST_TEST(has(scratch.read("page"), "At the fault"));
    const std::string line = lines_of(scratch.read("c")).at(0);
    BOOST_TEST(std::ranges::count(formats::scan_for_member(line, "a"), 'L') <= 3, line);
    BOOST_TEST(run_command({"check"}, line).status == 1);
    const std::string truth(formats::scan_for_member(line, "expect"));
    BOOST_TEST(has(run_command({"query"}, line).out, truth.substr(1, truth.size() - 2)));
    BOOST_TEST(replay(corpus, "always_miter").status == 1);
    BOOST_TEST(replay(corpus, "none").status == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_released_seed_keeps_its_cases) {
  // New families must not change the cases that are run by default.
  BOOST_TEST(formats::corpus_id(run_command({"generate", "--count", "90"}).out) ==
             "5e72836f0b6d522a");
}

BOOST_AUTO_TEST_CASE(an_interrupted_run_keeps_the_failure_that_it_was_shrinking) {
  const ScratchDirectory scratch;
  const CommandResult result =
      audit({"--family", "random", "--corpus", scratch.path("c"), "--junit", scratch.path("j")},
            {PLANTED_LIBRARY, "interrupt", "30"});
  BOOST_TEST(result.status == 128 + SIGINT);
  BOOST_TEST(has(result.out, "Interrupted after"));
  BOOST_TEST(has(scratch.read("j"), R"(errors="1")"));
  BOOST_TEST(scratch.entry_count() == 2);
  BOOST_TEST(totals(replay(scratch.path("c"), "miss")) == (Words{"1", "-", "-", "1"}));
}

BOOST_AUTO_TEST_CASE(a_dash_is_a_standard_stream_for_all_but_a_corpus_that_would_change) {
  const CommandResult result =
      run_command({"audit", "--replay", "-", "--junit", "-", "--", TRUECURVE_COMMAND, "query"},
                  R"({"op":"roots","coefficients":[-4,0,1]})");
  BOOST_TEST(result.status == 0);
  BOOST_TEST(result.out.starts_with("<?xml"));
  BOOST_TEST(!has(result.out, "1 agreed"));
  BOOST_TEST(has(result.err, "1 agreed"));
  BOOST_TEST(has(replay("-", "none", {"--accept"}).err, "must be a file"));
  BOOST_TEST(has(audit({"--corpus", "-"}, {PLANTED_LIBRARY, "none"}).err, "must be a file"));
  BOOST_TEST(has(replay(CORPUS_V1, "none", {"--junit", "-", "--report", "-"}).err, "only one"));
}

BOOST_AUTO_TEST_CASE(a_corpus_of_format_1_still_opens_and_a_later_one_is_refused) {
  const CommandResult result =
      audit({"--strict", "--replay", CORPUS_V1}, {TRUECURVE_COMMAND, "query"});
  BOOST_TEST(result.status == 0);
  BOOST_TEST(totals(result) == (Words{"5", "-", "5"}));
  BOOST_TEST(has(result.out, "A known fault is gone from 5 cases"));

  const ScratchDirectory scratch;
  const std::string later = "\n{\"version\":2}\n";
  const std::string path = scratch.write("later", later);
  const std::string message = path + ": line 2: version: format 2 needs a later truecurve";
  expect_refusal(replay(path, "none"), message);
  expect_refusal(audit_planted("miss", {"--corpus", path}), message);
  BOOST_TEST(scratch.read("later") == later);
}

BOOST_AUTO_TEST_CASE(what_a_library_writes_stays_text_in_the_reports) {
  const ScratchDirectory scratch;
  for (const char* fault : {"garbled", "crash"}) {
    audit({"--family", "random", "--count", "16", "--keep", "1", "--report", scratch.path("page"),
           "--junit", scratch.path("xml")},
          {PLANTED_LIBRARY, fault, "0", "<script>$(exit 9);"});
    BOOST_TEST(has(scratch.read("page"), "&#60;script&#62;alert(1)"));
    BOOST_TEST(has(scratch.read("page"), "<figure><svg"));
    BOOST_TEST(has(scratch.read("xml"), R"(tests="2" failures="2" errors="0" skipped="0")"));
    for (const std::string& report : {scratch.read("page"), scratch.read("xml")}) {
      BOOST_TEST(has(report, "&#60;script&#62;$(exit 9);"));
      BOOST_TEST(!has(report, "<script"));
      BOOST_TEST(report.find_first_of("\x01\xff") == std::string::npos);
    }
  }
}

BOOST_AUTO_TEST_CASE(bad_usage_is_refused_before_any_case_runs) {
  const ScratchDirectory scratch;
  const std::string empty = scratch.write("empty", "");
  expect_refusal(audit({}, {scratch.path("absent")}), "cannot start");
  expect_refusal(audit_planted("none", {"--shard", "0/2"}), "--shard: expected I/N");
  expect_refusal(audit_planted("none", {"--family", "tangents"}), "--family: expected one of");
  expect_refusal(audit_planted("none", {"--tolerance", "nan"}), "--tolerance: expected");
  expect_refusal(audit_planted("none", {"--op", "roots"}), "there is no case to run");
  expect_refusal(audit_planted("none", {"--accept"}), "--accept: it needs");
  expect_refusal(audit_planted("none", {"--report", scratch.path("no/page")}), "cannot write");
  expect_refusal(replay(empty, "none", {"--junit", empty}), "another use for");
  expect_refusal(replay(empty, "none"), "is empty");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
