// A co-process that answers as truecurve does, but for the fault that its argument names. That
// strikes only where there are two or more points.
#include <unistd.h>

#include <csignal>
#include <iostream>
#include <map>
#include <string>

#include "formats/json/json_scanner.hpp"
#include "formats/json/query.hpp"

namespace {

constexpr const char* markup = "</dd><script>alert(1)</script>]]>&\x01\xff";

std::string planted(const std::string& fault, const std::string& answer) {
  const std::string points(truecurve::formats::scan_for_member(answer, "points"));
  const std::size_t comma = points.find("},{");
  if (comma == std::string::npos) return answer;
  if (fault == "crash") {
    std::cerr << markup << '\n';
    std::raise(SIGKILL);
  }
  if (fault == "interrupt") ::kill(::getppid(), SIGINT);
  while (fault == "hang" || fault == "interrupt") ::pause();
  const std::map<std::string, std::string> answers{
      {"miss", R"({"points":[)" + points.substr(comma + 2) + '}'},
      {"duplicate", R"({"points":)" + points.substr(0, comma + 2) + points.substr(1) + '}'},
      {"false_hit", R"({"points":[{"x":-5000,"y":0},)" + points.substr(1) + '}'},
      {"garbled", markup},
      {"wrong_id", R"({"id":-1,"points":)" + points + '}'},
      {"error", R"({"error":{"message":"no"}})"},
      {"unsupported", R"({"unsupported":true})"}};
  return answers.contains(fault) ? answers.at(fault) : answer;
}

/// The query that is answered instead: a boolean may lose its second operand, and a join be mitred.
std::string misread(const std::string& fault, std::string query) {
  using truecurve::formats::scan_for_member;
  if (fault == "only_a")
    return R"({"op":"simplify","a":)" + std::string(scan_for_member(query, "a")) + '}';
  const std::string_view join = scan_for_member(query, "join");
  if (fault == "always_miter" && !join.empty())
    query.replace(static_cast<std::size_t>(join.data() - query.data()), join.size(), R"("miter")");
  return query;
}

}  // namespace

// With a second argument N, it waits for the Nth query, and misses points until then.
int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  int delay = argc > 2 ? std::stoi(argv[2]) : 0;
  for (std::string line; std::getline(std::cin, line);) {
    const std::string answer = truecurve::formats::answer_query(misread(argv[1], line), 1).json;
    std::cout << planted(--delay > 0 ? "miss" : argv[1], answer) << '\n' << std::flush;
  }
}
