#include "tools/oracle/library.hpp"

#include <array>
#include <set>
#include <utility>

#include "formats/json/json_scanner.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::tools {
namespace {

template <class Compute>
auto blaming_the_case(const Compute& compute) {
  try {
    return compute();
  } catch (const Error& error) {
    throw Library::BadCase(error);
  }
}

}  // namespace

Library::Library(std::vector<std::string> command, CoProcess::Seconds timeout)
    : command_(std::move(command)), timeout_(timeout) {}

CoProcess::Response Library::ask(const std::string& query) {
  const std::string line = formats::with_id(query, std::to_string(++asked_));
  if (process_) return process_->ask(line, timeout_);
  const auto start = std::chrono::steady_clock::now();
  process_ = std::make_unique<CoProcess>(command_);
  CoProcess::Response response = process_->ask(line, timeout_ + start_up_);
  if (asked_ == 1) {  // The first start shows how long later ones need.
    const CoProcess::Seconds taken = std::chrono::steady_clock::now() - start;
    start_up_ = response.kind == CoProcess::Response::Kind::hang ? taken * 0 : taken * 3;
  }
  return response;
}

/// Throws if the answer is garbled.
void Library::read_answer(Outcome& outcome) const {
  const formats::JsonDocument document(outcome.answer);
  const formats::JsonValue answer = document.root();
  if (const auto id = answer.find("id"); id && id->number() != static_cast<double>(asked_)) {
    id->refuse(ErrorCode::invalid_argument, "expected " + std::to_string(asked_));
  }
  if (formats::scan_for_member(outcome.answer, "unsupported") == "true") {
    outcome.unsupported = true;
  } else if (answer.find("error")) {
    outcome.findings = {{.kind = "error"}};
    outcome.trouble = "it answered with an error: " +
                      formats::printable(formats::scan_for_member(outcome.answer, "error"));
  } else {
    outcome.reply = read_reply(answer, outcome.problem, formats::NumberMode::exact);
  }
}

Outcome Library::examine(const formats::AuditCase& test) {
  Outcome outcome{.problem = blaming_the_case([&] {
                    const formats::JsonDocument query(test.query);
                    return read_problem(query.root(), formats::NumberMode::exact);
                  })};
  outcome.asked = test.query;
  if (takes_tolerance(outcome.problem.op)) {
    outcome.asked = formats::with_tolerance(test.query, blaming_the_case([&] {
                                              return tolerance_of(outcome.problem, test.tolerances);
                                            }));
  }
  const auto give_up = [&](const char* kind, const std::string& trouble) {
    outcome.findings = {{.kind = kind}};
    outcome.trouble = trouble;
    outcome.complaints = process_->complaints();
    process_.reset();  // Even after a garbled line: it may have more to say, and be out of step.
    return outcome;
  };
  CoProcess::Response response = ask(outcome.asked);
  if (response.kind != CoProcess::Response::Kind::line) {
    constexpr std::array names{"", "crash", "hang", "garbled"};
    return give_up(names.at(static_cast<std::size_t>(response.kind)), response.text);
  }
  outcome.answer = std::move(response.text);
  try {
    read_answer(outcome);
  } catch (const Error& error) {
    return give_up("garbled", std::string("its answer cannot be read: ") + error.what());
  }
  has_answered_ = true;
  if (!outcome.reply) return outcome;

  const formats::Reply& reply = *outcome.reply;
  outcome.verdict =
      blaming_the_case([&] { return judge(outcome.problem, reply, test.tolerances); });
  std::set<Finding> findings;
  for (const Fault& fault : outcome.verdict.faults) {
    findings.insert({fault.fragile, name_of(fault.kind)});
  }
  outcome.findings.assign(findings.begin(), findings.end());
  return outcome;
}

void Library::finish() {
  if (process_) process_->finish();
  process_.reset();
}

}  // namespace truecurve::tools
