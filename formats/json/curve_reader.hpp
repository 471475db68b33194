// Numbers, points and curves as docs/protocol.md writes them. Errors name the field at fault.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "formats/json/json_document.hpp"
#include "formats/text/number_mode.hpp"
#include "truecurve/queries.hpp"

namespace truecurve::formats {

/// In the order of `FillRule`.
inline constexpr std::array<std::string_view, 3> fill_rule_names{"nonzero", "evenodd", "positive"};

struct CurveOperand {
  Curve curve;
  bool is_path = false;
  FillRule fill_rule = FillRule::nonzero;
};

template <class Read>
auto read_list(const JsonValue& list, Read read) {
  const std::vector<JsonValue> elements = list.elements();
  std::vector<decltype(read(list))> values;
  values.reserve(elements.size());
  for (const JsonValue& element : elements) values.push_back(read(element));
  return values;
}

/// A JSON number is the nearest double; a string is exactly the rational that it spells.
Number read_number(const JsonValue& value);
Point read_point(const JsonValue& value);
/// The object's `fill_rule`, if it has one.
std::optional<FillRule> read_fill_rule(const JsonValue& object);
/// `mode` applies to the numbers in path data.
CurveOperand read_curve(const JsonValue& value, NumberMode mode);
/// A polygon as a list, or an object with the fields of a path. It needs no `type`.
CurveOperand read_path(const JsonValue& value, NumberMode mode);

}  // namespace truecurve::formats
