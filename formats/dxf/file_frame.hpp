#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dxf/entity_text.hpp"

namespace truecurve::formats::dxf {

struct WrittenLayer {
  std::string name;  ///< Empty for layer 0. The others get a colour each, and must differ in name.
  std::vector<EntityText> entities;
};

/// A whole R2000 file with these layers, and the tables, blocks and objects that such a file must
/// have.
std::string framed(std::span<const WrittenLayer> layers, std::string_view unit);
/// The same with only layer 0.
std::string framed(std::vector<EntityText> entities, std::string_view unit);

}  // namespace truecurve::formats::dxf
