// Replays queries with known answers: see tests/cases/README.md.
#include <algorithm>
#include <bit>
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <string>

#include "formats/json/query.hpp"

namespace truecurve::formats {
namespace {

using Json = nlohmann::json;

bool matches(const Json& expected, const Json& actual);

bool matches_in_any_order(const Json& expected, Json::array_t actual) {
  for (const Json& wanted : expected) {
    const auto found =
        std::ranges::find_if(actual, [&](const Json& offered) { return matches(wanted, offered); });
    if (found == actual.end()) return false;
    actual.erase(found);
  }
  return actual.empty();
}

/// Numbers must have the same bits. An object may have more members than expected.
bool matches(const Json& expected, const Json& actual) {
  if (expected.is_number() && actual.is_number()) {
    return std::bit_cast<std::uint64_t>(expected.get<double>()) ==
           std::bit_cast<std::uint64_t>(actual.get<double>());
  }
  if (expected.is_array() && actual.is_array()) {
    return std::ranges::equal(expected, actual, matches);
  }
  if (!expected.is_object() || !actual.is_object()) return expected == actual;
  for (auto member = expected.begin(); member != expected.end(); ++member) {
    const auto found = actual.find(member.key());
    if (found == actual.end()) return false;
    const bool unordered = member.key() == "points";
    if (!(unordered ? matches_in_any_order(*member, found->get<Json::array_t>())
                    : matches(*member, *found))) {
      return false;
    }
  }
  return true;
}

/// Checks the line from each stage. False, with nothing checked, if its `op` is unknown.
bool replay(const std::string& line, std::size_t number) {
  const Json query = Json::parse(line);
  Json first;
  for (const Stage stage : {Stage::filter, Stage::interval, Stage::exact}) {
    const QueryAnswer answer = answer_query(line, number, {.kernel = {.from_stage = stage}});
    if (answer.error && answer.json.find("op: unknown value") != std::string::npos) return false;

    Json actual = Json::parse(answer.json);
    actual.erase("stage");
    Json expected = query.value("expect", Json::object());
    if (actual.contains("overlaps")) expected.emplace("overlaps", Json::array());
    if (stage == Stage::filter) first = actual;
    BOOST_CHECK_MESSAGE(!answer.error && matches(expected, actual) && matches(first, actual),
                        "from stage " << name_of(stage) << '\n'
                                      << line << '\n'
                                      << answer.json);
  }
  return true;
}

}  // namespace

BOOST_AUTO_TEST_CASE(known_answers_come_out_bit_for_bit_from_every_stage) {
  const char* const other_folder = std::getenv("TRUECURVE_CASES");
  std::size_t replayed = 0;
  std::size_t left_out = 0;
  for (const auto& entry : std::filesystem::directory_iterator(
           other_folder != nullptr ? other_folder : TRUECURVE_CASES_DIRECTORY)) {
    if (entry.path().extension() != ".jsonl") continue;
    std::ifstream file(entry.path());
    std::size_t number = 0;
    for (std::string line; std::getline(file, line);) {
      ++number;
      if (line.empty()) continue;
      BOOST_TEST_CONTEXT(entry.path().filename().string() << ':' << number) {
        ++(replay(line, number) ? replayed : left_out);
      }
    }
  }
  BOOST_TEST_MESSAGE("replayed " << replayed << " cases and left out " << left_out);
  BOOST_TEST(replayed > 0U);
  if (other_folder == nullptr) BOOST_TEST(left_out == 0U);
}

}  // namespace truecurve::formats
