#include "formats/oracle/check_query.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "formats/json/json_lines.hpp"
#include "formats/json/json_scanner.hpp"
#include "formats/json/query.hpp"
#include "formats/oracle/problem.hpp"

namespace truecurve::formats {
namespace {

void write_claimed(JsonWriter& json, double value) {
  if (std::isnan(value)) {
    json.string("NaN");
  } else {
    json.number(value);
  }
}

void write_fault(JsonWriter& json, const Fault& fault, CheckedOp op) {
  const auto write_place = [&](std::string_view name, const std::optional<RoundedPoint>& place) {
    if (!place) return;
    write_claimed(json.key(name).begin_object().key("x"), place->x);
    if (op != CheckedOp::roots) write_claimed(json.key("y"), place->y);
    json.end_object();
  };
  json.begin_object().key("kind").string(name_of(fault.kind)).key("fragile").boolean(fault.fragile);
  if (fault.index) json.key("index").integer(*fault.index);
  write_place("claimed", fault.claimed);
  write_place("truth", fault.truth);
  if (fault.error) json.key("error").number(*fault.error);
  if (fault.ulps) json.key("ulps").number(*fault.ulps);
  json.end_object();
}

void write_verdict(JsonWriter& json, const Verdict& verdict, CheckedOp op) {
  json.key("verdict").string(verdict.agrees() ? "agrees" : "disagrees").key("faults").begin_array();
  for (const Fault& fault : verdict.faults) write_fault(json, fault, op);
  json.end_array().key("max_error").number(verdict.max_error);
  json.key("max_ulps").number(verdict.max_ulps).key("fragile").boolean(verdict.fragile);
  json.key("tolerance").number(verdict.tolerance);
  if (verdict.wrong_area) json.key("wrong_area").number(*verdict.wrong_area);
}

}  // namespace

CheckAnswer answer_check(std::string_view line, std::size_t line_number, const CheckOptions& usual,
                         NumberMode mode) {
  const std::string_view id = scan_for_member(line, "id");
  try {
    const JsonDocument document(line);
    const JsonValue query = document.root();
    const Problem problem = read_problem(query, mode);
    const Reply reply = read_reply(query.at("claim"), problem, mode);
    CheckAnswer result{.json = {}, .verdict = judge(problem, reply, read_tolerances(query, usual))};
    JsonWriter answer = begin_answer(result.json, id);
    write_verdict(answer, result.verdict, problem.op);
    answer.end_object();
    return result;
  } catch (const Error& error) {
    const Error placed(error.code(), fmt::format("line {}: {}{}", line_number, error.what(),
                                                 json_lines_advice(line)));
    return {.json = refusal(placed, id).json, .error = placed};
  }
}

}  // namespace truecurve::formats
