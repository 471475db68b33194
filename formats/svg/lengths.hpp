#pragma once

#include <optional>
#include <string_view>

#include "formats/drawing.hpp"
#include "formats/svg/reading.hpp"

namespace truecurve::formats::svg {

/// What percentages refer to. By default, the size that browsers give an image that has none.
struct Viewport {
  Number width = 300;
  Number height = 150;
  bool assumed = true;
};

enum class Axis { x, y, diagonal };

/// The length that 100% stands for.
Number extent(const Viewport& viewport, Axis axis);

/// Throws for anything but one number and perhaps a unit.
Measure parse_measure(std::string_view text, NumberMode mode);
void warn_if_font_relative(const Measure& measure, Warnings& warnings, std::size_t line);
/// Nothing if the attribute is absent, empty or "auto". A size must not be negative.
std::optional<Measure> read_measure(const Element& element, std::string_view attribute,
                                    const Reading& reading, bool is_size);
/// Nothing for a percentage.
std::optional<Number> to_pixels(const Measure& measure);

/// Reads the lengths of one element, in user units.
struct Lengths {
  const Element* element;
  const Viewport* viewport;
  Reading reading;

  [[nodiscard]] std::optional<Number> find(std::string_view attribute, Axis axis,
                                           bool is_size = false) const;
  /// Like `find`, but a negative value is malformed.
  [[nodiscard]] std::optional<Number> size(std::string_view attribute, Axis axis) const;
  /// An absent coordinate is 0.
  [[nodiscard]] Point point(std::string_view x, std::string_view y) const;
  void warn_if_viewport_assumed() const;
};

}  // namespace truecurve::formats::svg
