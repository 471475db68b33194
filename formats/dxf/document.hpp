// The sections of a DXF file, with the names of layers and blocks resolved.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dxf/records.hpp"
#include "formats/read_options.hpp"
#include "formats/text/warnings.hpp"

namespace truecurve::formats::dxf {

struct Layer {
  std::string name;
  bool off = false;
  bool frozen = false;
};

struct Block;

struct Entity {
  Record record;
  std::span<const Record> vertices;  ///< Of a POLYLINE.
  const Layer* layer = nullptr;
  const Block* block = nullptr;  ///< Of an INSERT.
  std::string_view handle;
  bool is_on_paper = false;
};

struct Block {
  std::string name;
  const Record* header = nullptr;  ///< Null if the file names the block but does not define it.
  std::vector<Entity> entities;
};

/// For an error in reading an entity: a warning if it is malformed and `is_lenient`, else it
/// throws.
void leave_out_malformed(const Error& error, const Record& entity, bool is_lenient,
                         Warnings& warnings);

/// Holds views into the file's text, which must outlive it.
class Document {
 public:
  Document(std::string_view text, const ReadOptions& options, Warnings& warnings);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  [[nodiscard]] std::string_view unit() const { return unit_; }
  [[nodiscard]] std::string_view code_page() const { return code_page_; }
  /// Null if there is none.
  [[nodiscard]] const Record* header() const { return header_; }
  [[nodiscard]] std::span<const Record> tables() const { return tables_; }
  /// The entities of model space.
  [[nodiscard]] const std::vector<Entity>& entities() const { return entities_; }
  /// Those of each sheet of paper space that has any, the active one first.
  [[nodiscard]] std::vector<std::span<const Entity>> sheets() const;
  /// The record of the OBJECTS section with this handle, or null.
  [[nodiscard]] const Record* object(std::string_view handle) const;
  /// By their names in lower case. A layer that entities use need not be declared.
  [[nodiscard]] const std::map<std::string, Layer>& layers() const { return layers_; }

 private:
  void read_section(const Record& start, std::span<const Record> records);
  void read_header(const Record& section);
  void read_layers(std::span<const Record> records);
  void read_blocks(std::span<const Record> records);
  void read_objects(std::span<const Record> records);
  void read_model_space(std::span<const Record> records);
  std::vector<Entity> entities_in(std::span<const Record> records);
  template <class Named>
  Named& entry(std::map<std::string, Named>& table, std::string_view name);

  Warnings* warnings_;
  bool is_lenient_;
  std::vector<Group> groups_;
  std::vector<Record> records_;
  const Record* header_ = nullptr;
  std::span<const Record> tables_;
  std::string_view code_page_;
  std::string_view unit_;
  std::map<std::string_view, std::string> decoded_names_;
  std::map<std::string, Layer> layers_;
  std::map<std::string, Block> blocks_;
  std::vector<Entity> entities_;
  std::vector<Entity> paper_entities_;
  std::map<std::string, const Record*> objects_;  // By their handles in lower case.
};

}  // namespace truecurve::formats::dxf
