#include "formats/dxf/palette.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>

namespace truecurve::formats::dxf {
namespace {

/// Indices 10 to 249 are 24 hues, each in five shades, each of those full and pale.
std::uint32_t hue_and_shade(int index) {
  constexpr std::array shades{255, 165, 127, 76, 38};
  const int hue = (index / 10) - 1;
  const int shade = shades.at(static_cast<std::size_t>(index % 10 / 2));
  std::uint32_t rgb = 0;
  for (const int primary : {0, 8, 16}) {
    const int apart = std::min(std::abs(hue - primary), 24 - std::abs(hue - primary));
    const int quarters = std::clamp(8 - apart, 0, 4);
    const int eighths = index % 2 == 0 ? 2 * quarters : 4 + quarters;
    rgb = (rgb << 8U) | static_cast<std::uint32_t>(shade * eighths / 8);
  }
  return rgb;
}

std::uint32_t indexed_rgb(int index) {
  constexpr std::array<std::uint32_t, 9> basic{0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff,
                                               0xff00ff, 0x000000, 0x808080, 0xc0c0c0};
  constexpr std::array<std::uint32_t, 6> greys{0x333333, 0x5b5b5b, 0x848484,
                                               0xadadad, 0xd6d6d6, 0xffffff};
  if (index < 10) return basic.at(static_cast<std::size_t>(index - 1));
  return index < 250 ? hue_and_shade(index) : greys.at(static_cast<std::size_t>(index - 250));
}

int squared_difference(std::uint32_t a, std::uint32_t b) {
  int sum = 0;
  for (const unsigned shift : {0U, 8U, 16U}) {
    const int apart =
        static_cast<int>((a >> shift) & 0xffU) - static_cast<int>((b >> shift) & 0xffU);
    sum += apart * apart;
  }
  return sum;
}

}  // namespace

std::uint32_t rgb_of(const DxfColour& colour) {
  return colour.rgb ? *colour.rgb : indexed_rgb(colour.index);
}

DxfColour colour_from(std::uint32_t rgb) {
  DxfColour colour;
  int least = std::numeric_limits<int>::max();
  for (int index = 1; index <= 255; ++index) {
    if (const int difference = squared_difference(rgb, indexed_rgb(index)); difference < least) {
      least = difference;
      colour.index = index;
    }
  }
  if (least > 0) colour.rgb = rgb;
  return colour;
}

}  // namespace truecurve::formats::dxf
