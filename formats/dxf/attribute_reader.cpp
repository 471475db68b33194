#include "formats/dxf/attribute_reader.hpp"

#include <cmath>
#include <optional>
#include <utility>

#include "formats/dxf/limits.hpp"
#include "formats/dxf/names.hpp"
#include "formats/dxf/palette.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats::dxf {
namespace {

constexpr int colour_by_block = 0;
constexpr int lineweight_by_block = -2;

std::optional<Number> valid_number(const Record& record, const Group* group) {
  try {
    if (group != nullptr) return record.number(*group);
  } catch (const Error& error) {
    if (error.code() == ErrorCode::cancelled) throw;
  }
  return std::nullopt;
}

std::optional<std::int64_t> valid_integer(const Record& record, int code) {
  const std::optional<Number> value = valid_number(record, record.find(code));
  if (!value || std::abs(value->to_double()) > 0x1p32) return std::nullopt;
  return static_cast<std::int64_t>(value->to_double());
}

Number scale_in(const Record& record, const Group* group) {
  const std::optional<Number> scale = valid_number(record, group);
  return scale && *scale > 0 ? *scale : 1;
}

std::optional<DxfColour> own_colour(const Record& record) {
  // A layer that is off has its index negated.
  const std::int64_t index = std::abs(valid_integer(record, 62).value_or(0));
  const std::optional<std::int64_t> rgb = valid_integer(record, 420);
  const bool has_index = index >= 1 && index <= 255;
  if (!has_index && !rgb) return std::nullopt;
  DxfColour colour;
  if (rgb) colour.rgb = static_cast<std::uint32_t>(*rgb) & 0xffffffU;
  colour.index = has_index ? static_cast<int>(index) : colour_from(rgb_of(colour)).index;
  return colour;
}

/// Text and shapes within a pattern are left out.
std::vector<Number> pattern_of(const Record& linetype) {
  constexpr std::size_t longest = 64;
  std::vector<Number> pattern;
  for (const Group& group : linetype.groups()) {
    if (group.code != 49) continue;
    const std::optional<Number> length = valid_number(linetype, &group);
    if (!length || pattern.size() == longest) return {};
    pattern.push_back(*length);
  }
  return pattern;
}

/// What BYBLOCK means on this layer. It stays BYLAYER where that comes to the same.
LineStyle style_from(const Attributes* insert, const DrawingLayer* layer) {
  if (insert == nullptr) return {DxfColour{}, continuous_linetype()};
  LineStyle style = insert->style;
  if (insert->layer.get() == layer) return style;
  const LineStyle& of_layer = insert->layer->style;
  if (!style.colour) style.colour = of_layer.colour.value_or(DxfColour{});
  if (!style.linetype) style.linetype = of_layer.linetype;
  if (!style.linetype) style.linetype = continuous_linetype();
  if (!style.lineweight) style.lineweight = of_layer.lineweight;
  return style;
}

}  // namespace

AttributeReader::AttributeReader(const Document& document) : code_page_(document.code_page()) {
  if (const Record* header = document.header()) {
    const std::span<const Group> groups = header->groups();
    for (std::size_t i = 1; i < groups.size(); ++i) {
      if (same_letters(groups[i - 1].value, "$LTSCALE"))
        linetype_scale_ = scale_in(*header, &groups[i]);
    }
  }
  for (const Record& record : document.tables()) {
    if (!record.is("LTYPE")) continue;
    Linetype linetype{name_in(record, 2), name_in(record, 3), pattern_of(record)};
    const std::string key = to_lower(linetype.name);
    linetypes_[key] = std::make_shared<const Linetype>(std::move(linetype));
  }
  for (const Record& record : document.tables()) {
    if (!record.is("LAYER")) continue;
    const std::string name = name_in(record, 2);
    layers_[to_lower(name)] =
        std::make_shared<const DrawingLayer>(DrawingLayer{name, own_style(record)});
  }
}

std::string AttributeReader::name_in(const Record& record, int code) const {
  const Group* group = record.find(code);
  return group ? decode_name(group->value.substr(0, max_symbol_length), code_page_) : "";
}

std::shared_ptr<const Linetype> AttributeReader::linetype_named(const std::string& name) {
  const std::string key = to_lower(name);
  if (key.empty() || key == "bylayer" || key == "byblock") return nullptr;
  std::shared_ptr<const Linetype>& linetype = linetypes_[key];
  if (!linetype) linetype = std::make_shared<const Linetype>(Linetype{name});
  return linetype;
}

LineStyle AttributeReader::own_style(const Record& record) {
  constexpr int heaviest = 211;
  LineStyle style{own_colour(record), linetype_named(name_in(record, 6))};
  if (const auto weight = valid_integer(record, 370); weight && *weight >= 0 && *weight <= heaviest)
    style.lineweight = static_cast<int>(*weight);
  return style;
}

std::shared_ptr<const Attributes> AttributeReader::read(const Record& entity, const Layer& layer,
                                                        const Attributes* insert) {
  std::shared_ptr<const DrawingLayer>& named = layers_[to_lower(layer.name)];
  if (!named) named = std::make_shared<const DrawingLayer>(DrawingLayer{layer.name});
  Attributes attributes{named, own_style(entity),
                        linetype_scale_ * scale_in(entity, entity.find(48))};
  LineStyle& style = attributes.style;
  const LineStyle of_block = style_from(insert, named.get());
  if (!style.colour && valid_integer(entity, 62) == colour_by_block) style.colour = of_block.colour;
  if (same_letters(name_in(entity, 6), "BYBLOCK")) style.linetype = of_block.linetype;
  if (valid_integer(entity, 370) == lineweight_by_block) style.lineweight = of_block.lineweight;
  if (!last_ || *last_ != attributes) last_ = std::make_shared<const Attributes>(attributes);
  return last_;
}

std::string AttributeReader::id_of(const Entity& entity) const {
  const std::string id = name_in(entity.record, id_group);
  return id.empty() ? printable(entity.handle) : id;
}

}  // namespace truecurve::formats::dxf
