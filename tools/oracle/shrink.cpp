#include "tools/oracle/shrink.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "formats/text/double_text.hpp"
#include "kernel/curves/shape.hpp"
#include "tools/oracle/operand_text.hpp"
#include "tools/oracle/simpler_queries.hpp"

namespace truecurve::tools {
namespace {

// The limit is a count of tries and not a time, so that a run can be repeated.
constexpr int budget_for_shapes = 200;
constexpr int budget_for_numbers = 200;
constexpr std::size_t most_extra_for_pieces = 600;
constexpr int cost_of_restart = 5;
constexpr int cost_of_hang = 60;

double with_digits(double value, int digits) {
  const std::string text = fmt::format("{:.{}e}", value, digits - 1);
  formats::read_double(text, value);
  return value;
}

bool has_piece_of_no_length(const Curve& curve) {
  return std::ranges::any_of(detail::subpaths_of(curve), [](const auto& pieces) {
    return std::ranges::any_of(pieces, detail::is_point);
  });
}

/// How many operands are of a kind that a library may fairly not expect: a point for a curve or for
/// a piece of a stroke, or an outline that meets itself.
std::ptrdiff_t oddities(const formats::Problem& problem) {
  return std::ranges::count_if(problem.curves, [&](const formats::CurveOperand& operand) {
    if (!operand.is_path || problem.op == formats::CheckedOp::stroke)
      return has_piece_of_no_length(operand.curve);
    if (!gives_region(problem.op)) return false;
    const SelfIntersections found = self_intersect(operand.curve);
    return !found.points.empty() || !found.overlaps.empty() || region_of(operand).empty();
  });
}

/// The error in tolerances, up to a value that leaves no doubt. Shrinking must not lower it much,
/// or every failure would end as one that only just fails.
double severity(const Outcome& outcome, const Finding& finding) {
  constexpr double beyond_doubt = 100;
  const Fault* fault = worst_fault(outcome, finding);
  if (fault == nullptr || !fault->error) return beyond_doubt;
  return std::min(beyond_doubt, *fault->error / outcome.verdict.tolerance);
}

/// An outline of many pieces takes more tries to cut down.
int extra_budget(const formats::Problem& problem) {
  if (!gives_region(problem.op)) return 0;
  std::size_t pieces = 0;
  for (const formats::CurveOperand& operand : problem.curves) pieces += count_pieces(operand);
  return static_cast<int>(std::min(2 * pieces, most_extra_for_pieces));
}

class Shrinker {
 public:
  Shrinker(Failure& failure, Library& library)
      : failure_(&failure),
        library_(&library),
        oddities_(oddities(failure.outcome.problem)),
        least_severity_(severity(failure.outcome, failure.finding) / 2),
        tried_{formats::corpus_id(failure.test.query)},
        budget_(budget_for_shapes + budget_for_numbers + extra_budget(failure.outcome.problem)) {}

  void run() {
    for (std::string before; before != failure_->test.query && budget_ > 0;) {
      before = failure_->test.query;
      simplify_shapes();
      shorten_all_numbers();
      shorten_each_number();
    }
  }

 private:
  /// The library is not asked an unfair query, so that costs no try.
  [[nodiscard]] bool is_fair(const std::string& query) const {
    try {
      const formats::JsonDocument document(query);
      return oddities(read_problem(document.root(), formats::NumberMode::exact)) <= oddities_;
    } catch (const Error&) {
      return false;
    }
  }

  bool attempt(const std::string& query) {
    if (budget_ <= 0 || !tried_.insert(formats::corpus_id(query)).second) return false;
    if (!is_fair(query)) return false;
    --budget_;
    formats::AuditCase test = failure_->test;
    test.query = query;
    try {
      return keep_if_alike(library_->examine(test), query);
    } catch (const Library::BadCase&) {
      return false;
    }
  }

  bool keep_if_alike(Outcome outcome, const std::string& query) {
    if (!outcome.trouble.empty()) {
      budget_ -= outcome.findings[0].kind == "hang" ? cost_of_hang : cost_of_restart;
    }
    if (std::ranges::count(outcome.findings, failure_->finding) == 0 ||
        (outcome.verdict.fragile && !failure_->outcome.verdict.fragile) ||
        severity(outcome, failure_->finding) < least_severity_) {
      return false;
    }
    failure_->test.query = query;
    failure_->outcome = std::move(outcome);
    return true;
  }

  void simplify_shapes() {
    const Offer offer = [this](const std::string& query) {
      return budget_ > budget_for_numbers && attempt(query);
    };
    for (bool taken = true; taken && budget_ > budget_for_numbers;) {
      // Copies, because a candidate that is taken replaces them.
      const std::string query = failure_->test.query;
      const formats::Problem problem = failure_->outcome.problem;
      taken = offer_simpler_shapes(query, problem, offer);
    }
  }

  /// Equal numbers are always changed alike, so that shared ends stay shared.
  bool attempt_numbers(const std::function<double(double)>& change) {
    const std::string query = with_each_number(failure_->test.query, change);
    return query.size() <= failure_->test.query.size() && attempt(query);
  }

  void shorten_all_numbers() {
    for (int digits = 1; digits < 16; ++digits) {
      if (attempt_numbers([digits](double value) { return with_digits(value, digits); })) return;
    }
  }

  void shorten_each_number() {
    std::vector<double> values;
    with_each_number(failure_->test.query,
                     [&](double value) { return values.emplace_back(value); });
    for (const double chosen : values) {
      for (const int digits : {0, 1, 2, 3, 4, 6, 9, 12}) {
        const double shorter = digits == 0 ? 0 : with_digits(chosen, digits);
        if (budget_ <= 0 || shorter == chosen ||
            attempt_numbers([&](double value) { return value == chosen ? shorter : value; })) {
          break;
        }
      }
    }
  }

  Failure* failure_;
  Library* library_;
  std::ptrdiff_t oddities_;
  double least_severity_;
  std::set<std::string> tried_;  ///< By `corpus_id`, as a query may be long.
  int budget_;
};

}  // namespace

void shrink(Failure& failure, Library& library) { Shrinker(failure, library).run(); }

}  // namespace truecurve::tools
