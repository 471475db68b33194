#include "tools/oracle/audit.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <utility>

#include <fmt/ranges.h>
#include "formats/files/output_file.hpp"
#include "formats/text/strings.hpp"
#include "tools/oracle/audit_progress.hpp"
#include "tools/oracle/shrink.hpp"

namespace truecurve::tools {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_flag(std::string_view flag, const std::string& cause) {
  throw Error(ErrorCode::invalid_argument, fmt::format("{}: {}", flag, cause));
}

void check_audit_flags(const AuditArguments& arguments) {
  if (arguments.accept && arguments.corpus.empty() && arguments.selection.replay.empty()) {
    refuse_flag("--accept", "it needs --corpus or --replay");
  }
  if (arguments.corpus == "-" || (arguments.accept && arguments.selection.replay == "-"))
    refuse_flag(arguments.corpus == "-" ? "--corpus" : "--accept",
                "a corpus to change must be a file");
  if (arguments.junit == "-" && arguments.report == "-")
    refuse_flag("--report", "only one report can go to standard output");
}

/// Refuses now what would otherwise fail, or overwrite an input, only after a long run.
void check_audit_files(const AuditArguments& arguments) {
  const auto resolved = [](const std::string& path) {
    std::error_code ignored;
    return path.empty() ? fs::path() : fs::weakly_canonical(fs::absolute(path), ignored);
  };
  std::vector<fs::path> taken{resolved(arguments.selection.replay)};
  for (const auto* paths : {&arguments.selection.drawings, &arguments.command}) {
    for (const std::string& path : *paths) taken.push_back(resolved(path));
  }
  for (const auto& [flag, path] :
       {std::pair("--corpus", arguments.corpus), std::pair("--junit", arguments.junit),
        std::pair("--report", arguments.report)}) {
    if (path.empty() || path == "-") continue;
    const fs::path file = resolved(path);
    std::error_code ignored;
    const fs::path place = fs::exists(path, ignored) ? fs::path(path) : file.parent_path() / ".";
    if (fs::is_directory(path, ignored)) refuse_flag(flag, path + " is a folder");
    if (::access(place.c_str(), W_OK) != 0) {
      refuse_flag(flag,
                  fmt::format("cannot write {}: {}", path, std::generic_category().message(errno)));
    }
    if (!file.empty() && std::ranges::count(taken, file) > 0) {
      refuse_flag(flag, "this run has another use for " + path);
    }
    taken.push_back(file);
  }
}

std::string settings_of(const AuditArguments& arguments) {
  const Selection& selection = arguments.selection;
  std::string text = fmt::format("Seed {}", selection.seed);
  if (!selection.drawings.empty())
    text = fmt::format("From {}", fmt::join(selection.drawings, ", "));
  if (!selection.replay.empty()) text = "From " + selection.replay;
  if (selection.shards > 1) text += fmt::format(", shard {}/{}", selection.shard, selection.shards);
  if (!selection.replay.empty()) return text + '.';
  const CheckOptions& options = arguments.standard.tolerances;
  if (options.tolerance) return fmt::format("{}, tolerance {}.", text, *options.tolerance);
  return fmt::format("{}, tolerance {} of each case's size.", text, options.relative_tolerance);
}

class Audit {
 public:
  explicit Audit(const AuditArguments& arguments)
      : arguments_(&arguments),
        library_(arguments.command, CoProcess::Seconds(arguments.timeout_seconds)),
        results_{fmt::format("{}", fmt::join(arguments.command, " ")), settings_of(arguments)} {}

  void run(const CaseSource& cases) {
    AuditProgress progress(cases.size);
    for (std::size_t index = 0; index < cases.size; ++index) {
      progress.update(index, results_.with_plain);
      const formats::AuditCase test = cases.at(index);
      try {
        const Outcome outcome = library_.examine(test);
        if (index == 0 && !library_.has_answered()) {
          progress.say(fmt::format(
              "the first case failed: {}. The program must write one line of JSON for each line "
              "that it reads, and flush it",
              formats::printable(outcome.trouble)));
        }
        take(test, outcome);
      } catch (const Library::BadCase& error) {
        throw Error(error.code(), fmt::format("case {}: {}", test.id, error.what()));
      }
    }
    library_.finish();
  }

  /// Writes the reports, and returns the exit status.
  int conclude(bool interrupted) {
    results_.interrupted = interrupted;
    if (arguments_->accept && is_replay())
      formats::record_known(arguments_->selection.replay, known_);
    for (auto& [key, group] : results_.groups) {
      std::ranges::stable_sort(group.kept, {},
                               [](const Failure& f) { return f.test.query.size(); });
    }
    if (!arguments_->junit.empty())
      formats::replace_file(arguments_->junit, junit_report(results_));
    if (!arguments_->report.empty())
      formats::replace_file(arguments_->report, html_report(results_));
    if (arguments_->junit == "-" || arguments_->report == "-") {
      fmt::print(stderr, "{}{}", text_report(results_), notes());
    } else {
      formats::write_standard_output(text_report(results_) + notes());
    }
    const FamilyTally total = results_.total();
    if (total.cases > 0 && total.unsupported == total.cases && !interrupted &&
        arguments_->selection.shards == 1) {
      throw Error(ErrorCode::invalid_argument, "nothing was checked: every case was unsupported");
    }
    return total.failing > 0 && !arguments_->accept ? exit_disagreed : 0;
  }

 private:
  [[nodiscard]] bool is_replay() const { return !arguments_->selection.replay.empty(); }

  /// The faults that fail a run unless they are known.
  [[nodiscard]] std::vector<std::string> counted_kinds(const Outcome& outcome) const {
    std::vector<std::string> kinds;
    for (const auto& [fragile, kind] : outcome.findings) {
      if (arguments_->standard.counts(fragile) && std::ranges::count(kinds, kind) == 0) {
        kinds.push_back(kind);
      }
    }
    return kinds;
  }

  FamilyTally& tally_of(const std::string& family) {
    const auto found = std::ranges::find(results_.families, family, &FamilyTally::name);
    return found != results_.families.end() ? *found
                                            : results_.families.emplace_back(FamilyTally{family});
  }

  void take(const formats::AuditCase& test, const Outcome& outcome) {
    FamilyTally& tally = tally_of(test.family);
    ++tally.cases;
    if (outcome.unsupported) {
      ++tally.unsupported;
      return;
    }
    const auto fails_run = [&](const Finding& finding) {
      return arguments_->standard.counts(finding.fragile) &&
             std::ranges::count(test.known, finding.kind) == 0;
    };
    if (is_replay()) note_known(test, outcome);
    if (outcome.findings.empty()) {
      ++tally.agreed;
      return;
    }
    ++(outcome.findings[0].fragile ? results_.with_only_fragile : results_.with_plain);
    if (std::ranges::any_of(outcome.findings, fails_run)) {
      ++tally.failing;
    } else if (!counted_kinds(outcome).empty()) {
      ++results_.with_known;
    }
    for (const Finding& finding : outcome.findings) ++tally.findings[finding];
    for (const Finding& finding : outcome.findings) {
      FailureGroup& group = results_.groups[{finding, outcome.problem.op}];
      if (++group.cases > arguments_->keep && !is_replay()) continue;
      keep(group.kept.emplace_back(Failure{test, finding, outcome, fails_run(finding)}));
    }
  }

  void note_known(const formats::AuditCase& test, const Outcome& outcome) {
    std::vector<std::string> kinds = counted_kinds(outcome);
    bool mended = false;
    for (const std::string& kind : test.known) {
      if (std::ranges::count(outcome.findings, kind, &Finding::kind) == 0) {
        mended = true;
      } else if (std::ranges::count(kinds, kind) == 0) {
        kinds.push_back(kind);  // A strict run accepted this fragile fault.
      }
    }
    if (mended) ++mended_;
    if (kinds != test.known) known_[test.query] = std::move(kinds);
  }

  /// An interruption cuts the shrinking short, but the failure is still saved.
  void keep(Failure& failure) {
    if (is_replay()) return;
    try {
      // Shrinking tells nothing about a program that fails on every query.
      if (library_.has_answered()) shrink(failure, library_);
    } catch (const Interrupted&) {
      save(failure);
      throw;
    }
    save(failure);
  }

  void save(const Failure& failure) {
    if (arguments_->corpus.empty()) return;
    formats::CorpusEntry entry{failure.test, failure.finding.kind, failure.finding.fragile};
    entry.asked = failure.outcome.asked;
    if (arguments_->accept) entry.test.known = counted_kinds(failure.outcome);
    if (failure.outcome.reply) entry.claim = failure.outcome.answer;
    // Store the tolerance as a distance, which a reader can apply without truecurve. Roots keep the
    // relative one, since each root has its own distance.
    if (failure.outcome.reply && failure.outcome.problem.op != formats::CheckedOp::roots) {
      entry.test.tolerances.tolerance = failure.outcome.verdict.tolerance;
    }
    if (formats::add_to_corpus(arguments_->corpus, entry)) ++added_;
  }

  [[nodiscard]] std::string notes() const {
    const auto cases = [](std::size_t count) { return formats::counted(count, "case", "cases"); };
    if (!arguments_->corpus.empty()) {
      return fmt::format("Added {} to {}.\n", cases(added_), arguments_->corpus);
    }
    if (arguments_->accept)
      return fmt::format("Changed what is known of {}.\n", cases(known_.size()));
    if (mended_ == 0) return {};
    return fmt::format(
        "A known fault is gone from {}. Run with --accept to keep it from returning.\n",
        cases(mended_));
  }

  const AuditArguments* arguments_;
  Library library_;
  AuditResults results_;
  std::map<std::string, std::vector<std::string>> known_;  ///< By query, where it has changed.
  std::size_t mended_ = 0;
  std::size_t added_ = 0;
};

}  // namespace

int run_audit(const AuditArguments& arguments) {
  check_audit_flags(arguments);
  check_audit_files(arguments);
  const CaseSource cases = select_cases(arguments.selection, arguments.standard.tolerances);
  if (!arguments.corpus.empty()) formats::prepare_corpus(arguments.corpus);
  catch_interruptions();
  Audit audit(arguments);
  try {
    audit.run(cases);
  } catch (const Interrupted& interrupted) {
    audit.conclude(true);
    return 128 + interrupted.signal;
  }
  return audit.conclude(false);
}

}  // namespace truecurve::tools
