#include "formats/dxf/file_frame.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <optional>
#include <set>
#include <utility>

#include "formats/dxf/palette.hpp"
#include "formats/dxf/records.hpp"
#include "formats/dxf/symbol_tables.hpp"
#include "formats/dxf/units.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/geometry.hpp"

namespace truecurve::formats::dxf {
namespace {

using Groups = std::initializer_list<std::pair<int, std::string_view>>;

constexpr std::string_view no_owner = "0";

/// The handle that an id spells, if it is written just as handles are.
std::optional<std::uint64_t> as_handle(const std::string& id) {
  constexpr std::size_t longest = 12;
  if (id.empty() || id.size() > longest || id.front() == '0' ||
      id.find_first_not_of("0123456789ABCDEF") != std::string::npos)
    return std::nullopt;
  return std::stoull(id, nullptr, 16);
}

std::set<std::uint64_t> handles_in(std::span<const SourcedEntity> entities) {
  std::set<std::uint64_t> handles;
  for (const SourcedEntity& entity : entities) {
    if (const auto handle = as_handle(entity.source.id)) handles.insert(*handle);
  }
  return handles;
}

bool has_pattern(const Appearance& appearance) {
  const Linetype* linetype = appearance.style.linetype.get();
  if (linetype == nullptr && appearance.layer) linetype = appearance.layer->style.linetype.get();
  return linetype != nullptr && !linetype->pattern.empty();
}

/// That of the first dashed entity, since R12 has no other.
Number global_linetype_scale(std::span<const SourcedEntity> entities) {
  for (const SourcedEntity& entity : entities) {
    if (has_pattern(*entity.source.appearance)) return entity.source.appearance->linetype_scale;
  }
  return 1;
}

class FileWriter {
 public:
  FileWriter(std::span<const SourcedEntity> entities, DxfVersion version,
             std::vector<std::string>& notes)
      : entities_(entities),
        is_r12_(version == DxfVersion::r12),
        symbols_(entities, version, notes),
        notes_(&notes) {}

  std::string write(std::string_view unit) && {
    if (!is_r12_) section("CLASSES", [&] { classes(); });
    section("TABLES", [&] { tables(); });
    section("BLOCKS", [&] {
      if (is_r12_) return;
      block("*Model_Space", model_space_);
      block("*Paper_Space", paper_space_);
    });
    section("ENTITIES", [&] {
      for (const SourcedEntity& sourced : entities_) entity(sourced.text, sourced.source);
    });
    if (!is_r12_) section("OBJECTS", [&] { objects(); });
    add({{0, "EOF"}});
    // The header comes first, but gives the next free handle.
    const std::string body = std::exchange(text_, {});
    section("HEADER", [&] { header(unit); });
    if (has_lost_colours_)
      notes_->emplace_back("R12 has no true colours, so only their colour indices are written");
    return text_ + body;
  }

 private:
  /// It leaves out of R12 the groups that came later.
  void add(Groups groups) {
    constexpr std::array later{48, 74, 100, 330, 370, 390, 420};
    for (const auto& [code, value] : groups) {
      if (!is_r12_ || std::ranges::find(later, code) == later.end()) add_group(text_, code, value);
    }
  }

  std::string new_handle() {
    while (kept_handles_.contains(next_handle_)) ++next_handle_;
    return fmt::format("{:X}", next_handle_++);
  }

  template <class Content>
  void section(std::string_view name, const Content& content) {
    add({{0, "SECTION"}, {2, name}});
    content();
    add({{0, "ENDSEC"}});
  }

  void header(std::string_view unit) {
    const bool imperial = unit == "in" || unit == "ft" || unit == "yd" || unit == "mi" ||
                          unit == "mil" || unit == "microinch" || unit.starts_with("us-");
    add({{9, "$ACADVER"}, {1, is_r12_ ? "AC1009" : "AC1015"}});
    add({{9, "$DWGCODEPAGE"}, {3, "ANSI_1252"}});
    if (is_r12_) add({{9, "$HANDLING"}, {70, "1"}});
    if (!kept_handles_.empty()) next_handle_ = std::max(next_handle_, *kept_handles_.rbegin());
    add({{9, "$HANDSEED"}, {5, new_handle()}});
    if (linetype_scale_ != 1) add({{9, "$LTSCALE"}, {40, decimal_text(linetype_scale_)}});
    // R12 defines neither, but readers take the unit from them, or pass over them.
    add({{9, "$INSUNITS"}, {70, std::to_string(unit_code(unit))}});
    add({{9, "$MEASUREMENT"}, {70, imperial ? "0" : "1"}});
  }

  void classes() {
    for (const auto& [type, name] : {std::pair("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
                                     std::pair("ACDBPLACEHOLDER", "AcDbPlaceHolder")}) {
      add({{0, "CLASS"}, {1, type}, {2, name}, {3, "ObjectDBX Classes"}});
      add({{90, "0"}, {280, "0"}, {281, "0"}});
    }
  }

  void begin_table(std::string_view type, std::size_t entries) {
    if (!table_type_.empty()) add({{0, "ENDTAB"}});
    table_type_ = type;
    table_handle_ = new_handle();
    add({{0, "TABLE"}, {2, type}});
    if (!is_r12_) add({{5, table_handle_}, {330, no_owner}});
    add({{100, "AcDbSymbolTable"}, {70, std::to_string(entries)}});
  }

  void table_entry(std::string_view subclass, std::string_view name, std::string_view handle,
                   Groups rest) {
    add({{0, table_type_}});
    if (!is_r12_) add({{table_type_ == "DIMSTYLE" ? 105 : 5, handle}, {330, table_handle_}});
    add({{100, "AcDbSymbolTableRecord"}, {100, subclass}, {2, name}});
    add(rest);
  }

  void add_colour(const DxfColour& colour) {
    if (is_r12_ && rgb_of(colour) != rgb_of({colour.index})) has_lost_colours_ = true;
    add({{62, std::to_string(colour.index)}});
    if (colour.rgb) add({{420, std::to_string(*colour.rgb)}});
  }

  void linetype_entry(std::string_view name, const Linetype& linetype) {
    constexpr std::size_t longest_description = 47;
    Number length = 0;
    for (const Number& part : linetype.pattern) length = length + magnitude(part);
    table_entry("AcDbLinetypeTableRecord", name, new_handle(),
                {{70, "0"}, {3, encoded(linetype.description, longest_description)}, {72, "65"}});
    add({{73, std::to_string(linetype.pattern.size())}, {40, decimal_text(length)}});
    for (const Number& part : linetype.pattern) add({{49, decimal_text(part)}, {74, "0"}});
  }

  void tables() {
    begin_table("VPORT", 0);
    begin_table("LTYPE", symbols_.linetypes().size() + (is_r12_ ? 1 : 3));
    if (!is_r12_) {
      linetype_entry("ByBlock", {});
      linetype_entry("ByLayer", {});
    }
    linetype_entry("Continuous", {});
    for (const auto& [key, entry] : symbols_.linetypes()) linetype_entry(entry.name, *entry.value);
    begin_table("LAYER", symbols_.layers().size());
    for (const auto& [key, entry] : symbols_.layers()) {
      const LineStyle& style = entry.value->style;
      table_entry("AcDbLayerTableRecord", entry.name, new_handle(), {{70, "0"}});
      add_colour(style.colour.value_or(DxfColour{}));
      add({{6, symbols_.linetype_name(style.linetype.get())}});
      add({{370, std::to_string(style.lineweight.value_or(-3))}, {390, normal_plot_style_}});
    }
    begin_table("STYLE", 1);
    table_entry("AcDbTextStyleTableRecord", "Standard", new_handle(),
                {{70, "0"}, {40, "0"}, {41, "1"}, {50, "0"}, {71, "0"}, {42, "2.5"}, {3, "txt"}});
    begin_table("VIEW", 0);
    begin_table("UCS", 0);
    begin_table("APPID", 2);
    for (const std::string_view name : {std::string_view("ACAD"), id_application})
      table_entry("AcDbRegAppTableRecord", name, new_handle(), {{70, "0"}});
    if (!is_r12_) later_tables();
    add({{0, "ENDTAB"}});
  }

  void later_tables() {
    begin_table("DIMSTYLE", 1);
    add({{100, "AcDbDimStyleTable"}});
    table_entry("AcDbDimStyleTableRecord", "Standard", new_handle(), {{70, "0"}});
    begin_table("BLOCK_RECORD", 2);
    table_entry("AcDbBlockTableRecord", "*Model_Space", model_space_, {});
    table_entry("AcDbBlockTableRecord", "*Paper_Space", paper_space_, {});
  }

  void begin_entity(std::string_view type, std::string_view handle, std::string_view space,
                    std::string_view layer) {
    add({{0, type}, {5, handle}, {330, space}, {100, "AcDbEntity"}});
    if (space == paper_space_) add({{67, "1"}});
    add({{8, layer}});
  }

  void add_style(const Appearance& appearance) {
    const LineStyle style = symbols_.style_of(appearance);
    if (style.linetype) add({{6, symbols_.linetype_name(style.linetype.get())}});
    if (style.colour) add_colour(*style.colour);
    if (style.lineweight) add({{370, std::to_string(*style.lineweight)}});
    if (has_pattern(appearance) && appearance.linetype_scale != linetype_scale_)
      add({{48, decimal_text(appearance.linetype_scale / linetype_scale_)}});
  }

  /// An id that is a handle goes to the first entity that has it.
  void entity(const EntityText& text, const Source& source) {
    if (is_r12_ && (text.type == "SPLINE" || text.type == "ELLIPSE"))
      throw Error(ErrorCode::invalid_argument, fmt::format("DXF R12 has no {}", text.type));
    const bool has_vertices = is_r12_ && text.type == "LWPOLYLINE";
    const std::optional<std::uint64_t> handle = as_handle(source.id);
    const bool keeps_handle = handle && used_handles_.insert(*handle).second;
    const std::string_view layer = symbols_.layer_name(*source.appearance);
    begin_entity(has_vertices ? "POLYLINE" : text.type, keeps_handle ? source.id : new_handle(),
                 model_space_, layer);
    add_style(*source.appearance);
    const std::vector<Group> groups = is_r12_ ? read_groups(text.groups) : std::vector<Group>();
    if (has_vertices) {
      const std::string_view flags = std::ranges::find(groups, 70, &Group::code)->value;
      add({{66, "1"}, {10, "0"}, {20, "0"}, {30, "0"}, {70, flags}});
    } else if (is_r12_) {
      for (const Group& group : groups) add({{group.code, group.value}});
    } else {
      text_ += text.groups;
    }
    if (!handle && !source.id.empty())
      add({{1001, id_application}, {id_group, encoded(source.id)}});
    if (has_vertices) vertices(groups, layer);
  }

  /// From the groups of an LWPOLYLINE.
  void vertices(std::span<const Group> groups, std::string_view layer) {
    for (const Group& group : groups) {
      if (group.code == 10) begin_entity("VERTEX", new_handle(), model_space_, layer);
      if (group.code != 90 && group.code != 70) add({{group.code, group.value}});
      if (group.code == 20) add({{30, "0"}});
    }
    begin_entity("SEQEND", new_handle(), model_space_, layer);
  }

  void block(std::string_view name, std::string_view space) {
    begin_entity("BLOCK", new_handle(), space, "0");
    add({{100, "AcDbBlockBegin"}, {2, name}, {70, "0"}, {10, "0"}, {20, "0"}, {30, "0"}});
    add({{3, name}, {1, ""}});
    begin_entity("ENDBLK", new_handle(), space, "0");
    add({{100, "AcDbBlockEnd"}});
  }

  void dictionary(std::string_view type, std::string_view handle, std::string_view owner) {
    add({{0, type}, {5, handle}, {330, owner}, {100, "AcDbDictionary"}, {281, "1"}});
  }

  void objects() {
    dictionary("DICTIONARY", root_dictionary_, no_owner);
    add({{3, "ACAD_GROUP"}, {350, group_dictionary_}});
    add({{3, "ACAD_PLOTSTYLENAME"}, {350, plot_styles_}});
    dictionary("DICTIONARY", group_dictionary_, root_dictionary_);
    dictionary("ACDBDICTIONARYWDFLT", plot_styles_, root_dictionary_);
    add({{3, "Normal"}, {350, normal_plot_style_}});
    add({{100, "AcDbDictionaryWithDefault"}, {340, normal_plot_style_}});
    add({{0, "ACDBPLACEHOLDER"}, {5, normal_plot_style_}, {330, plot_styles_}});
  }

  std::span<const SourcedEntity> entities_;
  bool is_r12_;
  SymbolTables symbols_;
  std::vector<std::string>* notes_;
  Number linetype_scale_ = global_linetype_scale(entities_);
  bool has_lost_colours_ = false;

  std::set<std::uint64_t> kept_handles_ = handles_in(entities_);
  std::set<std::uint64_t> used_handles_;
  std::uint64_t next_handle_ = 1;
  // The handles that are referred to before they are written.
  std::string model_space_ = new_handle();
  std::string paper_space_ = new_handle();
  std::string root_dictionary_ = new_handle();
  std::string group_dictionary_ = new_handle();
  std::string plot_styles_ = new_handle();
  std::string normal_plot_style_ = new_handle();

  std::string text_;
  std::string_view table_type_;
  std::string table_handle_;
};

}  // namespace

std::string framed(std::span<const SourcedEntity> entities, std::string_view unit,
                   DxfVersion version, std::vector<std::string>& notes) {
  return FileWriter(entities, version, notes).write(unit);
}

std::string framed(std::span<const EntityText> entities, std::string_view unit) {
  const Source plain;
  std::vector<SourcedEntity> sourced;
  sourced.reserve(entities.size());
  for (const EntityText& entity : entities) sourced.push_back({entity, plain});
  std::vector<std::string> notes;
  return framed(sourced, unit, DxfVersion::r2000, notes);
}

}  // namespace truecurve::formats::dxf
