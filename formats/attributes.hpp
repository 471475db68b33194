// What a shape has beside its geometry, and what is written with the contours that come from it.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "truecurve/number.hpp"

namespace truecurve::formats {

struct DxfColour {
  int index = 7;                       ///< From 1 to 255. 7 is black on white, and white on black.
  std::optional<std::uint32_t> rgb{};  ///< A true colour, as 0xRRGGBB, which overrides the index.

  friend bool operator==(const DxfColour&, const DxfColour&) = default;
};

struct Linetype {
  std::string name;
  std::string description{};
  std::vector<Number> pattern{};  ///< Dashes are positive, gaps negative and dots zero.
};

inline const std::shared_ptr<const Linetype>& continuous_linetype() {
  static const auto linetype = std::make_shared<const Linetype>(Linetype{"Continuous"});
  return linetype;
}

/// What an entity leaves unset is BYLAYER. What a layer leaves unset is the default.
struct LineStyle {
  std::optional<DxfColour> colour{};
  std::shared_ptr<const Linetype> linetype{};
  std::optional<int> lineweight{};  ///< In hundredths of a millimetre.

  friend bool operator==(const LineStyle&, const LineStyle&) = default;
};

/// A DXF layer, or an SVG group that has an id or a label.
struct DrawingLayer {
  std::string name;
  LineStyle style{};
  std::string id{};
  bool is_plain_group = false;  ///< True for an SVG group that is not marked as a layer.
  std::shared_ptr<const DrawingLayer> parent{};
};

struct Attributes {
  std::shared_ptr<const DrawingLayer> layer{};  ///< The innermost; null if there is none.
  /// From DXF, with BYBLOCK resolved.
  LineStyle style{};
  Number linetype_scale = 1;
  /// From SVG: how the file spells its colours. `ShapePaint` has their values.
  std::string fill{};
  std::string stroke{};

  friend bool operator==(const Attributes&, const Attributes&) = default;
};

}  // namespace truecurve::formats
