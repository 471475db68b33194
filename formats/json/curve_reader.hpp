// Numbers, points and curves as docs/protocol.md writes them. Errors name the field at fault.
#pragma once

#include "formats/json/json_document.hpp"
#include "formats/text/number_mode.hpp"
#include "truecurve/queries.hpp"

namespace truecurve::formats {

struct CurveOperand {
  Curve curve;
  bool is_path = false;
  FillRule fill_rule = FillRule::nonzero;
};

/// A JSON number is the nearest double; a string is exactly the rational that it spells.
Number read_number(const JsonValue& value);
Point read_point(const JsonValue& value);
/// `mode` applies to the numbers in path data.
CurveOperand read_curve(const JsonValue& value, NumberMode mode);

}  // namespace truecurve::formats
