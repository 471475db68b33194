// The protocol's operations, each listed in the table in query.cpp.
#pragma once

#include "formats/json/json_document.hpp"
#include "formats/json/json_writer.hpp"
#include "formats/json/query.hpp"

namespace truecurve::formats {

/// Reads its operands from `query` and adds its fields to the open object `answer`. The answer's
/// stage is what `options.kernel.last_stage`, never null, is raised to. It may throw at any point:
/// what it wrote is then dropped.
using Operation = void(const JsonValue& query, const QueryOptions& options, JsonWriter& answer);

// search_operations.cpp
Operation answer_intersect;
Operation answer_self_intersect;
Operation answer_nearest;
Operation answer_locate;
Operation answer_first_hit;
Operation answer_contains;
Operation answer_roots;

// measure_operations.cpp
Operation answer_evaluate;
Operation answer_split;
Operation answer_subcurve;
Operation answer_bounds;
Operation answer_implicitize;

// region_operations.cpp
Operation answer_boolean;
Operation answer_simplify;
Operation answer_clip;
Operation answer_divide;

// offset_operations.cpp
Operation answer_offset;
Operation answer_stroke;
Operation answer_arcs;

// length_operation.cpp
Operation answer_length;

// predicate_operations.cpp
Operation answer_compare;
Operation answer_orientation;
Operation answer_side;
Operation answer_order_around;

}  // namespace truecurve::formats
