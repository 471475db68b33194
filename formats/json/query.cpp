#include "formats/json/query.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "formats/json/json_lines.hpp"
#include "formats/json/json_scanner.hpp"
#include "formats/json/json_writer.hpp"
#include "formats/json/operations.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats {
namespace {

struct NamedOperation {
  std::string_view name;
  Operation* answer;
};

constexpr std::array operations{
    NamedOperation{.name = "intersect", .answer = answer_intersect},
    NamedOperation{.name = "self_intersect", .answer = answer_self_intersect},
    NamedOperation{.name = "nearest", .answer = answer_nearest},
    NamedOperation{.name = "locate", .answer = answer_locate},
    NamedOperation{.name = "first_hit", .answer = answer_first_hit},
    NamedOperation{.name = "contains", .answer = answer_contains},
    NamedOperation{.name = "boolean", .answer = answer_boolean},
    NamedOperation{.name = "simplify", .answer = answer_simplify},
    NamedOperation{.name = "clip", .answer = answer_clip},
    NamedOperation{.name = "divide", .answer = answer_divide},
    NamedOperation{.name = "offset", .answer = answer_offset},
    NamedOperation{.name = "stroke", .answer = answer_stroke},
    NamedOperation{.name = "arcs", .answer = answer_arcs},
    NamedOperation{.name = "evaluate", .answer = answer_evaluate},
    NamedOperation{.name = "split", .answer = answer_split},
    NamedOperation{.name = "subcurve", .answer = answer_subcurve},
    NamedOperation{.name = "length", .answer = answer_length},
    NamedOperation{.name = "bounds", .answer = answer_bounds},
    NamedOperation{.name = "implicitize", .answer = answer_implicitize},
    NamedOperation{.name = "roots", .answer = answer_roots},
    NamedOperation{.name = "compare", .answer = answer_compare},
    NamedOperation{.name = "orientation", .answer = answer_orientation},
    NamedOperation{.name = "side", .answer = answer_side},
    NamedOperation{.name = "order_around", .answer = answer_order_around},
};

constexpr auto operation_names = [] {
  std::array<std::string_view, operations.size()> names;
  std::ranges::transform(operations, names.begin(), &NamedOperation::name);
  return names;
}();

std::string_view name_of(ErrorCode code) {
  switch (code) {
    case ErrorCode::invalid_number:
      return "invalid_number";
    case ErrorCode::invalid_curve:
      return "invalid_curve";
    case ErrorCode::invalid_argument:
      return "invalid_argument";
    case ErrorCode::syntax:
      return "syntax";
    case ErrorCode::limit_exceeded:
      return "limit_exceeded";
    case ErrorCode::cancelled:
      return "cancelled";
    case ErrorCode::io:
      break;
  }
  return "io";
}

bool is_json(std::string_view text) {
  constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";  // The parser would skip it.
  try {
    const JsonDocument parsed(text);
    return !text.starts_with(byte_order_mark);
  } catch (const Error&) {
    return false;
  }
}

WorkLimits read_limits(const JsonValue& query, WorkLimits limits) {
  if (const std::optional<JsonValue> field = query.find("timeout")) {
    limits.timeout_seconds = field->number();
    if (!(field->number() > 0))
      field->refuse(ErrorCode::invalid_argument, "must be a positive number of seconds");
  }
  if (const std::optional<JsonValue> field = query.find("max_vertices")) {
    const double count = field->number();
    if (!(count >= 1) || count != std::floor(count))
      field->refuse(ErrorCode::invalid_argument, "must be a whole number from 1 up");
    constexpr std::size_t most = std::numeric_limits<std::size_t>::max();
    limits.max_vertices =
        count < static_cast<double>(most) ? static_cast<std::size_t>(count) : most;
  }
  return limits;
}

QueryAnswer answer_or_throw(std::string_view line, std::string_view id,
                            const QueryOptions& options) {
  const JsonDocument document(line);
  const JsonValue query = document.root();
  if (query.kind() != JsonKind::object) {
    query.refuse_kind(ErrorCode::invalid_argument, "one query object on each line");
  }
  const NamedOperation& operation = operations.at(query.at("op").choice(operation_names));
  const LimitedWork limited(read_limits(query, options.limits));
  detail::checkpoint();
  QueryAnswer result;
  result.json.reserve(1000);
  JsonWriter answer = begin_answer(result.json, id);
  Stage stage = options.kernel.from_stage;
  QueryOptions tracked = options;
  tracked.kernel.last_stage = &stage;
  operation.answer(query, tracked, answer);
  result.stage = stage;
  answer.key("stage").string(formats::name_of(result.stage)).end_object();
  return result;
}

}  // namespace

JsonWriter begin_answer(std::string& out, std::string_view id) {
  JsonWriter answer(out);
  answer.begin_object();
  if (!id.empty()) answer.key("id").raw(id);
  std::ranges::replace_if(out, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return answer;
}

QueryAnswer refusal(const Error& error, std::string_view id) {
  QueryAnswer result;
  JsonWriter answer = begin_answer(result.json, is_json(id) ? id : std::string_view());
  answer.key("error").begin_object();
  answer.key("code").string(name_of(error.code())).key("message").string(error.what());
  answer.end_object().end_object();
  result.error = error;
  return result;
}

QueryAnswer answer_query(std::string_view line, std::size_t line_number,
                         const QueryOptions& options) {
  const std::string_view id = scan_for_member(line, "id");
  try {
    return answer_or_throw(line, id, options);
  } catch (const Error& error) {
    return refusal(Error(error.code(), fmt::format("line {}: {}{}", line_number, error.what(),
                                                   json_lines_advice(line))),
                   id);
  }
}

}  // namespace truecurve::formats
