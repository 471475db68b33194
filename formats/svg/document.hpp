#pragma once

#include <deque>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "formats/svg/element.hpp"
#include "formats/text/warnings.hpp"

namespace pugi {
class xml_document;
}

namespace truecurve::formats::svg {

/// The SVG elements of a file, named and with CSS applied. Other namespaces are left out.
class Document {
 public:
  Document(std::string_view bytes, Warnings& warnings, Warnings& stroke_warnings);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document();

  [[nodiscard]] const Element& root() const { return elements_.front(); }
  [[nodiscard]] const std::deque<Element>& elements() const { return elements_; }
  /// The element that a URL such as "#a" names; null if that is not in this file.
  [[nodiscard]] const Element* find(std::string_view url) const;
  /// The same for the element's `href`.
  [[nodiscard]] const Element* target_of(const Element& element) const;

  /// Sets `is_in_cycle` for these elements.
  void mark_cycles(const std::vector<const Element*>& uses);

 private:
  void name_elements(Warnings& warnings);
  void apply_styles(Warnings& warnings, Warnings& stroke_warnings);

  std::unique_ptr<pugi::xml_document> xml_;
  std::deque<Element> elements_;  ///< In document order.
  std::deque<std::string> css_text_;
  std::map<std::string_view, const Element*> by_id_;
};

}  // namespace truecurve::formats::svg
