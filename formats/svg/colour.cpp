#include "formats/svg/colour.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <vector>

#include "formats/svg/colour_names.hpp"
#include "formats/svg/css_syntax.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

using Channels = std::array<double, 3>;

CssColour from_rgba_bits(std::uint32_t bits) {
  const auto byte = [&](unsigned shift) { return ((bits >> shift) & 0xffU) / 255.0; };
  return {byte(24), byte(16), byte(8), byte(0)};
}

std::optional<CssColour> hex_colour(std::string_view digits) {
  const std::size_t count = digits.size();
  if (count != 3 && count != 4 && count != 6 && count != 8) return std::nullopt;
  std::string full;
  for (const char digit : digits) full.append(count <= 4 ? 2 : 1, digit);
  full.resize(8, 'f');
  std::uint32_t bits = 0;
  const char* const end = full.data() + full.size();
  if (std::from_chars(full.data(), end, bits, 16).ptr != end) return std::nullopt;
  return from_rgba_bits(bits);
}

std::optional<CssColour> named_colour(std::string_view name) {
  if (name == "transparent") return CssColour{.alpha = 0};
  // The system colours for paper and for text on it.
  if (name == "canvas" || name == "window") name = "white";
  if (name == "canvastext" || name == "windowtext") name = "black";
  const auto* found = std::ranges::lower_bound(colour_names, name, {}, &ColourName::name);
  if (found == colour_names.end() || found->name != name) return std::nullopt;
  return from_rgba_bits((found->rgb << 8U) | 0xffU);
}

/// A number as a share of `whole`, or a percentage.
std::optional<double> share_of(std::string_view text, double whole) {
  if (text == "none") return 0;
  const std::optional<Dimension> given = parse_dimension(text);
  if (!given || (!given->unit.empty() && given->unit != "%")) return std::nullopt;
  return given->value / (given->unit.empty() ? whole : 100);
}

/// From 0 to 1.
std::optional<double> turns_of(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, double>, 5> turn_in{
      {{"", 360}, {"deg", 360}, {"grad", 400}, {"rad", 2 * std::numbers::pi}, {"turn", 1}}};
  const std::optional<Dimension> given = parse_dimension(text == "none" ? "0" : text);
  for (const auto& [unit, turn] : turn_in) {
    if (given && given->unit == unit)
      return (given->value / turn) - std::floor(given->value / turn);
  }
  return std::nullopt;
}

double within_unit(double value) { return value > 0 ? std::min(value, 1.0) : 0; }

/// A channel of the pure colour of this hue. `peak` is the hue at which the channel is strongest.
double hue_channel(double hue, double peak) {
  return within_unit(2 - (6 * std::abs(std::remainder(hue - peak, 1))));
}

/// The pure colour of a hue, scaled so that its channels run from `least` to `most`.
Channels from_hue(double hue, double least, double most) {
  const auto channel = [&](double peak) {
    return least + ((most - least) * hue_channel(hue, peak));
  };
  return {channel(0), channel(1.0 / 3), channel(2.0 / 3)};
}

Channels from_hsl(const Channels& given) {
  const double lightness = within_unit(given[2]);
  const double spread = within_unit(given[1]) * std::min(lightness, 1 - lightness);
  return from_hue(given[0], lightness - spread, lightness + spread);
}

Channels from_hwb(const Channels& given) {
  const double white = within_unit(given[1]);
  const double black = within_unit(given[2]);
  const double sum = std::max(1.0, white + black);
  return from_hue(given[0], white / sum, 1 - (black / sum));
}

/// The matrices are those of Ottosson's definition of Oklab.
Channels from_oklab(double lightness, double a, double b) {
  const double l = std::pow(lightness + (0.3963377774 * a) + (0.2158037573 * b), 3);
  const double m = std::pow(lightness - (0.1055613458 * a) - (0.0638541728 * b), 3);
  const double s = std::pow(lightness - (0.0894841775 * a) - (1.2914855480 * b), 3);
  const auto encoded = [&](double of_l, double of_m, double of_s) {
    const double linear = (of_l * l) + (of_m * m) + (of_s * s);
    return linear <= 0.0031308 ? 12.92 * linear : (1.055 * std::pow(linear, 1 / 2.4)) - 0.055;
  };
  return {encoded(4.0767416621, -3.3077115913, 0.2309699292),
          encoded(-1.2684380046, 2.6097574011, -0.3413193965),
          encoded(-0.0041960863, -0.7034186147, 1.7076147010)};
}

// CIELAB is taken for Oklab, which it resembles when both are given as shares of their ranges.
constexpr double oklab_range = 0.4;

Channels from_lab(const Channels& given) {
  return from_oklab(given[0], oklab_range * given[1], oklab_range * given[2]);
}

Channels from_lch(const Channels& given) {
  const double angle = 2 * std::numbers::pi * given[2];
  return from_lab({given[0], given[1] * std::cos(angle), given[1] * std::sin(angle)});
}

Channels as_given(const Channels& given) { return given; }

struct ColourFunction {
  std::string_view name;
  Channels wholes;  ///< The number that stands for 100% in each argument, or 0 for a hue.
  Channels (*to_rgb)(const Channels&);
};

constexpr std::array<ColourFunction, 10> colour_functions{{
    {"rgb", {255, 255, 255}, as_given},
    {"rgba", {255, 255, 255}, as_given},
    {"color", {1, 1, 1}, as_given},
    {"hsl", {0, 100, 100}, from_hsl},
    {"hsla", {0, 100, 100}, from_hsl},
    {"hwb", {0, 100, 100}, from_hwb},
    {"lab", {100, 125, 125}, from_lab},
    {"lch", {100, 150, 0}, from_lch},
    {"oklab", {1, oklab_range, oklab_range}, from_lab},
    {"oklch", {1, oklab_range, 0}, from_lch},
}};

std::optional<CssColour> function_colour(const CssFunction& call) {
  const auto* function = std::ranges::find(colour_functions, call.name, &ColourFunction::name);
  if (function == colour_functions.end()) return std::nullopt;
  std::vector<std::string_view> parts = split(call.arguments, ",/ \t\n\r\f");
  if (call.name == "color" && !parts.empty()) parts.erase(parts.begin());  // The colour space.
  if (parts.size() != 3 && parts.size() != 4) return std::nullopt;
  Channels given{};
  for (std::size_t i = 0; i < given.size(); ++i) {
    const double whole = function->wholes.at(i);
    const std::optional<double> value = whole == 0 ? turns_of(parts[i]) : share_of(parts[i], whole);
    if (!value) return std::nullopt;
    given.at(i) = *value;
  }
  const std::optional<double> alpha = parts.size() == 4 ? share_of(parts[3], 1) : 1;
  if (!alpha) return std::nullopt;
  const auto [red, green, blue] = function->to_rgb(given);
  return CssColour{within_unit(red), within_unit(green), within_unit(blue), within_unit(*alpha)};
}

std::optional<CssColour> plain_colour(std::string_view text) {
  if (text.starts_with('#')) return hex_colour(text.substr(1));
  const std::optional<CssFunction> call = parse_function(text);
  if (!call) return named_colour(text);
  return call->rest.empty() ? function_colour(*call) : std::nullopt;
}

}  // namespace

std::uint32_t CssColour::rgb() const {
  std::uint32_t packed = 0;
  for (const double part : {red, green, blue})
    packed =
        (packed << 8U) | static_cast<std::uint32_t>(std::lround(255 * std::clamp(part, 0.0, 1.0)));
  return packed;
}

std::optional<CssColour> parse_colour(std::string_view text) {
  const std::string lower = to_lower(trim(text));
  // In SVG 1.1, a colour in an ICC profile may follow its equivalent in sRGB.
  std::string_view colour = trim(std::string_view(lower).substr(0, lower.find("icc-color(")));
  if (std::optional<CssFunction> call = parse_function(colour);
      call && call->name == "light-dark" && call->rest.empty()) {
    colour = take_until(call->arguments, ",").text;
  }
  return plain_colour(colour);
}

}  // namespace truecurve::formats::svg
