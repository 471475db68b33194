#include "tools/oracle/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/text/strings.hpp"

namespace truecurve::tools {
namespace {

std::string place_text(const std::optional<RoundedPoint>& place, formats::CheckedOp op) {
  if (!place) return "a place too thin to hold a point of doubles";
  if (op == formats::CheckedOp::roots) return fmt::format("{:.12g}", place->x);
  return fmt::format("({:.10g}, {:.10g})", place->x, place->y);
}

std::string explain_fault(const Fault& fault, const Outcome& outcome) {
  const formats::CheckedOp op = outcome.problem.op;
  const std::string claimed = place_text(fault.claimed, op);
  const std::string truth = place_text(fault.truth, op);
  const std::string error =
      fmt::format("{:.3g} ({:.3g} ulps)", fault.error.value_or(0), fault.ulps.value_or(0));
  if (const std::optional<double> area = outcome.verdict.wrong_area) {
    return fmt::format(
        "an area of {:.3g} is wrong: it {}", *area,
        fault.kind == FaultKind::missed ? "leaves out " + truth : "fills " + claimed);
  }
  if (takes_tolerance(op)) {
    const std::string what =
        fault.kind == FaultKind::missed ? "it leaves out " + truth : "it fills " + claimed;
    if (std::isinf(fault.error.value_or(0))) return what + ", but the true result is empty";
    return fmt::format("{}, which is {:.3g} past the true boundary", what, fault.error.value_or(0));
  }
  switch (fault.kind) {
    case FaultKind::missed:
      if (fault.claimed) return fmt::format("it gives {}, but the nearest is {}", claimed, truth);
      return "it misses " + truth;
    case FaultKind::spurious:
      return fmt::format("it gives {}, which is no solution", claimed);
    case FaultKind::duplicate:
      return fmt::format("it gives {} more than once", truth);
    case FaultKind::inaccurate:
      if (!fault.claimed) return "its distance is off by " + error;
      if (fault.truth &&
          2 * std::hypot(fault.claimed->x - fault.truth->x, fault.claimed->y - fault.truth->y) <
              fault.error) {
        return fmt::format("a parameter that it gives for {} is off by a distance of {}", truth,
                           error);
      }
      return fmt::format("it gives {} for {}, an error of {}", claimed, truth, error);
    case FaultKind::overlap:
      break;
  }
  if (!fault.claimed) return "it does not report the overlap through " + truth;
  if (!fault.truth) return "it reports a false overlap through " + claimed;
  return fmt::format("an end of the overlap through {} is off by {}", truth, error);
}

}  // namespace

FamilyTally AuditResults::total() const {
  FamilyTally sum{.name = "all"};
  for (const FamilyTally& family : families) {
    sum.cases += family.cases;
    sum.unsupported += family.unsupported;
    sum.agreed += family.agreed;
    sum.failing += family.failing;
    for (const auto& [finding, count] : family.findings) sum.findings[finding] += count;
  }
  return sum;
}

TextTable family_table(const AuditResults& results) {
  const FamilyTally total = results.total();
  TextTable table{{"", "", "", ""}, {"family", "cases", "unsupported", "agreed"}};
  for (const auto& [finding, count] : total.findings) {
    table[0].emplace_back(finding.fragile ? "fragile" : "plain");
    table[1].push_back(finding.kind);
  }
  const auto cell = [](std::size_t count) { return count == 0 ? "-" : std::to_string(count); };
  const auto add_row = [&](const FamilyTally& family) {
    table.push_back(
        {family.name, cell(family.cases), cell(family.unsupported), cell(family.agreed)});
    for (const auto& [finding, all] : total.findings) {
      const auto found = family.findings.find(finding);
      table.back().push_back(cell(found == family.findings.end() ? 0 : found->second));
    }
  };
  std::ranges::for_each(results.families, add_row);
  add_row(total);
  return table;
}

std::string conclusion(const AuditResults& results) {
  const FamilyTally total = results.total();
  return fmt::format(
      "{}{}: {} unsupported, {} agreed, {} with a plain fault, {} with only fragile faults{}.",
      results.interrupted ? "Interrupted after " : "",
      formats::counted(total.cases, "case", "cases"), total.unsupported, total.agreed,
      results.with_plain, results.with_only_fragile,
      results.with_known > 0 ? fmt::format("; {} with only known faults", results.with_known) : "");
}

std::string title_of(const AuditResults::GroupKey& key) {
  return fmt::format("{}: {}{}", formats::checked_op_names.at(static_cast<std::size_t>(key.second)),
                     key.first.kind, key.first.fragile ? " (fragile)" : "");
}

const Fault* worst_fault(const Outcome& outcome, const Finding& finding) {
  const Fault* worst = nullptr;
  for (const Fault& fault : outcome.verdict.faults) {
    if (Finding{fault.fragile, name_of(fault.kind)} != finding) continue;
    if (worst == nullptr || fault.error > worst->error) worst = &fault;
  }
  return worst;
}

std::string explain(const Failure& failure) {
  const Fault* fault = worst_fault(failure.outcome, failure.finding);
  return fault != nullptr ? explain_fault(*fault, failure.outcome)
                          : formats::printable(failure.outcome.trouble.substr(0, 400));
}

}  // namespace truecurve::tools
