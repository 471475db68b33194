#include "formats/svg/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <pugixml.hpp>
#include <set>

#include "formats/files/legacy_encoding.hpp"
#include "formats/svg/doctype.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/style.hpp"
#include "formats/svg/text.hpp"
#include "formats/text/encoding.hpp"

namespace truecurve::formats::svg {

namespace {

constexpr std::string_view svg_namespace = "http://www.w3.org/2000/svg";
constexpr std::string_view xlink_namespace = "http://www.w3.org/1999/xlink";
constexpr std::size_t longest_id_in_name = 200;

struct Position {
  std::size_t line;
  std::size_t column;
};

/// Turns byte offsets, asked for in increasing order, into lines and columns of characters.
class PositionCounter {
 public:
  explicit PositionCounter(std::string_view text) : text_(text) {}

  Position at(std::ptrdiff_t offset) {
    for (; std::cmp_less(offset_, offset) && offset_ < text_.size(); ++offset_) {
      const char c = text_[offset_];
      if (c == '\n' || (c == '\r' && !text_.substr(offset_).starts_with("\r\n"))) {
        position_ = {.line = position_.line + 1, .column = 1};
      } else if ((static_cast<unsigned char>(c) & 0xc0U) != 0x80) {
        ++position_.column;
      }
    }
    return position_;
  }

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  Position position_{.line = 1, .column = 1};
};

std::pair<std::string_view, std::string_view> prefix_and_name(std::string_view qualified) {
  const std::size_t colon = qualified.find(':');
  if (colon == std::string_view::npos) return {"", qualified};
  return {qualified.substr(0, colon), qualified.substr(colon + 1)};
}

/// The values that the DOCTYPE gives to attributes that an element leaves out.
class AttributeDefaults {
 public:
  explicit AttributeDefaults(const std::vector<AttributeDefault>& declared) {
    for (const AttributeDefault& entry : declared) {
      // The value has yet to be parsed as that of an attribute.
      pugi::xml_document holder;
      holder.load_string(("<a b=" + entry.literal + "/>").c_str());
      by_tag_[entry.tag].try_emplace(entry.name, holder.first_child().first_attribute().value());
    }
  }

  void add_to(pugi::xml_node node, std::size_t line) {
    if (by_tag_.empty()) return;
    const auto found = by_tag_.find(node.name());
    if (found == by_tag_.end()) return;
    std::set<std::string_view> given;
    for (const pugi::xml_attribute attribute : node.attributes()) given.insert(attribute.name());
    for (const auto& [name, value] : found->second) {
      if (given.contains(name)) continue;
      inserted_ += name.size() + value.size();
      if (inserted_ > max_entity_bytes) {
        throw Error(
            ErrorCode::limit_exceeded,
            fmt::format("line {}: the DOCTYPE's default attributes are past the limit of {} MiB",
                        line, max_entity_bytes / mebibyte));
      }
      node.append_attribute(name.c_str()).set_value(value.c_str());
    }
  }

 private:
  std::map<std::string, std::map<std::string, std::string>> by_tag_;
  std::size_t inserted_ = 0;
};

/// Copies the SVG elements out of the XML tree, resolving namespaces.
class TreeBuilder {
 public:
  TreeBuilder(std::string_view text, AttributeDefaults& defaults, std::deque<Element>& elements,
              Warnings& warnings)
      : positions_(text), defaults_(&defaults), elements_(&elements), warnings_(&warnings) {
    // Fragments cut from web pages often lack these declarations.
    namespaces_[""] = {svg_namespace};
    namespaces_["xlink"] = {xlink_namespace};
    namespaces_["inkscape"] = {inkscape_namespace};
  }

  /// Returns null for an element of another namespace.
  Element* add(pugi::xml_node node, std::size_t depth) {
    const Position position = positions_.at(node.offset_debug() - 1);
    defaults_->add_to(node, position.line);
    const std::vector<std::string_view> declared = declare_namespaces(node);
    const auto [prefix, tag] = prefix_and_name(node.name());
    const std::optional<std::string_view> space = namespace_of(prefix);
    Element* element = nullptr;
    if (!space) {
      warnings_->add("elements with an undeclared namespace prefix are not read", position.line);
    } else if (*space == svg_namespace || space->empty()) {
      element = &elements_->emplace_back();
      element->tag = tag;
      element->line = position.line;
      element->column = position.column;
      fill(*element, node, depth);
    }
    for (const std::string_view name : declared) namespaces_[name].pop_back();
    return element;
  }

 private:
  std::vector<std::string_view> declare_namespaces(pugi::xml_node node) {
    std::vector<std::string_view> declared;
    for (const pugi::xml_attribute attribute : node.attributes()) {
      const auto [prefix, name] = prefix_and_name(attribute.name());
      if (prefix != "xmlns" && !(prefix.empty() && name == "xmlns")) continue;
      declared.push_back(prefix.empty() ? "" : name);
      namespaces_[declared.back()].push_back(trim(attribute.value()));
    }
    return declared;
  }

  std::optional<std::string_view> namespace_of(std::string_view prefix) {
    const auto& scopes = namespaces_[prefix];
    return scopes.empty() ? std::nullopt : std::optional(scopes.back());
  }

  void fill(Element& element, pugi::xml_node node, std::size_t depth) {
    for (const pugi::xml_attribute attribute : node.attributes()) {
      const auto [prefix, name] = prefix_and_name(attribute.name());
      if (prefix.empty()) {
        element.attributes.emplace_back(name, attribute.value());
      } else if (name == "href" && namespace_of(prefix) == xlink_namespace) {
        element.attributes.emplace_back("xlink:href", attribute.value());
      } else if (name == "label" && namespace_of(prefix) == inkscape_namespace) {
        element.attributes.emplace_back("inkscape:label", attribute.value());
      } else if (name == "groupmode" && namespace_of(prefix) == inkscape_namespace) {
        element.attributes.emplace_back("inkscape:groupmode", attribute.value());
      }
    }
    check(element, depth);
    for (const pugi::xml_node child : node.children()) {
      if (child.type() == pugi::node_element) {
        if (Element* added = add(child, depth + 1)) {
          added->parent = &element;
          element.children.push_back(added);
        }
      } else if (element.tag == "style" && child.type() != pugi::node_pi) {
        element.text += child.value();
      }
    }
  }

  void check(Element& element, std::size_t depth) const {
    if (depth > max_nesting) {
      element.fail(ErrorCode::limit_exceeded,
                   fmt::format("nested past the limit of {} levels", max_nesting));
    }
    if (elements_->size() > max_elements) {
      element.fail(ErrorCode::limit_exceeded,
                   fmt::format("past the limit of {} elements", max_elements));
    }
    std::ranges::sort(element.attributes);
    const auto twice =
        std::ranges::adjacent_find(element.attributes, {}, &NamedValues::value_type::first);
    if (twice != element.attributes.end()) {
      element.fail(ErrorCode::syntax, "attribute " + excerpt(twice->first) + " is given twice");
    }
  }

  PositionCounter positions_;
  AttributeDefaults* defaults_;
  std::deque<Element>* elements_;
  Warnings* warnings_;
  std::map<std::string_view, std::vector<std::string_view>> namespaces_;
};

/// Bad bytes can only spoil names, not geometry, so they are no reason to refuse a file.
void warn_of_bad_utf8(std::string_view text, Warnings& warnings) {
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t length = utf8_character_length(text.substr(offset));
    if (length == 0) {
      warnings.add("the text is not UTF-8 and declares no other encoding, so names may be garbled",
                   PositionCounter(text).at(static_cast<std::ptrdiff_t>(offset)).line);
      return;
    }
    offset += length;
  }
}

[[noreturn]] void refuse_xml(std::string_view text, std::ptrdiff_t offset, std::string_view cause) {
  const Position position = PositionCounter(text).at(offset);
  throw Error(ErrorCode::syntax,
              fmt::format("line {}, column {}: {}", position.line, position.column, cause));
}

/// Returns the root element.
pugi::xml_node parse_xml(std::string_view text, pugi::xml_document& xml, Warnings& warnings) {
  const pugi::xml_parse_result parsed = xml.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_pi | pugi::parse_ws_pcdata,
      pugi::encoding_utf8);
  if (parsed.status == pugi::status_no_document_element)
    refuse_xml(text, 0, "not an SVG file: it has no XML element");
  if (parsed.status != pugi::status_ok) {
    refuse_xml(text, parsed.offset, "malformed XML: " + to_lower(parsed.description()));
  }
  const pugi::xml_node root = xml.document_element();
  PositionCounter positions(text);
  for (const pugi::xml_node node : xml.children()) {
    if (node.type() == pugi::node_element && node != root) {
      refuse_xml(text, node.offset_debug() - 1, "malformed XML: a second root element");
    }
    if (std::string_view(node.name()) == "xml-stylesheet") {
      warnings.add("external style sheets are not read", positions.at(node.offset_debug()).line);
    }
  }
  return root;
}

std::string decode_percent_escapes(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = 0;
    const char* const digits = text.data() + i + 1;
    if (text[i] == '%' && i + 2 < text.size() &&
        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
      decoded += static_cast<char>(byte);
      i += 2;
    } else {
      decoded += text[i];
    }
  }
  return decoded;
}

}  // namespace

Document::Document(std::string_view bytes, Warnings& warnings, Warnings& stroke_warnings)
    : xml_(std::make_unique<pugi::xml_document>()) {
  if (bytes.starts_with("\x1f\x8b")) {
    throw Error(ErrorCode::syntax, "the file is compressed; unpack it first, as with gzip -dc");
  }
  const auto [text, declared] = apply_doctype(decode_xml(bytes), warnings);
  AttributeDefaults defaults(declared);
  const pugi::xml_node node = parse_xml(text, *xml_, warnings);
  warn_of_bad_utf8(text, warnings);
  const Element* top = TreeBuilder(text, defaults, elements_, warnings).add(node, 1);
  if (top == nullptr || top->tag != "svg") {
    refuse_xml(text, node.offset_debug() - 1,
               fmt::format("not an SVG file: the root element {} is not svg in the namespace {}",
                           excerpt(node.name()), svg_namespace));
  }
  name_elements(warnings);
  apply_styles(warnings, stroke_warnings);
}

Document::~Document() = default;

void Document::name_elements(Warnings& warnings) {
  std::set<std::string_view> repeated_ids;
  std::map<std::pair<std::size_t, std::string_view>, std::size_t> count_by_line_and_tag;
  for (const Element& element : elements_) {
    ++count_by_line_and_tag[{element.line, element.tag}];
    const std::string_view id = element.attribute("id").value_or("");
    if (!id.empty() && !by_id_.try_emplace(id, &element).second) {
      repeated_ids.insert(id);
      warnings.add("an id is repeated; references go to its first element", element.line);
    }
  }
  for (Element& element : elements_) {
    const std::string_view id = element.attribute("id").value_or("");
    if (!id.empty() && id.size() <= longest_id_in_name && !repeated_ids.contains(id) &&
        printable(id) == id) {
      element.name = fmt::format("#{}", id);
    } else if (count_by_line_and_tag[{element.line, element.tag}] == 1) {
      element.name = fmt::format("{}:{}", element.tag, element.line);
    } else {
      element.name = fmt::format("{}:{}:{}", element.tag, element.line, element.column);
    }
  }
}

void Document::apply_styles(Warnings& warnings, Warnings& stroke_warnings) {
  StyleSheet sheet(css_text_, warnings, stroke_warnings);
  for (const Element& element : elements_) {
    if (element.tag == "style") sheet.add_rules(element);
    if (element.tag == "script") warnings.add("scripts are not run", element.line);
    if (element.tag == "set" || element.tag.starts_with("animate")) {
      warnings.add("animation is not applied", element.line);
    }
  }
  for (Element& element : elements_) {
    sheet.cascade(element);
    element.displayed = element.property("display") != "none";
  }
}

void Document::mark_cycles(const std::vector<const Element*>& uses) {
  const std::set<const Element*> marked(uses.begin(), uses.end());
  for (Element& element : elements_) element.is_in_cycle = marked.contains(&element);
}

const Element* Document::target_of(const Element& element) const {
  return find(element.attribute("href").value_or(element.attribute("xlink:href").value_or("")));
}

const Element* Document::find(std::string_view url) const {
  const std::string_view href = trim(url);
  if (!href.starts_with('#')) return nullptr;
  auto found = by_id_.find(href.substr(1));
  if (found == by_id_.end()) found = by_id_.find(decode_percent_escapes(href.substr(1)));
  return found == by_id_.end() ? nullptr : found->second;
}

}  // namespace truecurve::formats::svg
