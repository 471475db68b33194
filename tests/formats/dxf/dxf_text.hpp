// DXF files for tests, written with a space in place of each line ending.
#pragma once

#include <algorithm>
#include <string>

namespace truecurve::testing {

inline std::string dxf_lines(std::string words) {
  std::ranges::replace(words, ' ', '\n');
  return words;
}

inline std::string dxf_section(const std::string& name, const std::string& words) {
  return dxf_lines("0 SECTION 2 " + name + ' ' + words + " 0 ENDSEC ");
}

/// With no `sections` before it, the first entity's type is on line 6.
inline std::string dxf_file(const std::string& entities, const std::string& sections = "") {
  return sections + dxf_section("ENTITIES", entities) + "0\nEOF\n";
}

}  // namespace truecurve::testing
