#pragma once

#include <map>
#include <optional>

#include "formats/drawing.hpp"
#include "formats/svg/document.hpp"
#include "formats/svg/properties.hpp"

namespace truecurve::formats::svg {

/// The properties that are inherited, with SVG's initial values.
struct PaintProperties {
  PaintValue fill{.colour = {}};
  PaintValue stroke{};
  CssColour colour{};
  double fill_opacity = 1;
  double stroke_opacity = 1;
  bool is_stroke_first = false;
  double opacity = 1;        ///< The element's own.
  double total_opacity = 1;  ///< That, times those of the elements that draw it.
};

/// Whether the element's own opacity lets what is under its white show through.
bool is_translucent(const PaintProperties& properties);

/// Finds what the fills and strokes of one document look like on white paper.
class PaintReader {
 public:
  PaintReader(const Document& document, Warnings& warnings)
      : document_(&document), warnings_(&warnings) {}

  /// Replaces those of its parent's properties that the element sets.
  void inherit(const Element& element, PaintProperties& properties);

  /// Sets the shape's `is_filled` and `paint`. `outline` is its curve in its own user units.
  void paint(const PaintProperties& properties, const Curve& outline, DrawingShape& shape);

 private:
  /// The range of a paint's colours. A colour's darkness is how far it takes any channel of white
  /// paper towards zero.
  struct Swatch {
    double least_alpha = 0;
    double most_alpha = 0;
    double least_darkness = 0;
    double most_darkness = 0;
    bool needs_bounding_box = false;  ///< If so, it cannot paint a level or upright line.

    static Swatch of(const CssColour& colour);
    void include(const Swatch& other);
  };

  const std::optional<Swatch>& stops_of(const Element& gradient);
  std::optional<Swatch> read_server(const Element& server);
  Swatch swatch_of(const PaintValue& value, const CssColour& current, const Curve& outline,
                   std::size_t line);

  const Document* document_;
  Warnings* warnings_;
  std::map<const Element*, std::optional<Swatch>> servers_;
  std::map<const Element*, std::optional<Swatch>> stops_;
};

}  // namespace truecurve::formats::svg
