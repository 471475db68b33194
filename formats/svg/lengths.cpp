#include "formats/svg/lengths.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/svg/scanner.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

struct Unit {
  std::string_view name;
  int pixels;
  int per;
};

constexpr std::array<Unit, 11> units{{{"", 1, 1},
                                      {"px", 1, 1},
                                      {"in", 96, 1},
                                      {"cm", 9600, 254},
                                      {"mm", 960, 254},
                                      {"q", 240, 254},
                                      {"pt", 96, 72},
                                      {"pc", 16, 1},
                                      {"em", 16, 1},
                                      {"rem", 16, 1},
                                      {"ex", 8, 1}}};

}  // namespace

Measure parse_measure(std::string_view text, NumberMode mode) {
  Scanner scanner(text, mode);
  Measure measure{.value = scanner.number(), .unit = "%"};
  const Scanner at_unit = scanner;
  if (!scanner.take('%')) measure.unit = to_lower(scanner.word());
  if (!scanner.at_end() || (measure.unit != "%" && !to_pixels(measure))) {
    at_unit.expected("a unit (px, in, cm, mm, Q, pt, pc, em, rem, ex or %) or nothing");
  }
  return measure;
}

Number extent(const Viewport& viewport, Axis axis) {
  if (axis != Axis::diagonal) return axis == Axis::x ? viewport.width : viewport.height;
  // sqrt((w^2 + h^2) / 2), with the root taken of a ratio so that it is exact for a square.
  const auto [shorter, longer] = std::minmax(viewport.width, viewport.height);
  if (longer == 0) return 0;
  const Number ratio = shorter / longer;
  return longer * std::sqrt(((1 + ratio * ratio) / 2).to_double());
}

void warn_if_font_relative(const Measure& measure, Warnings& warnings, std::size_t line) {
  if (measure.unit.find('e') != std::string::npos)
    warnings.add("font sizes are not read: 1em is taken as 16px and 1ex as 8px", line);
}

std::optional<Measure> read_measure(const Element& element, std::string_view attribute,
                                    const Reading& reading, bool is_size) {
  const std::string_view text = element.attribute(attribute).value_or("");
  if (trim(text).empty() || trim(text) == "auto") return std::nullopt;
  return reading.attempt(element, attribute, [&] {
    Measure measure = parse_measure(text, reading.mode);
    if (is_size && measure.value < 0) throw Error(ErrorCode::invalid_curve, "must not be negative");
    return measure;
  });
}

std::optional<Number> to_pixels(const Measure& measure) {
  const auto* unit = std::ranges::find(units, measure.unit, &Unit::name);
  if (unit == units.end()) return std::nullopt;
  return unit->pixels == unit->per ? measure.value : measure.value * unit->pixels / unit->per;
}

std::optional<Number> Lengths::find(std::string_view attribute, Axis axis, bool is_size) const {
  const std::optional<Measure> measure = read_measure(*element, attribute, reading, is_size);
  if (!measure) return std::nullopt;
  if (measure->unit == "%") {
    warn_if_viewport_assumed();
    return measure->value * extent(*viewport, axis) / 100;
  }
  warn_if_font_relative(*measure, *reading.warnings, element->line);
  return to_pixels(*measure);
}

std::optional<Number> Lengths::size(std::string_view attribute, Axis axis) const {
  return find(attribute, axis, true);
}

Point Lengths::point(std::string_view x, std::string_view y) const {
  return {.x = find(x, Axis::x).value_or(0), .y = find(y, Axis::y).value_or(0)};
}

void Lengths::warn_if_viewport_assumed() const {
  if (viewport->assumed) {
    reading.warnings->add("the drawing has no viewBox or size: percentages assume 300 by 150",
                          element->line);
  }
}

}  // namespace truecurve::formats::svg
