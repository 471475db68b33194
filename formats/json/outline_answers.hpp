// What the operations that answer with an outline have in common.
#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>

#include "formats/json/json_document.hpp"
#include "formats/json/json_writer.hpp"
#include "formats/json/query.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

/// What the operand fills by its own rule.
Region read_region(const JsonValue& field, const QueryOptions& options);
/// Refuses a ray or a line.
void require_bounded(const Curve& curve, const JsonValue& field);

std::optional<Number> read_grid(const JsonValue& query);
ExportOptions read_export_options(const JsonValue& query);

/// The field that the kernel means when a message starts with `subject`.
struct Culprit {
  std::string_view subject;
  std::string_view field;
};
/// Throws the error as one of the first culprit that it is about, if the query has that field.
void refuse_culprit(const Error& error, const JsonValue& query,
                    std::initializer_list<Culprit> culprits);

/// Returns `compute()`. Only the kernel knows the limits that depend on the size of the drawing.
template <class Compute>
auto blaming(const JsonValue& query, std::initializer_list<Culprit> culprits,
             const Compute& compute) {
  try {
    return compute();
  } catch (const Error& error) {
    refuse_culprit(error, query, culprits);
    throw;
  }
}

/// Adds `d`, `area`, the counts and `approximated_within` to the open object.
void write_outline(const Region& region, const ExportOptions& how, const JsonValue& query,
                   NumberMode numbers, JsonWriter& answer);
/// Adds `approximated_within`, unless it is 0.
void write_distance(double distance, JsonWriter& answer);

}  // namespace truecurve::formats
