// One page with no script and no outside resource.
#include <fmt/format.h>

#include "formats/json/query.hpp"
#include "formats/svg/text.hpp"
#include "formats/text/strings.hpp"
#include "tools/oracle/failure_picture.hpp"
#include "tools/oracle/results.hpp"

namespace truecurve::tools {
namespace {

using formats::svg::escape_xml;

constexpr std::string_view page_head = R"html(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>truecurve audit</title><style>
body{font:15px/1.45 system-ui,sans-serif;color:#1f2328;background:#fff;max-width:1180px;margin:2em auto;padding:0 1em}
h1 code{font-size:.65em;font-weight:400}h2{margin-top:1.6em;border-bottom:1px solid #d0d7de}
small,figcaption,dt{color:#59636e;font-size:13px;font-weight:400}
code,dd{font:12.5px/1.4 ui-monospace,monospace;overflow-wrap:anywhere}
dd{margin:0 0 .5em;padding:.3em .5em;background:#f6f8fa;max-height:9em;overflow:auto}
.wide{overflow-x:auto}table{border-collapse:collapse;font-variant-numeric:tabular-nums}
td,th{padding:.1em .6em;text-align:right}td:first-child,th:first-child{text-align:left}
tbody tr:nth-child(odd){background:#f6f8fa}tbody tr:last-child{font-weight:600}
article{display:flex;flex-wrap:wrap;gap:1em;margin:1.2em 0}article>div{flex:1 1 20em;min-width:0}
article p{margin:0 0 .5em}figure{margin:0}figure svg{display:block;border:1px solid #d0d7de}
svg *{fill:none;stroke-width:1.5;stroke-linejoin:round}.key svg{vertical-align:middle;margin-left:.8em}
.a{stroke:#0969da}.b{stroke:#bf8700;stroke-dasharray:7 3}.true{stroke:#1a7f37;stroke-width:2}
.claim{stroke:#cf222e;stroke-width:2}.window{stroke:#59636e;stroke-width:1;stroke-dasharray:3 2}
.true-area{fill:#1a7f3730}.claim-area{fill:url(#hatch)}#hatch path{stroke:#cf222e;stroke-width:1}
</style></head><body>
<svg width="0" height="0" style="position:absolute"><pattern id="hatch" width="7" height="7"
patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M3 0V7"/></pattern></svg>
)html";

constexpr std::string_view picture_key = R"(<p class="key"><small>In the pictures y points down.
<svg width="24" height="14"><path class="a" d="M0 7H24"/></svg> a
<svg width="24" height="14"><path class="b" d="M0 7H24"/></svg> b, or the query's point
<svg width="16" height="16"><circle class="true" cx="8" cy="8" r="6"/></svg> true point
<svg width="14" height="14"><path class="claim" d="M2 2l10 10m0-10L2 12"/></svg> claimed point
<svg width="24" height="14"><path class="true-area" d="M0 0H24V14H0z"/></svg> true area
<svg width="24" height="14"><path class="claim-area" d="M0 0H24V14H0z"/></svg> claimed area<br>
A fault is fragile if a change of the input within the tolerance could excuse it.</small></p>
)";

std::string html_table(const TextTable& table) {
  std::string html = R"(<div class="wide"><table><thead>)";
  for (std::size_t row = 0; row < table.size(); ++row) {
    html += row == 2 ? "</thead><tbody><tr>" : "<tr>";
    for (const std::string& cell : table[row]) {
      html += fmt::format("<{0}>{1}</{0}>", row < 2 ? "th" : "td", escape_xml(cell));
    }
    html += "</tr>\n";
  }
  return html + "</tbody></table></div>\n";
}

std::string html_listing(std::string_view label, std::string_view text, std::size_t most = 4000) {
  if (text.empty()) return {};
  std::string lines;
  for (std::string_view rest = text.substr(0, most); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    lines += (lines.empty() ? "" : "<br>") + escape_xml(formats::trim(line));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
  return fmt::format("<dt>{}</dt><dd>{}{}</dd>\n", label, lines, text.size() > most ? "…" : "");
}

std::string html_failure(const Failure& failure) {
  const Outcome& outcome = failure.outcome;
  const std::string& query = outcome.asked;
  std::string notes = failure.test.id;
  if (outcome.reply) notes += fmt::format(", tolerance {:.3g}", outcome.verdict.tolerance);
  if (std::ranges::count(failure.test.known, failure.finding.kind) > 0) notes += ", known";
  std::string sentence = explain(failure);
  if (sentence.starts_with("it") || sentence.starts_with("a")) sentence[0] -= 'a' - 'A';
  return fmt::format(
      "<article>{}<div><p>{}.<br><small>{}</small></p><dl>{}{}{}{}</dl></div></article>\n",
      failure_pictures(failure), escape_xml(sentence), escape_xml(notes),
      html_listing("Query", query, query.size()), html_listing("Its answer", outcome.answer),
      html_listing("Its standard error", outcome.complaints),
      html_listing("The true answer", formats::answer_query(query, 1).json));
}

}  // namespace

std::string html_report(const AuditResults& results) {
  std::string contents;
  std::string sections;
  int number = 0;
  for (const auto& [key, group] : results.groups) {
    if (group.kept.empty()) continue;
    const std::string cases = formats::counted(group.cases, "case", "cases");
    contents += fmt::format("<li><a href=\"#g{}\">{}</a> <small>{}</small></li>\n", ++number,
                            title_of(key), cases);
    sections += fmt::format("<h2 id=\"g{}\">{} <small>{}, {} shown</small></h2>\n", number,
                            title_of(key), cases, group.kept.size());
    for (const Failure& failure : group.kept) sections += html_failure(failure);
  }
  if (number > 0)
    contents = fmt::format("<ul style=\"columns:20em\">{}</ul>{}", contents, picture_key);
  return fmt::format(
      "{}<h1>Audit of <code>{}</code></h1>\n<p>{}<br><small>{}</small></p>\n{}{}{}</body></html>\n",
      page_head, escape_xml(results.command), escape_xml(conclusion(results)),
      escape_xml(results.settings), html_table(family_table(results)), contents, sections);
}

}  // namespace truecurve::tools
