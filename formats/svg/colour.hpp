#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace truecurve::formats::svg {

/// In sRGB, each part from 0 to 1.
struct CssColour {
  double red = 0;
  double green = 0;
  double blue = 0;
  double alpha = 1;

  /// As 0xRRGGBB.
  [[nodiscard]] std::uint32_t rgb() const;

  friend bool operator==(const CssColour&, const CssColour&) = default;
};

/// A name, a hex colour, or any colour function of CSS Color 4, and `light-dark`. Colours beyond
/// sRGB are only placed near their true value. Nothing for other text, `currentColor` included.
std::optional<CssColour> parse_colour(std::string_view text);

}  // namespace truecurve::formats::svg
