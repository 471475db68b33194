// The library under audit: one case in, its judged answer out.
#pragma once

#include <compare>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/oracle/corpus.hpp"
#include "formats/oracle/problem.hpp"
#include "tools/oracle/co_process.hpp"

namespace truecurve::tools {

/// A kind of fault: one of `FaultKind`, or crash, hang, garbled or error. Plain faults sort before
/// fragile ones.
struct Finding {
  bool fragile = false;
  std::string kind;

  friend auto operator<=>(const Finding&, const Finding&) = default;
};

struct Outcome {
  formats::Problem problem;
  std::string asked{};  ///< The query, with its tolerance if the operation takes one.
  bool unsupported = false;
  std::vector<Finding> findings{};  ///< Distinct, and in order.
  std::string answer{};             ///< The line that the library wrote, if any.
  /// Both are empty unless that line could be judged.
  std::optional<formats::Reply> reply{};
  Verdict verdict{};
  /// Why the answer could not be judged, and the end of the library's standard error.
  std::string trouble{};
  std::string complaints{};
};

class Library {
 public:
  Library(std::vector<std::string> command, CoProcess::Seconds timeout);

  /// Starts the program if it is not running. Throws `Error` if that fails, and `BadCase` for a
  /// query that is not valid or cannot be judged.
  Outcome examine(const formats::AuditCase& test);
  /// Whether it has ever given an answer that could be read.
  [[nodiscard]] bool has_answered() const { return has_answered_; }
  void finish();

  struct BadCase : Error {
    explicit BadCase(const Error& cause) : Error(cause) {}
  };

 private:
  CoProcess::Response ask(const std::string& query);
  void read_answer(Outcome& outcome) const;

  std::vector<std::string> command_;
  CoProcess::Seconds timeout_;
  /// The time that a newly started process gets in addition to the timeout.
  CoProcess::Seconds start_up_{5};
  std::unique_ptr<CoProcess> process_;
  std::size_t asked_ = 0;
  bool has_answered_ = false;
};

}  // namespace truecurve::tools
