#include "tools/oracle/case_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/ranges.h>
#include "formats/files/output_file.hpp"
#include "formats/json/json_writer.hpp"
#include "formats/oracle/problem.hpp"
#include "formats/text/strings.hpp"
#include "tools/generators/families.hpp"
#include "tools/oracle/drawing_cases.hpp"

namespace truecurve::tools {
namespace {

using formats::AuditCase;

constexpr std::size_t usual_count = 1000;

template <class Names>
void require_among(std::string_view flag, const std::vector<std::string>& given,
                   const Names& known) {
  for (const std::string& name : given) {
    if (std::ranges::find(known, name) != known.end()) continue;
    throw Error(ErrorCode::invalid_argument,
                fmt::format("{}: expected one of {}; found {}", flag, fmt::join(known, ", "),
                            formats::excerpt(name)));
  }
}

bool is_chosen(const std::vector<std::string>& chosen, std::string_view name) {
  return chosen.empty() || std::ranges::find(chosen, name) != chosen.end();
}

[[noreturn]] void refuse_no_cases(std::string_view cause) {
  throw Error(ErrorCode::invalid_argument, fmt::format("there is no case to run: {}", cause));
}

/// The families take turns, and a case keeps its id and its numbers whichever others are chosen.
CaseSource generated_cases(const Selection& selection, const CheckOptions& tolerances) {
  std::vector<std::string_view> names;
  std::vector<fuzz::Family> chosen;
  for (const fuzz::Family& family : fuzz::families()) {
    names.push_back(family.name);
    if (is_chosen(selection.families, family.name) && is_chosen(selection.ops, family.op) &&
        (family.use == fuzz::Use::always || !selection.families.empty() ||
         (family.use == fuzz::Use::with_its_op && !selection.ops.empty()))) {
      chosen.push_back(family);
    }
  }
  require_among("--family", selection.families, names);
  if (chosen.empty()) refuse_no_cases("no family named by --family has an operation named by --op");
  return {selection.count.value_or(usual_count),
          [chosen, tolerances, seed = selection.seed](std::size_t index) {
            const fuzz::Family& family = chosen[index % chosen.size()];
            const std::size_t turn = index / chosen.size();
            return AuditCase{fmt::format("{}-{}-{}", family.name, seed, turn),
                             std::string(family.name), draw_query(family, seed, turn), tolerances};
          }};
}

CaseSource listed_cases(std::vector<AuditCase> cases, const Selection& selection) {
  std::set<std::string> names;
  for (const AuditCase& test : cases) names.insert(test.family);
  require_among("--family", selection.families, names);
  std::erase_if(cases, [&](const AuditCase& test) {
    const formats::JsonDocument query(test.query);
    return !is_chosen(selection.families, test.family) ||
           !is_chosen(selection.ops, query.root().at("op").string());
  });
  if (cases.empty()) refuse_no_cases("none is left by --family and --op");
  const std::size_t size = std::min(cases.size(), selection.count.value_or(cases.size()));
  return {size, [all = std::move(cases)](std::size_t index) { return all[index]; }};
}

CaseSource unsharded_cases(const Selection& selection, const CheckOptions& tolerances) {
  require_among("--op", selection.ops, formats::checked_op_names);
  std::vector<AuditCase> cases;
  if (!selection.replay.empty()) {
    cases = formats::read_corpus(selection.replay, tolerances);
    if (cases.empty()) refuse_no_cases(selection.replay + " is empty");
  } else if (!selection.drawings.empty()) {
    for (const std::string& path : selection.drawings)
      add_drawing_cases(path, selection.ops, cases);
    if (cases.empty()) refuse_no_cases("no two pieces of a drawing are near each other");
    for (AuditCase& test : cases) test.tolerances = tolerances;
  } else {
    return generated_cases(selection, tolerances);
  }
  return listed_cases(std::move(cases), selection);
}

}  // namespace

CaseSource select_cases(const Selection& selection, const CheckOptions& tolerances) {
  CaseSource all = unsharded_cases(selection, tolerances);
  // Each block of `shards` consecutive cases is shared out from a hashed offset, so that no shard
  // keeps getting the same families.
  const std::size_t shards = selection.shards;
  const auto offset_in = [shards, shard = selection.shard - 1](std::size_t round) {
    return (fuzz::mixed(fuzz::mixed(0, round), 0) % shards + shard) % shards;
  };
  const std::size_t rounds = all.size / shards;
  return {offset_in(rounds) < all.size % shards ? rounds + 1 : rounds,
          [shards, offset_in, at = std::move(all.at)](std::size_t round) {
            return at(round * shards + offset_in(round));
          }};
}

void print_cases(const Selection& selection) {
  const CaseSource cases = select_cases(selection, {});
  for (std::size_t index = 0; index < cases.size; ++index) {
    const AuditCase test = cases.at(index);
    std::string head;
    formats::JsonWriter(head).string(test.id).key("family").string(test.family);
    formats::write_standard_output(formats::with_id(test.query, head) + '\n');
  }
}

std::string describe_families() {
  std::string text =
      "Families (offset and stroke only with --op or when named, and those with * only when "
      "named):\n";
  for (const std::string_view op : formats::checked_op_names) {
    std::string line = fmt::format("  {:<15}", op);
    for (const fuzz::Family& family : fuzz::families()) {
      if (family.op != op) continue;
      if (line.size() > 70) text += std::exchange(line, std::string(17, ' ')) + '\n';
      line += fmt::format(" {}{}", family.name, family.use == fuzz::Use::when_named ? "*" : "");
    }
    text += line + '\n';
  }
  return text;
}

}  // namespace truecurve::tools
