#pragma once

#include <string>
#include <string_view>

namespace truecurve::formats::dxf {

bool is_binary_dxf(std::string_view bytes);

/// The same file as ASCII DXF, with two lines a group. A double becomes its shortest decimal.
std::string binary_to_text(std::string_view bytes);

}  // namespace truecurve::formats::dxf
