// The text of a DXF file as groups, each a code and a value, in records that start at code 0.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/number_mode.hpp"
#include "truecurve/error.hpp"
#include "truecurve/number.hpp"

namespace truecurve::formats::dxf {

struct Group {
  std::string_view value;  ///< Trimmed, and not yet decoded.
  std::uint32_t line = 0;  ///< Of the value.
  int code = 0;
};

/// An id that is no handle is kept in extended data, in this group under this application's name.
inline constexpr int id_group = 1000;
inline constexpr std::string_view id_application = "TRUECURVE";

/// The group with the handle of an entity's extension dictionary.
inline constexpr int extension_dictionary = 360;

/// The groups up to EOF. Comments and other applications' own data are left out.
std::vector<Group> read_groups(std::string_view text);

/// Whether the first line with anything on it is a group code.
bool starts_with_group_code(std::string_view text);

/// A view of one record. What it throws names the line, the record's type and the group.
class Record {
 public:
  Record(std::span<const Group> groups, NumberMode mode) : groups_(groups), mode_(mode) {}

  [[nodiscard]] std::string_view type() const { return groups_.front().value; }
  /// Whether the record has this type, ignoring case.
  [[nodiscard]] bool is(std::string_view capitals) const;
  /// The record's type, shortened and made printable for messages.
  [[nodiscard]] std::string tag() const;
  [[nodiscard]] std::size_t line() const { return groups_.front().line; }
  [[nodiscard]] std::span<const Group> groups() const { return groups_; }

  /// A record of other groups, whose numbers are read in the same way.
  [[nodiscard]] Record with_groups(std::span<const Group> groups) const { return {groups, mode_}; }

  /// The first group with this code, or null.
  [[nodiscard]] const Group* find(int code) const;
  [[nodiscard]] const Group& require(int code) const;

  [[nodiscard]] Number number(const Group& group) const;
  [[nodiscard]] Number number(int code) const { return number(require(code)); }
  [[nodiscard]] Number number(int code, const Number& otherwise) const;
  [[nodiscard]] int integer(const Group& group) const;
  [[nodiscard]] int integer(int code, int otherwise) const;
  [[nodiscard]] bool has_flag(unsigned bits) const;
  /// The name of a layer or a block, or a handle.
  [[nodiscard]] std::string_view symbol(int code, std::string_view otherwise) const;

  [[noreturn]] void fail(ErrorCode code, const std::string& cause) const;
  [[noreturn]] void fail(const Group& group, ErrorCode code, const std::string& cause) const;

  /// Runs `action`, and puts this record's place before the message of any error.
  template <class Action>
  auto blame(const Action& action) const {  // NOLINT(*-nodiscard): some actions return nothing.
    try {
      return action();
    } catch (const Error& error) {
      fail(error.code(), error.what());
    }
  }

 private:
  std::span<const Group> groups_;
  NumberMode mode_;
};

/// Groups before the first code 0 belong to no record.
std::vector<Record> split_records(std::span<const Group> groups, NumberMode mode);

bool same_letters(std::string_view text, std::string_view capitals);

}  // namespace truecurve::formats::dxf
