// The summary for a terminal.
#include <fmt/format.h>

#include <algorithm>

#include "formats/text/strings.hpp"
#include "tools/oracle/results.hpp"

namespace truecurve::tools {
namespace {

std::string aligned(const TextTable& table) {
  std::vector<std::size_t> widths(table[0].size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const auto& row : table) {
    std::string line = fmt::format("{:<{}}", row[0], widths[0]);
    for (std::size_t i = 1; i < row.size(); ++i) line += fmt::format("  {:>{}}", row[i], widths[i]);
    if (!formats::trim(line).empty()) text += line + '\n';
  }
  return text;
}

std::string last_complaints(std::string_view complaints) {
  std::vector<std::string> lines;
  while (!complaints.empty()) {
    const std::string_view line = complaints.substr(0, complaints.find('\n'));
    if (!formats::trim(line).empty()) lines.push_back(formats::printable(formats::trim(line)));
    complaints.remove_prefix(std::min(line.size() + 1, complaints.size()));
  }
  constexpr std::size_t most_lines = 12;
  std::string text;
  for (std::size_t i = lines.size() - std::min(lines.size(), most_lines); i < lines.size(); ++i) {
    text += "    | " + lines[i] + '\n';
  }
  return text;
}

}  // namespace

std::string text_report(const AuditResults& results) {
  std::string text;
  for (const auto& [key, group] : results.groups) {
    const auto shown = std::ranges::find_if(group.kept, &Failure::fails_run);
    if (shown == group.kept.end()) continue;
    text += fmt::format("{}, in {}\n  {}: {}\n{}  {}\n\n", title_of(key),
                        formats::counted(group.cases, "case", "cases"), shown->test.id,
                        explain(*shown), last_complaints(shown->outcome.complaints),
                        formats::printable(shown->outcome.asked));
  }
  return text + aligned(family_table(results)) + '\n' + conclusion(results) + '\n';
}

}  // namespace truecurve::tools
