#include "formats/svg/doctype.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>
#include <string_view>
#include <utility>

#include "formats/svg/limits.hpp"
#include "formats/svg/text.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats::svg {

namespace {

/// An external entity has no value.
using Entities = std::map<std::string_view, std::optional<std::string>>;

void skip_past(std::string_view& text, std::string_view end, std::size_t from) {
  const std::size_t found = text.find(end, from);
  text.remove_prefix(found == std::string_view::npos ? text.size() : found + end.size());
}

/// Skips a comment, a CDATA section or a processing instruction, if one starts here.
bool skip_unparsed(std::string_view& text) {
  const std::size_t size = text.size();
  if (text.starts_with("<!--")) {
    skip_past(text, "-->", 4);
  } else if (text.starts_with("<![CDATA[")) {
    skip_past(text, "]]>", 0);
  } else if (text.starts_with("<?")) {
    skip_past(text, "?>", 2);
  }
  return text.size() != size;
}

bool at_quote(std::string_view text) { return text.starts_with('"') || text.starts_with('\''); }

std::string_view take_quoted(std::string_view& text) {
  const std::string_view value = text.substr(1, text.find(text.front(), 1) - 1);
  text.remove_prefix(std::min(text.size(), value.size() + 2));
  return value;
}

/// XML resolves the character references in an entity's value at once, so "&#60;" starts a tag.
/// Those beyond ASCII mean the same later, and are left.
std::string with_characters_resolved(std::string_view value) {
  std::string text;
  while (!value.empty()) {
    if (value.starts_with("&#")) {
      const bool is_hex = value.starts_with("&#x");
      const char* const digits = value.data() + (is_hex ? 3 : 2);
      const char* const end = value.data() + value.size();
      unsigned code = 0;
      const char* const stop = std::from_chars(digits, end, code, is_hex ? 16 : 10).ptr;
      if (stop != end && *stop == ';' && code > 0 && code < 0x80) {
        text += static_cast<char>(code);
        value = {stop + 1, end};
        continue;
      }
    }
    text += value.front();
    value.remove_prefix(1);
  }
  return text;
}

/// An entity's value with no line breaks, and with its quotes escaped unless it is markup.
std::string replacement_text(std::string_view literal) {
  const std::string value = with_characters_resolved(literal);
  const bool markup = value.find('<') != std::string_view::npos;
  std::string text;
  for (const char c : value) {
    if (!markup && (c == '"' || c == '\'')) {
      text += c == '"' ? "&#34;" : "&#39;";
    } else {
      text += c == '\n' || c == '\r' ? ' ' : c;
    }
  }
  return text;
}

void read_declaration(std::string_view& text, Entities& entities) {
  text = trim(text);
  const std::string_view name = text.substr(0, text.find_first_of(white_space));
  text = trim(text.substr(name.size()));
  if (name == "%") return;  // A parameter entity, which only a DTD can use.
  std::optional<std::string> value;
  if (at_quote(text)) value = replacement_text(take_quoted(text));
  const bool is_predefined =
      name == "lt" || name == "gt" || name == "amp" || name == "quot" || name == "apos";
  if (!is_predefined) entities.try_emplace(name, std::move(value));
}

/// Takes a name, a keyword, a list of choices in brackets, or a literal with its quotes. It is
/// empty at the end of the declaration.
std::string_view take_declared_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(white_space), text.size()));
  const std::string_view before = text;
  if (at_quote(text)) {
    take_quoted(text);
  } else if (text.starts_with('(')) {
    skip_past(text, ")", 0);
  } else {
    text.remove_prefix(std::min(text.find_first_of(" \t\r\n>(\"'"), text.size()));
  }
  return before.substr(0, before.size() - text.size());
}

/// Each attribute has a name, a type, and #REQUIRED, #IMPLIED or a default that may be #FIXED.
void read_attribute_list(std::string_view& text, std::vector<AttributeDefault>& defaults) {
  // The tag is copied for each attribute, and none of SVG is as long as this.
  constexpr std::size_t longest_tag = 64;
  const std::string_view tag = take_declared_word(text).substr(0, longest_tag);
  for (std::string_view name; !(name = take_declared_word(text)).empty();) {
    std::string_view word = take_declared_word(text);
    while (!word.empty() && !at_quote(word) && word != "#REQUIRED" && word != "#IMPLIED")
      word = take_declared_word(text);
    if (at_quote(word))
      defaults.push_back({std::string(tag), std::string(name), std::string(word)});
  }
}

/// Leaves `text` at the root element.
Entities read_prolog(std::string_view& text, std::vector<AttributeDefault>& defaults) {
  constexpr std::string_view declaration = "<!ENTITY";
  constexpr std::string_view attribute_list = "<!ATTLIST";
  Entities entities;
  while (!text.empty()) {
    if (skip_unparsed(text)) continue;
    if (text.starts_with('<') && !text.starts_with("<!")) break;
    if (text.starts_with(declaration)) {
      text.remove_prefix(declaration.size());
      read_declaration(text, entities);
    } else if (text.starts_with(attribute_list)) {
      text.remove_prefix(attribute_list.size());
      read_attribute_list(text, defaults);
    } else if (at_quote(text)) {
      take_quoted(text);
    } else {
      text.remove_prefix(1);
    }
  }
  return entities;
}

class Expander {
 public:
  Expander(const Entities& entities, Warnings& warnings)
      : entities_(&entities), warnings_(&warnings) {}

  void copy(std::string_view text) {
    out_ += text;
    line_ += static_cast<std::size_t>(std::ranges::count(text, '\n'));
  }

  void expand(std::string_view text, std::size_t depth) {
    while (!text.empty()) {
      const std::string_view before = text;
      if (take_reference(text, depth)) continue;
      if (!skip_unparsed(text))
        text.remove_prefix(std::min(text.find_first_of("<&", 1), text.size()));
      copy(before.substr(0, before.size() - text.size()));
    }
  }

  std::string take_result() {
    line_ = 1;
    return std::exchange(out_, {});
  }

 private:
  bool take_reference(std::string_view& text, std::size_t depth) {
    if (!text.starts_with('&')) return false;
    const std::size_t end = text.find_first_of(";&<", 1);
    if (end == std::string_view::npos || text[end] != ';') return false;
    const auto found = entities_->find(text.substr(1, end - 1));
    if (found == entities_->end()) return false;
    text.remove_prefix(end + 1);
    const auto& [name, value] = *found;
    if (!value) {
      warnings_->add("external entities are not read", line_);
      return true;
    }
    inserted_ += value->size();
    if (depth == max_entity_nesting || inserted_ > max_entity_bytes) {
      throw Error(
          ErrorCode::limit_exceeded,
          fmt::format("line {}: entity {} expands past the limit of {} levels or {} MiB", line_,
                      excerpt(name), max_entity_nesting, max_entity_bytes / mebibyte));
    }
    expand(*value, depth + 1);
    return true;
  }

  const Entities* entities_;
  Warnings* warnings_;
  std::string out_;
  std::size_t line_ = 1;
  std::size_t inserted_ = 0;
};

}  // namespace

ExpandedXml apply_doctype(std::string xml, Warnings& warnings) {
  std::string_view body = xml;
  std::vector<AttributeDefault> defaults;
  const Entities entities = read_prolog(body, defaults);
  if (entities.empty() || body.empty()) return {std::move(xml), std::move(defaults)};
  Expander expander(entities, warnings);
  for (AttributeDefault& entry : defaults) {
    expander.expand(entry.literal, 0);
    entry.literal = expander.take_result();
  }
  expander.copy(
      std::string_view(xml).substr(0, static_cast<std::size_t>(body.data() - xml.data())));
  expander.expand(body, 0);
  return {expander.take_result(), std::move(defaults)};
}

}  // namespace truecurve::formats::svg
