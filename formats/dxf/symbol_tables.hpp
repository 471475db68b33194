// The layers and linetypes of a file that is written, under names that DXF allows.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dxf/entity_text.hpp"
#include "formats/dxf/write_options.hpp"

namespace truecurve::formats::dxf {

/// Any UTF-8 text as the value of a group, in code page 1252 and \U+ escapes. It is cut to 255
/// bytes, or to `most_bytes`.
std::string encoded(std::string_view text, std::size_t most_bytes = 255);

class SymbolTables {
 public:
  template <class Value>
  struct Entry {
    const Value* value = nullptr;  ///< The first of its name, ignoring case.
    std::string name{};            ///< As it is written.
  };
  /// By the given names in lower case.
  template <class Value>
  using Table = std::map<std::string, Entry<Value>>;

  /// The entities must outlive it. It adds a note if a name has to change.
  SymbolTables(std::span<const SourcedEntity> entities, DxfVersion version,
               std::vector<std::string>& notes);

  /// With layer 0.
  [[nodiscard]] const Table<DrawingLayer>& layers() const { return layers_; }
  /// Without the standard ones.
  [[nodiscard]] const Table<Linetype>& linetypes() const { return linetypes_; }

  [[nodiscard]] std::string_view layer_name(const Appearance& appearance) const;
  [[nodiscard]] std::string_view linetype_name(const Linetype* linetype) const;
  /// With its layer's style spelt out, where another layer of that name has the table's entry.
  [[nodiscard]] LineStyle style_of(const Appearance& appearance) const;

 private:
  void add(const LineStyle& style);

  Table<DrawingLayer> layers_;
  Table<Linetype> linetypes_;
};

}  // namespace truecurve::formats::dxf
