#include "formats/dxf/document.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/dxf/expansion.hpp"
#include "formats/dxf/names.hpp"
#include "formats/dxf/units.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats::dxf {
namespace {

/// Consumes the records before the first of either type.
std::span<const Record> take_until(std::span<const Record>& rest, std::string_view type,
                                   std::string_view other_type) {
  const auto end = std::ranges::find_if(
      rest, [&](const Record& record) { return record.is(type) || record.is(other_type); });
  const std::span<const Record> taken(rest.begin(), end);
  rest = rest.subspan(taken.size());
  return taken;
}

const Record& take_first(std::span<const Record>& rest) {
  const Record& first = rest.front();
  rest = rest.subspan(1);
  return first;
}

}  // namespace

void leave_out_malformed(const Error& error, const Record& entity, bool is_lenient,
                         Warnings& warnings) {
  if (error.code() == ErrorCode::limit_exceeded || error.code() == ErrorCode::cancelled)
    throw error;
  const std::string message = error.what();
  if (!is_lenient) throw Error(error.code(), message + "; --lenient leaves the entity out");
  const std::size_t cause = message.starts_with("line ") ? message.find(": ") + 2 : 0;
  warnings.add("a malformed entity is left out: " + message.substr(cause), entity.line());
}

Document::Document(std::string_view text, const ReadOptions& options, Warnings& warnings)
    : warnings_(&warnings),
      is_lenient_(options.is_lenient),
      groups_(read_groups(text)),
      records_(split_records(groups_, options.numbers)) {
  bool has_entities = false;
  for (std::span<const Record> rest = records_; !rest.empty();) {
    const Record& start = take_first(rest);
    if (start.is("ENDSEC")) continue;
    if (!start.is("SECTION")) {
      warnings_->add(fmt::format("{} outside any section is not read", start.tag()), start.line());
      continue;
    }
    const std::span<const Record> records = take_until(rest, "ENDSEC", "SECTION");
    if (rest.empty()) {
      start.fail(ErrorCode::syntax, fmt::format("{} has no ENDSEC: the file is cut short",
                                                excerpt(start.symbol(2, ""))));
    }
    has_entities = has_entities || same_letters(start.symbol(2, ""), "ENTITIES");
    read_section(start, records);
  }
  if (!has_entities) {
    throw Error(ErrorCode::syntax, fmt::format("line {}: the file ends with no ENTITIES section",
                                               groups_.empty() ? 1 : groups_.back().line));
  }
}

void Document::read_section(const Record& start, std::span<const Record> records) {
  const std::string_view name = start.require(2).value;
  if (same_letters(name, "HEADER")) read_header(start);
  if (same_letters(name, "TABLES")) read_layers(records);
  if (same_letters(name, "BLOCKS")) read_blocks(records);
  if (same_letters(name, "ENTITIES")) read_model_space(records);
  if (same_letters(name, "OBJECTS")) read_objects(records);
}

void Document::read_objects(std::span<const Record> records) {
  for (const Record& record : records) {
    const Group* handle = record.find(5);
    if (handle != nullptr && (record.is("DICTIONARY") || record.is("SPATIAL_FILTER")))
      objects_.try_emplace(to_lower(handle->value), &record);
  }
}

const Record* Document::object(std::string_view handle) const {
  const auto found = handle.empty() ? objects_.end() : objects_.find(to_lower(handle));
  return found == objects_.end() ? nullptr : found->second;
}

std::vector<std::span<const Entity>> Document::sheets() const {
  std::vector<std::span<const Entity>> found;
  if (!paper_entities_.empty()) found.emplace_back(paper_entities_);
  for (const auto& [name, block] : blocks_) {
    if (name.starts_with("*paper_space") && !block.entities.empty())
      found.emplace_back(block.entities);
  }
  return found;
}

void Document::read_header(const Record& section) {
  header_ = &section;
  const std::span<const Group> groups = section.groups();
  for (std::size_t i = 1; i < groups.size(); ++i) {
    if (groups[i - 1].code != 9) continue;
    const std::string_view variable = groups[i - 1].value;
    const Group& setting = groups[i];
    if (same_letters(variable, "$DWGCODEPAGE")) code_page_ = setting.value.substr(0, 32);
    if (same_letters(variable, "$INSUNITS")) {
      const std::optional<std::string_view> name = unit_name(section.integer(setting));
      if (!name) warnings_->add("an unknown $INSUNITS is taken as no unit", setting.line);
      unit_ = name.value_or("");
    }
  }
}

template <class Named>
Named& Document::entry(std::map<std::string, Named>& table, std::string_view name) {
  const auto [decoded, is_new_spelling] = decoded_names_.try_emplace(name);
  if (is_new_spelling) decoded->second = decode_name(name, code_page_);
  const auto [found, is_new] = table.try_emplace(to_lower(decoded->second));
  if (is_new) found->second.name = decoded->second;
  return found->second;
}

void Document::read_layers(std::span<const Record> records) {
  tables_ = records;
  for (const Record& record : records) {
    if (!record.is("LAYER")) continue;
    Layer& layer = entry(layers_, record.symbol(2, "0"));
    layer.off = record.integer(62, 0) < 0;
    layer.frozen = record.has_flag(1);
  }
}

void Document::read_blocks(std::span<const Record> records) {
  while (!records.empty()) {
    const Record& header = take_first(records);
    if (!header.is("BLOCK")) continue;
    const std::span<const Record> content = take_until(records, "ENDBLK", "BLOCK");
    Block& block = entry(blocks_, header.symbol(2, header.symbol(3, "")));
    if (block.header == nullptr) {
      block.header = &header;
      block.entities = entities_in(content);
    } else if (!content.empty()) {
      warnings_->add("a second block of the same name is not read", header.line());
    }
  }
}

void Document::read_model_space(std::span<const Record> records) {
  for (const Entity& entity : entities_in(records)) {
    (entity.is_on_paper ? paper_entities_ : entities_).push_back(entity);
  }
}

std::vector<Entity> Document::entities_in(std::span<const Record> records) {
  std::vector<Entity> entities;
  while (!records.empty()) {
    const Record& record = take_first(records);
    std::size_t count = 0;
    if (record.is("POLYLINE")) {
      while (count < records.size() && records[count].is("VERTEX")) ++count;
    }
    const std::span<const Record> vertices = records.first(count);
    records = records.subspan(count);
    if (record.is("SEQEND") || record.is("VIEWPORT")) continue;
    try {
      if (record.integer(60, 0) != 0) continue;
      if (record.is("INSERT")) array_of(record);
      entities.push_back(
          {.record = record,
           .vertices = vertices,
           .layer = &entry(layers_, record.symbol(8, "0")),
           .block = record.is("INSERT") ? &entry(blocks_, record.symbol(2, "")) : nullptr,
           .handle = record.symbol(5, "").substr(0, 16),
           .is_on_paper = record.integer(67, 0) != 0});
    } catch (const Error& error) {
      leave_out_malformed(error, record, is_lenient_, *warnings_);
    }
  }
  return entities;
}

}  // namespace truecurve::formats::dxf
