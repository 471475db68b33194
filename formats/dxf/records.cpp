#include "formats/dxf/records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <utility>

#include "formats/dxf/limits.hpp"
#include "formats/text/strings.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats::dxf {
namespace {

/// Trimmed lines. A lone CR ends one only in a text with no LF, so that CR CR LF is one ending.
class Lines {
 public:
  explicit Lines(std::string_view text)
      : rest_(text), ending_(text.find('\n') == std::string_view::npos ? '\r' : '\n') {}

  std::optional<std::string_view> next() {
    if (rest_.empty()) return std::nullopt;
    const std::string_view line = rest_.substr(0, rest_.find(ending_));
    rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
    ++number_;
    return trim(line);
  }

  std::optional<std::string_view> next_with_text() {
    std::optional<std::string_view> line = next();
    while (line && line->empty()) line = next();
    return line;
  }

  [[nodiscard]] std::uint32_t number() const { return number_; }

 private:
  std::string_view rest_;
  char ending_;
  std::uint32_t number_ = 0;
};

std::optional<int> whole_integer(std::string_view text) {
  int value = 0;
  const char* const first = text.data();
  const char* const end = first + text.size();
  const auto [stop, error] = std::from_chars(first, end, value);
  return stop == end && error == std::errc() ? std::optional(value) : std::nullopt;
}

/// Tells the groups of a record from those that applications add to it, which reuse its codes.
class OwnGroups {
 public:
  bool admits(const Group& group) {
    constexpr int embedded_object = 101;
    constexpr int brace = 102;
    constexpr int comment = 999;  // Greater codes are extended data.
    constexpr int application = 1001;
    const bool follows_our_name = std::exchange(
        follows_our_name_, group.code == application && group.value == id_application);
    if (follows_our_name && group.code == id_group) return true;
    if (group.code == extension_dictionary) return true;
    if (group.code == 0) in_braces_ = embedded_ = false;
    if (group.code == embedded_object) embedded_ = true;
    if (group.code == brace) in_braces_ = group.value.starts_with('{');
    return !in_braces_ && !embedded_ && group.code != brace && group.code < comment;
  }

 private:
  bool in_braces_ = false;
  bool embedded_ = false;
  bool follows_our_name_ = false;
};

}  // namespace

bool same_letters(std::string_view text, std::string_view capitals) {
  return std::ranges::equal(text, capitals, [](char c, char capital) {
    return (c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c) == capital;
  });
}

bool starts_with_group_code(std::string_view text) {
  const std::optional<std::string_view> line = Lines(text).next_with_text();
  return line && whole_integer(*line);
}

std::vector<Group> read_groups(std::string_view text) {
  std::vector<Group> groups;
  Lines lines(text);
  OwnGroups own;
  const auto fail = [&lines](ErrorCode code, const std::string& cause) {
    return Error(code, fmt::format("line {}: {}", lines.number(), cause));
  };
  while (const std::optional<std::string_view> code_text = lines.next_with_text()) {
    detail::frequent_checkpoint();
    const std::optional<int> code = whole_integer(*code_text);
    if (!code) throw fail(ErrorCode::syntax, "expected a group code, found " + excerpt(*code_text));
    const std::optional<std::string_view> value = lines.next();
    if (!value) {
      throw fail(ErrorCode::syntax,
                 fmt::format("the file ends before the value of group {}: it is cut short", *code));
    }
    // A DOS end-of-file mark or padding may follow on the same line.
    if (*code == 0 && same_letters(value->substr(0, 3), "EOF")) break;
    const Group group{.value = *value, .line = lines.number(), .code = *code};
    if (!own.admits(group)) continue;
    if (groups.size() == max_groups) {
      throw fail(ErrorCode::limit_exceeded,
                 fmt::format("the file is past the limit of {} groups", max_groups));
    }
    groups.push_back(group);
  }
  return groups;
}

std::vector<Record> split_records(std::span<const Group> groups, NumberMode mode) {
  std::vector<Record> records;
  for (auto first = std::ranges::find(groups, 0, &Group::code); first != groups.end();) {
    const auto next = std::ranges::find(first + 1, groups.end(), 0, &Group::code);
    records.emplace_back(std::span(first, next), mode);
    first = next;
  }
  return records;
}

bool Record::is(std::string_view capitals) const { return same_letters(type(), capitals); }

std::string Record::tag() const {
  constexpr std::size_t longest = 40;
  return type().empty() ? "an entity with no type" : printable(type().substr(0, longest));
}

const Group* Record::find(int code) const {
  const auto found = std::ranges::find(groups_, code, &Group::code);
  return found == groups_.end() ? nullptr : &*found;
}

const Group& Record::require(int code) const {
  const Group* group = find(code);
  if (group == nullptr) fail(ErrorCode::syntax, fmt::format("group {} is missing", code));
  return *group;
}

Number Record::number(const Group& group) const {
  if (group.value.size() > max_number_length) {
    fail(group, ErrorCode::limit_exceeded,
         fmt::format("a number is past the limit of {} characters", max_number_length));
  }
  // Some exporters write their locale's decimal comma. No exporter separates thousands.
  std::string text(group.value);
  std::ranges::replace(text, ',', '.');
  std::optional<Number> value;
  try {
    if (text.find_first_not_of("0123456789+-.eE") == std::string::npos) value = Number::parse(text);
  } catch (const Error& error) {
    if (error.code() == ErrorCode::limit_exceeded) fail(group, error.code(), error.what());
  }
  if (!value) {
    fail(group, ErrorCode::invalid_number, "expected a number, found " + excerpt(group.value));
  }
  const double nearest = value->to_double();
  if (std::isinf(nearest) || (nearest == 0 && *value != 0)) {
    fail(group, ErrorCode::invalid_number,
         excerpt(group.value) + " is beyond the range of doubles");
  }
  return mode_ == NumberMode::exact ? *value : Number(nearest);
}

Number Record::number(int code, const Number& otherwise) const {
  const Group* group = find(code);
  return group ? number(*group) : otherwise;
}

int Record::integer(const Group& group) const {
  if (const std::optional<int> plain = whole_integer(group.value)) return *plain;
  const double value = number(group).to_double();
  if (value != std::trunc(value) || std::abs(value) > 1e9) {
    fail(group, ErrorCode::invalid_number,
         "expected a small whole number, found " + excerpt(group.value));
  }
  return static_cast<int>(value);
}

int Record::integer(int code, int otherwise) const {
  const Group* group = find(code);
  return group ? integer(*group) : otherwise;
}

bool Record::has_flag(unsigned bits) const {
  return (static_cast<unsigned>(integer(70, 0)) & bits) != 0;
}

std::string_view Record::symbol(int code, std::string_view otherwise) const {
  const Group* group = find(code);
  if (group == nullptr || group->value.empty()) return otherwise;
  if (group->value.size() > max_symbol_length) {
    fail(*group, ErrorCode::limit_exceeded,
         fmt::format("a name is past the limit of {} bytes", max_symbol_length));
  }
  return group->value;
}

void Record::fail(ErrorCode code, const std::string& cause) const {
  throw Error(code, fmt::format("line {}: {}: {}", line(), tag(), cause));
}

void Record::fail(const Group& group, ErrorCode code, const std::string& cause) const {
  throw Error(code, fmt::format("line {}: {}: group {}: {}", group.line, tag(), group.code, cause));
}

}  // namespace truecurve::formats::dxf
