#pragma once

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "formats/dxf/dxf.hpp"
#include "tests/formats/dxf/dxf_text.hpp"
#include "tests/formats/svg/svg_checks.hpp"

namespace truecurve::testing {

inline formats::Drawing read_dxf(std::string_view bytes,
                                 const std::vector<std::string>& layers = {}) {
  return formats::parse_dxf(bytes, "t.dxf", {.layers = layers});
}

inline std::string joined_text(const std::vector<std::string>& messages) {
  std::string text;
  for (const std::string& message : messages) text += (text.empty() ? "" : "; ") + message;
  return text;
}

inline void check_has(const std::string& text, std::string_view part) {
  BOOST_TEST(text.find(part) != std::string::npos, "no " << part << " in " << text);
}

inline bool fills(const Path& outline, const Point& point) {
  return contains(outline, point, FillRule::evenodd).location == Location::inside;
}

}  // namespace truecurve::testing
