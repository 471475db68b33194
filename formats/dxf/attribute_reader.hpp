// The layers, colours, linetypes and lineweights of entities.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "formats/attributes.hpp"
#include "formats/dxf/document.hpp"

namespace truecurve::formats::dxf {

/// These do not change the geometry, so a value that is malformed counts as absent.
class AttributeReader {
 public:
  explicit AttributeReader(const Document& document);

  /// `insert` is what this gave for the INSERT that draws the entity, or null.
  std::shared_ptr<const Attributes> read(const Record& entity, const Layer& layer,
                                         const Attributes* insert);
  /// The id that the entity's extended data gives it, or else its handle.
  [[nodiscard]] std::string id_of(const Entity& entity) const;

 private:
  [[nodiscard]] std::string name_in(const Record& record, int code) const;
  std::shared_ptr<const Linetype> linetype_named(const std::string& name);
  LineStyle own_style(const Record& record);

  std::string_view code_page_;
  Number linetype_scale_ = 1;
  // Both by their names in lower case.
  std::map<std::string, std::shared_ptr<const Linetype>> linetypes_;
  std::map<std::string, std::shared_ptr<const DrawingLayer>> layers_;
  std::shared_ptr<const Attributes> last_;  // Neighbours mostly share theirs.
};

}  // namespace truecurve::formats::dxf
