#include "formats/json/offset_fields.hpp"

#include <array>

#include "formats/json/curve_reader.hpp"

namespace truecurve::formats {
namespace {

/// The fields that both styles have. One that is absent keeps the style's own default.
template <class Style>
Style read_corners_and_tolerance(const JsonValue& query) {
  constexpr std::array<std::string_view, 3> joins{"round", "miter", "bevel"};
  Style style;
  if (const auto field = query.find("join")) style.join = static_cast<Join>(field->choice(joins));
  if (const auto field = query.find("miter_limit")) {
    style.miter_limit = read_number(*field);
    if (style.miter_limit < 1) field->refuse(ErrorCode::invalid_argument, "must be at least 1");
  }
  style.tolerance = read_positive(query, "tolerance");
  return style;
}

Number read_dash(const JsonValue& field) {
  Number length = read_number(field);
  if (length < 0) field.refuse(ErrorCode::invalid_argument, "must not be negative");
  return length;
}

}  // namespace

Number read_positive(const JsonValue& field) {
  Number value = read_number(field);
  if (value <= 0) field.refuse(ErrorCode::invalid_argument, "must be positive");
  return value;
}

std::optional<Number> read_positive(const JsonValue& query, std::string_view name) {
  const std::optional<JsonValue> field = query.find(name);
  if (!field) return std::nullopt;
  return read_positive(*field);
}

OffsetStyle read_offset_style(const JsonValue& query) {
  return read_corners_and_tolerance<OffsetStyle>(query);
}

StrokeStyle read_stroke_style(const JsonValue& query) {
  constexpr std::array<std::string_view, 3> caps{"butt", "round", "square"};
  auto style = read_corners_and_tolerance<StrokeStyle>(query);
  if (const auto field = query.find("cap")) style.cap = static_cast<Cap>(field->choice(caps));
  if (const auto field = query.find("dashes")) style.dashes = read_list(*field, read_dash);
  if (const auto field = query.find("dash_offset")) style.dash_offset = read_number(*field);
  return style;
}

}  // namespace truecurve::formats
