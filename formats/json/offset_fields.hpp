// The fields that style an offset or a stroke. Errors name the field at fault.
#pragma once

#include <optional>
#include <string_view>

#include "formats/json/json_document.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::formats {

/// A number that must be positive.
Number read_positive(const JsonValue& field);
/// The same, from a member that may be absent.
std::optional<Number> read_positive(const JsonValue& query, std::string_view name);

/// `join`, `miter_limit` and `tolerance`.
OffsetStyle read_offset_style(const JsonValue& query);
/// The same, with `cap`, `dashes` and `dash_offset`.
StrokeStyle read_stroke_style(const JsonValue& query);

}  // namespace truecurve::formats
