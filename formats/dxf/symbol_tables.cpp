#include "formats/dxf/symbol_tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "formats/dxf/names.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/strings.hpp"
#include "formats/text/unique_names.hpp"

namespace truecurve::formats::dxf {
namespace {

unsigned code_point_of(std::string_view character) {
  const auto first = static_cast<unsigned char>(character.front());
  unsigned code = character.size() == 1 ? first : first & (0x7fU >> character.size());
  for (const char byte : character.substr(1))
    code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3fU);
  return code;
}

/// Code page 1252 agrees with Unicode from U+00A0 to U+00FF. A letter directly before a sign under
/// U+00C0 could be taken for UTF-8, so there the sign is escaped.
std::string encoded_character(unsigned code, bool follows_letter) {
  const bool is_one_byte =
      code < 0x80 ? code != '\\' : code < 0x100 && (code >= 0xc0 || !follows_letter);
  if (is_one_byte) return {static_cast<char>(code)};
  if (code < 0x10000) return fmt::format("\\U+{:04X}", code);
  return fmt::format("\\U+{:04X}\\U+{:04X}", 0xd7c0 + (code >> 10U), 0xdc00 + (code & 0x3ffU));
}

const DrawingLayer& layer_zero() {
  static const DrawingLayer layer{"0"};
  return layer;
}

/// Of nested SVG groups, the innermost that is marked as a layer, or else the outermost.
const DrawingLayer& layer_of(const Appearance& appearance) {
  const DrawingLayer* layer = appearance.layer.get();
  if (layer == nullptr) return layer_zero();
  while (layer->is_plain_group && layer->parent) layer = layer->parent.get();
  return *layer;
}

std::string with_allowed_characters(std::string_view name, DxfVersion version) {
  const auto is_forbidden = [&](unsigned char c) {
    if (version == DxfVersion::r12) return c < 0x80 && std::isalnum(c) == 0 && c != '$' && c != '-';
    return std::string_view(R"(<>/\":;?*|,=`)").find(static_cast<char>(c)) !=
           std::string_view::npos;
  };
  std::string allowed(trim(name));
  std::ranges::replace_if(allowed, is_forbidden, '_');
  return allowed.empty() ? "_" : allowed;
}

/// Returns the entries whose names had to change.
template <class Value>
auto give_names(SymbolTables::Table<Value>& table, DxfVersion version) {
  const std::size_t longest = version == DxfVersion::r12 ? 31 : 255;
  constexpr std::size_t room_for_number = 7;
  std::vector<SymbolTables::Entry<Value>*> entries;
  std::vector<SymbolTables::Entry<Value>*> changed;
  for (auto& [key, entry] : table) {
    const std::string& given = entry.value->name;
    const std::string allowed = with_allowed_characters(given, version);
    entry.name = encoded(allowed, std::string::npos);
    const bool stays = allowed == given && entry.name.size() <= longest;
    if (!stays) entry.name = trim(encoded(allowed, longest - room_for_number));
    (stays ? entries : changed).push_back(&entry);
  }
  entries.insert(entries.end(), changed.begin(), changed.end());
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const auto* entry : entries) names.push_back(entry->name);
  names = unique_names(names, true);
  for (std::size_t i = 0; i < entries.size(); ++i) entries[i]->name = std::move(names[i]);
  return changed;
}

}  // namespace

std::string encoded(std::string_view text, std::size_t most_bytes) {
  const std::string valid = printable(text);
  std::string bytes;
  unsigned last = 0;
  for (std::string_view rest = valid; !rest.empty();) {
    const std::string_view character = rest.substr(0, utf8_character_length(rest));
    const unsigned code = code_point_of(character);
    const std::string part = encoded_character(code, std::exchange(last, code) >= 0xc0);
    if (bytes.size() + part.size() > most_bytes) break;
    bytes += part;
    rest.remove_prefix(character.size());
  }
  return bytes;
}

SymbolTables::SymbolTables(std::span<const SourcedEntity> entities, DxfVersion version,
                           std::vector<std::string>& notes) {
  for (const SourcedEntity& entity : entities) {
    const Appearance& appearance = *entity.source.appearance;
    const DrawingLayer& layer = layer_of(appearance);
    layers_.try_emplace(to_lower(layer.name), Entry<DrawingLayer>{&layer});
    add(layer.style);
    add(appearance.style);
  }
  layers_.try_emplace("0", Entry<DrawingLayer>{&layer_zero()});
  give_names(linetypes_, version);
  if (const auto changed = give_names(layers_, version); !changed.empty()) {
    notes.push_back(fmt::format("renamed {} for DXF's rules on names, first {} to {}",
                                counted(changed.size(), "layer", "layers"),
                                excerpt(changed.front()->value->name),
                                excerpt(decode_name(changed.front()->name, ""))));
  }
}

void SymbolTables::add(const LineStyle& style) {
  if (!style.linetype) return;
  if (const std::string key = to_lower(style.linetype->name); key != "continuous")
    linetypes_.try_emplace(key, Entry<Linetype>{style.linetype.get()});
}

std::string_view SymbolTables::layer_name(const Appearance& appearance) const {
  return layers_.at(to_lower(layer_of(appearance).name)).name;
}

std::string_view SymbolTables::linetype_name(const Linetype* linetype) const {
  const auto found = linetype ? linetypes_.find(to_lower(linetype->name)) : linetypes_.end();
  return found == linetypes_.end() ? "Continuous" : std::string_view(found->second.name);
}

LineStyle SymbolTables::style_of(const Appearance& appearance) const {
  const DrawingLayer& layer = layer_of(appearance);
  const LineStyle& own = layer.style;
  const LineStyle& listed = layers_.at(to_lower(layer.name)).value->style;
  LineStyle style = appearance.style;
  if (const DxfColour colour = own.colour.value_or(DxfColour{});
      !style.colour && colour != listed.colour.value_or(DxfColour{}))
    style.colour = colour;
  if (!style.linetype &&
      linetype_name(own.linetype.get()) != linetype_name(listed.linetype.get())) {
    style.linetype = own.linetype ? own.linetype : continuous_linetype();
  }
  if (!style.lineweight && own.lineweight != listed.lineweight) style.lineweight = own.lineweight;
  return style;
}

}  // namespace truecurve::formats::dxf
