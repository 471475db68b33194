#include "formats/tracing/appearances.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "formats/dxf/palette.hpp"
#include "formats/svg/colour.hpp"
#include "formats/text/geometry.hpp"

namespace truecurve::formats {

namespace {

std::string hex_colour(std::uint32_t rgb) { return fmt::format("#{:06x}", rgb); }

/// As the file spells it, if that is just this colour. It is empty for the default black.
std::string css_colour(std::optional<std::uint32_t> rgb, const std::string& spelling) {
  if (!rgb || (*rgb == 0 && spelling.empty())) return {};
  const std::optional<svg::CssColour> spelt = svg::parse_colour(spelling);
  return spelt && spelt->alpha == 1 && spelt->rgb() == *rgb ? spelling : hex_colour(*rgb);
}

/// Lengths that only style a line are kept to nine digits.
std::string style_length(double length) {
  return fmt::format("{:.9g}", std::isnan(length) ? 0 : std::clamp(length, -1e30, 1e30));
}

/// SVG's dashes and gaps alternate, and start with a dash.
std::string dash_array(const Linetype& linetype, double scale) {
  std::vector<double> lengths{0};
  for (const Number& part : linetype.pattern) {
    if ((part < 0) != (lengths.size() % 2 == 0)) lengths.push_back(0);
    lengths.back() += std::abs(part.to_double()) * scale;
  }
  if (lengths.size() == 1) return {};
  if (lengths.size() % 2 != 0) lengths.push_back(0);
  std::vector<std::string> texts(lengths.size());
  std::ranges::transform(lengths, texts.begin(), style_length);
  return fmt::format("{}", fmt::join(texts, " "));
}

Appearance dxf_appearance(const Attributes& attributes, const Affine& map) {
  const double scale = attributes.linetype_scale.to_double() * mean_scale_of(map);
  Appearance look{attributes.layer, attributes.style};
  const LineStyle of_layer = attributes.layer ? attributes.layer->style : LineStyle{};
  const DxfColour colour = look.style.colour.value_or(of_layer.colour.value_or(DxfColour{}));
  if (colour != DxfColour{}) look.area_colour = look.line_colour = hex_colour(dxf::rgb_of(colour));
  const auto& linetype = look.style.linetype ? look.style.linetype : of_layer.linetype;
  if (linetype && !linetype->pattern.empty() && std::isnormal(scale)) {
    look.linetype_scale = Number::parse(style_length(scale));
    if (std::string dashes = dash_array(*linetype, scale); !dashes.empty())
      look.pen.emplace_back("stroke-dasharray", std::move(dashes));
    // Or else a dot would not show.
    if (std::ranges::count(linetype->pattern, Number(0)) > 0)
      look.pen.emplace_back("stroke-linecap", "round");
  }
  return look;
}

/// Null if it has more parts than CAD programs take.
std::shared_ptr<const Linetype> linetype_of(const std::vector<std::string>& dashes) {
  constexpr std::size_t most_parts = 12;
  const std::size_t count = dashes.size() * (dashes.size() % 2 == 0 ? 1 : 2);
  if (count > most_parts) return nullptr;
  Linetype linetype{fmt::format("DASHED_{}", fmt::join(dashes, "_"))};
  for (std::size_t i = 0; i < count; ++i)
    linetype.pattern.push_back(Number::parse(dashes[i % dashes.size()]) * (i % 2 == 0 ? 1 : -1));
  return std::make_shared<const Linetype>(std::move(linetype));
}

void add_pen(const Stroke& stroke, const Affine& map, Appearance& look) {
  constexpr std::size_t most_dashes = 64;
  const StrokeProperties& own = stroke.properties;
  const auto text_of = [&](const StrokeLength& length) {
    return style_length(length_in_result(stroke, length, map));
  };
  look.pen.emplace_back("stroke-width", text_of(own.width));
  if (own.cap != Cap::butt)
    look.pen.emplace_back("stroke-linecap", own.cap == Cap::round ? "round" : "square");
  if (own.join != Join::miter)
    look.pen.emplace_back("stroke-linejoin", own.join == Join::round ? "round" : "bevel");
  // Dashes in shares of a path's length mean nothing on another path.
  if (!own.dashes || stroke.path_length || own.dashes->lengths.size() > most_dashes) return;
  std::vector<std::string> dashes(own.dashes->lengths.size());
  std::ranges::transform(own.dashes->lengths, dashes.begin(), text_of);
  if (std::ranges::count(dashes, "0") == std::ssize(dashes)) return;
  look.pen.emplace_back("stroke-dasharray", fmt::format("{}", fmt::join(dashes, " ")));
  look.style.linetype = linetype_of(dashes);
}

Appearance svg_appearance(const DrawingShape& shape, const Attributes& attributes,
                          const Affine& map, PaintUse use) {
  const ShapePaint& paint = shape.paint;
  const std::string fill = css_colour(paint.fill_rgb, attributes.fill);
  const std::string stroke = css_colour(paint.stroke_rgb, attributes.stroke);
  const bool is_of_stroke = paint.has_stroke_paint && use != PaintUse::fill;
  const std::string& chief = is_of_stroke ? stroke : fill;
  Appearance look{attributes.layer};
  if (const auto rgb = is_of_stroke ? paint.stroke_rgb : paint.fill_rgb; rgb && !chief.empty())
    look.style.colour = dxf::colour_from(*rgb);
  // Paint that takes on another part must still show.
  const std::string borrowed =
      (is_of_stroke ? paint.stroke : paint.fill) == Tone::white ? "" : chief;
  look.area_colour = use == PaintUse::both && shape.is_filled ? fill : borrowed;
  look.line_colour = is_of_stroke ? stroke : borrowed;
  look.is_stroked = is_of_stroke && shape.stroke && use == PaintUse::both;
  if (look.is_stroked) add_pen(*shape.stroke, map, look);
  return look;
}

std::string key_of(const Appearance& look) {
  const LineStyle& style = look.style;
  const DxfColour colour = style.colour.value_or(DxfColour{0});
  return fmt::format("{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}", fmt::ptr(look.layer.get()),
                     colour.index, colour.rgb.value_or(~0U),
                     style.linetype ? style.linetype->name : "", style.lineweight.value_or(-1),
                     look.linetype_scale.to_double(), look.area_colour, look.line_colour,
                     look.is_stroked, look.pen);
}

}  // namespace

double mean_scale_of(const Affine& map) {
  return std::sqrt(magnitude(map.a * map.d - map.b * map.c).to_double());
}

double length_in_result(const Stroke& stroke, const StrokeLength& length, const Affine& map) {
  const Number in_pen = length.is_percentage ? length.value * stroke.one_percent : length.value;
  return in_pen.to_double() * mean_scale_of(map * stroke.from_pen);
}

std::shared_ptr<const Appearance> Appearances::of(const DrawingShape& shape, DrawingFormat format,
                                                  const Affine& map, PaintUse use) {
  const Attributes none;
  const Attributes& attributes = shape.attributes ? *shape.attributes : none;
  Appearance look = format == DrawingFormat::dxf ? dxf_appearance(attributes, map)
                                                 : svg_appearance(shape, attributes, map, use);
  std::shared_ptr<const Appearance>& known = known_[key_of(look)];
  if (!known) known = std::make_shared<const Appearance>(std::move(look));
  return known;
}

Source named_source(const Source& source, const std::string& name, std::size_t index,
                    DrawingFormat output) {
  constexpr std::array<std::string_view, 6> colours{"#d1242f", "#d99a06", "#2da44e",
                                                    "#12a5b4", "#2f81f7", "#d6409f"};
  Appearance look = *source.appearance;
  const bool has_colour = !look.area_colour.empty() || !look.line_colour.empty();
  if (!has_colour) look.area_colour = look.line_colour = colours.at(index % colours.size());
  if (output == DrawingFormat::dxf && !is_named_layer(look.layer.get())) {
    DrawingLayer layer{name, look.layer ? look.layer->style : LineStyle{}};
    // From red to magenta, as above.
    if (!has_colour) layer.style.colour = DxfColour{1 + static_cast<int>(index % colours.size())};
    look.layer = std::make_shared<const DrawingLayer>(std::move(layer));
  }
  return {std::make_shared<const Appearance>(std::move(look)), name, source.operand};
}

}  // namespace truecurve::formats
