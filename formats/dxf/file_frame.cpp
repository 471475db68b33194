#include "formats/dxf/file_frame.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

#include "formats/dxf/units.hpp"

namespace truecurve::formats::dxf {
namespace {

using Groups = std::initializer_list<std::pair<int, std::string_view>>;

// The handles that are referred to before they are written. The others are counted from 0x10.
constexpr std::string_view no_owner = "0";
constexpr std::string_view model_space = "1";
constexpr std::string_view paper_space = "2";
constexpr std::string_view root_dictionary = "3";
constexpr std::string_view group_dictionary = "4";
constexpr std::string_view plot_styles = "5";
constexpr std::string_view normal_plot_style = "6";

class FileWriter {
 public:
  std::string write(std::span<const WrittenLayer> layers, std::string_view unit) && {
    section("CLASSES", [&] { classes(); });
    section("TABLES", [&] { tables(layers); });
    section("BLOCKS", [&] {
      block("*Model_Space", model_space);
      block("*Paper_Space", paper_space);
    });
    section("ENTITIES", [&] {
      for (const WrittenLayer& layer : layers) {
        for (const EntityText& entity : layer.entities) {
          begin_entity(entity.type, model_space, layer.name);
          text_ += entity.groups;
        }
      }
    });
    section("OBJECTS", [&] { objects(); });
    add({{0, "EOF"}});
    // The header comes first, but gives the next free handle.
    const std::string body = std::exchange(text_, {});
    section("HEADER", [&] { header(unit); });
    return text_ + body;
  }

 private:
  void add(Groups groups) {
    for (const auto& [code, value] : groups) add_group(text_, code, value);
  }

  std::string new_handle() { return fmt::format("{:X}", next_handle_++); }

  template <class Content>
  void section(std::string_view name, const Content& content) {
    add({{0, "SECTION"}, {2, name}});
    content();
    add({{0, "ENDSEC"}});
  }

  void header(std::string_view unit) {
    const bool imperial = unit == "in" || unit == "ft" || unit == "yd" || unit == "mi" ||
                          unit == "mil" || unit == "microinch" || unit.starts_with("us-");
    add({{9, "$ACADVER"}, {1, "AC1015"}, {9, "$DWGCODEPAGE"}, {3, "ANSI_1252"}});
    add({{9, "$HANDSEED"}, {5, new_handle()}});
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
    add({{0, "TABLE"}, {2, type}, {5, table_handle_}, {330, no_owner}});
    add({{100, "AcDbSymbolTable"}, {70, std::to_string(entries)}});
  }

  void table_entry(std::string_view subclass, std::string_view name, std::string_view handle,
                   Groups rest) {
    add({{0, table_type_}, {table_type_ == "DIMSTYLE" ? 105 : 5, handle}, {330, table_handle_}});
    add({{100, "AcDbSymbolTableRecord"}, {100, subclass}, {2, name}});
    add(rest);
  }

  void layer_table(std::span<const WrittenLayer> layers) {
    const auto add_layer = [&](std::string_view name, std::size_t colour) {
      table_entry("AcDbLayerTableRecord", name, new_handle(),
                  {{70, "0"}, {62, std::to_string(colour)}, {6, "Continuous"}});
      add({{370, "-3"}, {390, normal_plot_style}});
    };
    const auto is_named = [](const WrittenLayer& layer) { return !layer.name.empty(); };
    begin_table("LAYER", 1 + static_cast<std::size_t>(std::ranges::count_if(layers, is_named)));
    add_layer("0", 7);
    for (std::size_t i = 0; i < layers.size(); ++i) {
      if (is_named(layers[i])) add_layer(layers[i].name, 1 + (i % 6));  // Red to magenta.
    }
  }

  void tables(std::span<const WrittenLayer> layers) {
    begin_table("VPORT", 0);
    begin_table("LTYPE", 3);
    for (const std::string_view name : {"ByBlock", "ByLayer", "Continuous"}) {
      table_entry("AcDbLinetypeTableRecord", name, new_handle(),
                  {{70, "0"}, {3, ""}, {72, "65"}, {73, "0"}, {40, "0"}});
    }
    layer_table(layers);
    begin_table("STYLE", 1);
    table_entry("AcDbTextStyleTableRecord", "Standard", new_handle(),
                {{70, "0"}, {40, "0"}, {41, "1"}, {50, "0"}, {71, "0"}, {42, "2.5"}, {3, "txt"}});
    begin_table("VIEW", 0);
    begin_table("UCS", 0);
    begin_table("APPID", 1);
    table_entry("AcDbRegAppTableRecord", "ACAD", new_handle(), {{70, "0"}});
    begin_table("DIMSTYLE", 1);
    add({{100, "AcDbDimStyleTable"}});
    table_entry("AcDbDimStyleTableRecord", "Standard", new_handle(), {{70, "0"}});
    begin_table("BLOCK_RECORD", 2);
    table_entry("AcDbBlockTableRecord", "*Model_Space", model_space, {});
    table_entry("AcDbBlockTableRecord", "*Paper_Space", paper_space, {});
    add({{0, "ENDTAB"}});
  }

  void begin_entity(std::string_view type, std::string_view space, std::string_view layer = {}) {
    add({{0, type}, {5, new_handle()}, {330, space}, {100, "AcDbEntity"}});
    if (space == paper_space) add({{67, "1"}});
    add({{8, layer.empty() ? "0" : layer}});
  }

  void block(std::string_view name, std::string_view space) {
    begin_entity("BLOCK", space);
    add({{100, "AcDbBlockBegin"}, {2, name}, {70, "0"}, {10, "0"}, {20, "0"}, {30, "0"}});
    add({{3, name}, {1, ""}});
    begin_entity("ENDBLK", space);
    add({{100, "AcDbBlockEnd"}});
  }

  void dictionary(std::string_view type, std::string_view handle, std::string_view owner) {
    add({{0, type}, {5, handle}, {330, owner}, {100, "AcDbDictionary"}, {281, "1"}});
  }

  void objects() {
    dictionary("DICTIONARY", root_dictionary, no_owner);
    add({{3, "ACAD_GROUP"}, {350, group_dictionary}});
    add({{3, "ACAD_PLOTSTYLENAME"}, {350, plot_styles}});
    dictionary("DICTIONARY", group_dictionary, root_dictionary);
    dictionary("ACDBDICTIONARYWDFLT", plot_styles, root_dictionary);
    add({{3, "Normal"}, {350, normal_plot_style}});
    add({{100, "AcDbDictionaryWithDefault"}, {340, normal_plot_style}});
    add({{0, "ACDBPLACEHOLDER"}, {5, normal_plot_style}, {330, plot_styles}});
  }

  std::string text_;
  std::size_t next_handle_ = 0x10;
  std::string_view table_type_;
  std::string table_handle_;
};

}  // namespace

std::string framed(std::span<const WrittenLayer> layers, std::string_view unit) {
  return FileWriter().write(layers, unit);
}

std::string framed(std::vector<EntityText> entities, std::string_view unit) {
  return framed(std::array{WrittenLayer{"", std::move(entities)}}, unit);
}

}  // namespace truecurve::formats::dxf
