// What the internal subset of a DOCTYPE declares: entities, and the defaults of attributes.
#pragma once

#include <string>
#include <vector>

#include "formats/text/warnings.hpp"

namespace truecurve::formats::svg {

struct AttributeDefault {
  std::string tag;
  std::string name;
  std::string literal;  ///< With its quotes, and with the DOCTYPE's entities expanded.
};

struct ExpandedXml {
  std::string text;
  std::vector<AttributeDefault> defaults;  ///< Of two for one attribute, the first holds.
};

/// Replaces references to the entities that the DOCTYPE declares, keeping every line's number.
/// External entities are never opened: they become nothing, with a warning.
ExpandedXml apply_doctype(std::string xml, Warnings& warnings);

}  // namespace truecurve::formats::svg
