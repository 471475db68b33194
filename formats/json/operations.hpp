// The protocol's operations, each listed in the table in query.cpp.
#pragma once

#include "formats/json/json_document.hpp"
#include "formats/json/json_writer.hpp"
#include "formats/json/query.hpp"

namespace truecurve::formats {

/// Reads its operands from `query`, adds its fields to the open object `answer`, and returns the
/// last stage that it needed. It may throw at any point: what it wrote is then dropped.
using Operation = Stage(const JsonValue& query, const QueryOptions& options, JsonWriter& answer);

Operation answer_intersect;

}  // namespace truecurve::formats
