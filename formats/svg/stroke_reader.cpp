#include "formats/svg/stroke_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "formats/svg/apply_property.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

constexpr std::array<std::pair<std::string_view, Cap>, 3> cap_names{
    {{"butt", Cap::butt}, {"round", Cap::round}, {"square", Cap::square}}};
constexpr std::array<std::pair<std::string_view, Join>, 3> join_names{
    {{"miter", Join::miter}, {"round", Join::round}, {"bevel", Join::bevel}}};

template <class Value>
std::optional<Value> named_value(std::string_view text,
                                 const std::array<std::pair<std::string_view, Value>, 3>& names) {
  for (const auto& [name, value] : names) {
    if (is_keyword(text, name)) return value;
  }
  return std::nullopt;
}

std::optional<Measure> valid_measure(std::string_view text, NumberMode mode) {
  try {
    return parse_measure(text, mode);
  } catch (const Error& error) {
    if (error.code() == ErrorCode::cancelled) throw;
    return std::nullopt;
  }
}

bool has_percentage(const StrokeProperties& properties) {
  return properties.width.is_percentage || properties.dash_offset.is_percentage ||
         (properties.dashes && properties.dashes->has_percentage);
}

}  // namespace

std::optional<StrokeLength> StrokeReader::length(std::string_view text, std::size_t line) {
  const std::optional<Measure> measure = valid_measure(text, mode_);
  if (!measure) return std::nullopt;
  warn_if_font_relative(*measure, *warnings_, line);
  const std::optional<Number> pixels = to_pixels(*measure);
  return StrokeLength{pixels.value_or(measure->value), !pixels};
}

std::optional<Number> StrokeReader::plain_number(std::string_view text) const {
  const std::optional<Measure> measure = valid_measure(text, mode_);
  if (!measure || !measure->unit.empty() || measure->value < 0) return std::nullopt;
  return measure->value;
}

std::optional<StrokeReader::Dashes> StrokeReader::parse_dashes(std::string_view text,
                                                               std::size_t line) {
  if (is_keyword(text, "none")) return Dashes();
  DashList list;
  for (const std::string_view part : split(text, ", \t\n\r\f")) {
    std::optional<StrokeLength> dash = length(part, line);
    if (!dash || dash->value < 0) return std::nullopt;
    list.has_percentage = list.has_percentage || dash->is_percentage;
    list.lengths.push_back(*std::move(dash));
  }
  if (list.lengths.empty()) return std::nullopt;
  return std::make_shared<const DashList>(std::move(list));
}

std::optional<StrokeReader::Dashes> StrokeReader::dashes(std::string_view text, std::size_t line) {
  const auto [entry, is_new] = dash_lists_.try_emplace(text.data());
  if (is_new) entry->second = parse_dashes(text, line);
  return entry->second;
}

void StrokeReader::inherit(const Element& element, StrokeProperties& properties) {
  using Text = std::string_view;
  const StrokeProperties initial;
  const std::size_t line = element.line;
  const auto apply = [&](Text name, auto member, const auto& parse) {
    apply_property(element, name, properties.*member, initial.*member, parse, *warnings_);
  };
  apply("stroke-width", &StrokeProperties::width, [&](Text text) {
    const std::optional<StrokeLength> width = length(text, line);
    return width && width->value < 0 ? std::nullopt : width;
  });
  apply("stroke-linecap", &StrokeProperties::cap,
        [](Text text) { return named_value(text, cap_names); });
  apply("stroke-linejoin", &StrokeProperties::join,
        [](Text text) { return named_value(text, join_names); });
  apply("stroke-miterlimit", &StrokeProperties::miter_limit, [&](Text text) {
    // SVG 2 allows a limit under 1, which bevels every corner as 1 does.
    const std::optional<Number> limit = plain_number(text);
    return limit && *limit < 1 ? std::optional<Number>(1) : limit;
  });
  apply("stroke-dasharray", &StrokeProperties::dashes,
        [&](Text text) { return dashes(text, line); });
  apply("stroke-dashoffset", &StrokeProperties::dash_offset,
        [&](Text text) { return length(text, line); });
}

std::shared_ptr<const Stroke> StrokeReader::stroke_of(const Element& shape,
                                                      const StrokeProperties& properties,
                                                      const Viewport& viewport,
                                                      const Affine& to_root,
                                                      const Affine& to_page) {
  if (properties.width.value == 0) return nullptr;
  Stroke stroke{.properties = properties, .from_pen = to_root};
  if (const std::string effect = shape.property("vector-effect"); effect == "non-scaling-stroke") {
    stroke.from_pen = inverse_of(to_page);
  } else if (!effect.empty() && effect != "none") {
    warnings_->add("no vector-effect but non-scaling-stroke is applied", shape.line);
  }
  if (has_percentage(properties)) {
    stroke.one_percent = extent(viewport, Axis::diagonal) / 100;
    Lengths{&shape, &viewport, {mode_, false, warnings_}}.warn_if_viewport_assumed();
  }
  if (const auto text = shape.attribute("pathLength"); text && properties.dashes) {
    if (const std::optional<Number> given = plain_number(*text); given && *given > 0) {
      stroke.path_length = given;
    } else {
      warnings_->add("a pathLength that is not a positive number is ignored", shape.line);
    }
  }
  return std::make_shared<const Stroke>(std::move(stroke));
}

}  // namespace truecurve::formats::svg
