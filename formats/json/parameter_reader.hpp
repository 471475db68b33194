// The `s` and `a_piece` of a query, checked against its curve. Errors name the field at fault.
#pragma once

#include <cstddef>
#include <string_view>

#include "formats/json/json_document.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::formats {

struct ParameterRange {
  Parameter from;
  Parameter to;
};

/// A whole number below `count`. `noun` names one of the things counted.
std::size_t read_index(const JsonValue& value, std::size_t count, std::string_view noun);

std::size_t read_piece(const JsonValue& query, const Curve& curve);
Parameter read_parameter(const JsonValue& query, const Curve& curve);
/// Each end is on the curve, but they may be in the wrong order.
ParameterRange read_parameter_range(const JsonValue& query, const Curve& curve);

}  // namespace truecurve::formats
