// A drawing as read from SVG or DXF: named shapes, and the page that they are on.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/inverse_map.hpp"
#include "formats/paint.hpp"
#include "truecurve/curve.hpp"
#include "truecurve/queries.hpp"

namespace truecurve::formats {

struct Attributes;
struct ClippedBlock;
struct Stroke;

struct DrawingShape {
  std::string name;  ///< Printable, and tells the shape from the others of its drawing.
  std::string tag;   ///< The kind of element that drew it.
  std::string id;    ///< Empty if it has none.
  std::size_t line = 0;
  Curve curve;  ///< Never empty. Subpaths are open unless the file closes them.
  FillRule fill_rule = FillRule::nonzero;
  bool is_filled = true;                           ///< False if no fill can be seen.
  std::shared_ptr<const Stroke> stroke{};          ///< Null if it has none, as always in DXF.
  std::shared_ptr<const Attributes> attributes{};  ///< Its layer and colours. May be null.
  ShapePaint paint{};
  /// The innermost group that it is in, or null. `curve` is whole, whatever clips it.
  std::shared_ptr<const PaintGroup> group{};
  /// Set if XCLIP cuts through the block that it is in. `curve` is then what is seen.
  std::shared_ptr<const ClippedBlock> clipped_block{};
};

struct Rectangle {
  Number x;
  Number y;
  Number width;
  Number height;
};

/// A length in the unit that the file gave it in: 210 and "mm".
struct Measure {
  Number value;
  std::string unit;
};

enum class DrawingFormat { svg, dxf };

struct Drawing {
  std::string source;                ///< How messages name the file.
  std::vector<DrawingShape> shapes;  ///< In painting order and in user units.
  std::vector<std::string> warnings;
  std::vector<std::string> stroke_warnings;  ///< Those that matter only where strokes are used.
  std::optional<Rectangle> view_box;
  std::optional<Measure> width;
  std::optional<Measure> height;
  std::string aspect_ratio;  ///< The root's preserveAspectRatio, if it has one and a view box.
  /// From user units to the page: 96 units an inch, from the top left corner, y downwards.
  Affine to_page;
  DrawingFormat format = DrawingFormat::svg;
  /// The user unit that a DXF file declares: "mm", "in" and so on. Empty for none, and for SVG.
  std::string unit;
  /// The shapes of a DXF file with no lines are its hatches and solids.
  bool has_only_areas = false;
};

/// The map from the user units of `from` to those of `to`, when their pages are overlaid. DXF has
/// no page, so its origin goes on that of an SVG drawing's user units.
inline Affine overlay_map(const Drawing& from, const Drawing& to) {
  Affine map = inverse_of(to.to_page) * from.to_page;
  if (from.format != to.format) map.e = map.f = 0;
  return map;
}

}  // namespace truecurve::formats
