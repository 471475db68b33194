// A test for each family, and one for each failure that was kept.
#include <fmt/format.h>

#include "formats/svg/text.hpp"
#include "tools/oracle/results.hpp"

namespace truecurve::tools {

std::string junit_report(const AuditResults& results) {
  using formats::svg::escape_xml;
  std::string tests;
  std::map<std::string_view, std::size_t> counts;
  // `result` is the name of the element that tells how it went; empty for a pass.
  const auto add_test = [&](std::string_view family, std::string_view name, std::string_view result,
                            std::string_view message, std::string_view detail = {}) {
    ++counts["all"];
    ++counts[result];
    tests += fmt::format(R"(<testcase classname="audit.{}" name="{}">)", escape_xml(family),
                         escape_xml(name));
    if (!result.empty()) {
      tests += fmt::format(R"(<{0} message="{1}">{2}</{0}>)", result, escape_xml(message),
                           escape_xml(detail));
    }
    tests += "</testcase>\n";
  };
  for (const FamilyTally& family : results.families) {
    if (family.unsupported == family.cases) {
      add_test(family.name, "all cases", "skipped", "unsupported");
    } else {
      add_test(family.name, "all cases", family.failing > 0 ? "failure" : "",
               fmt::format("{} of {} fail", family.failing, family.cases - family.unsupported));
    }
  }
  for (const auto& [key, group] : results.groups) {
    for (const Failure& failure : group.kept) {
      add_test(failure.test.family, fmt::format("{}, {}", failure.test.id, title_of(key)),
               failure.fails_run ? "failure" : "skipped", explain(failure), failure.outcome.asked);
    }
  }
  if (results.interrupted) add_test("run", "completes", "error", conclusion(results));
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\">\n"
      "{}</testsuite>\n</testsuites>\n",
      escape_xml("truecurve audit: " + results.command), counts["all"], counts["failure"],
      counts["error"], counts["skipped"], tests);
}

}  // namespace truecurve::tools
