#include "formats/dxf/units.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "formats/text/strings.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats::dxf {
namespace {

struct Unit {
  std::string_view name;
  std::string_view millimetres;
};

/// In the order of their codes.
constexpr std::array<Unit, 25> units{{
    {"", "1"},
    {"in", "25.4"},
    {"ft", "304.8"},
    {"mi", "1609344"},
    {"mm", "1"},
    {"cm", "10"},
    {"m", "1e3"},
    {"km", "1e6"},
    {"microinch", "25.4e-6"},
    {"mil", "25.4e-3"},
    {"yd", "914.4"},
    {"angstrom", "1e-7"},
    {"nm", "1e-6"},
    {"micron", "1e-3"},
    {"dm", "100"},
    {"dam", "1e4"},
    {"hm", "1e5"},
    {"Gm", "1e12"},
    {"au", "149597870700e3"},
    {"ly", "9460730472580800e3"},
    {"parsec", "30856775814913673e3"},
    {"us-ft", "1200e3/3937"},
    {"us-in", "100e3/3937"},
    {"us-yd", "3600e3/3937"},
    {"us-mi", "6336000e3/3937"},
}};

}  // namespace

std::optional<std::string_view> unit_name(int code) {
  const auto index = static_cast<std::size_t>(code);
  return index < units.size() ? std::optional(units.at(index).name) : std::nullopt;
}

int unit_code(std::string_view name) {
  const auto* const found = std::ranges::find(units, name, &Unit::name);
  if (found == units.end()) {
    throw Error(ErrorCode::invalid_argument, "DXF has no unit " + excerpt(name));
  }
  return static_cast<int>(found - units.begin());
}

Number millimetres_in(std::string_view name) {
  return Number::parse(units.at(static_cast<std::size_t>(unit_code(name))).millimetres);
}

Affine to_page(std::string_view name) {
  const Number pixels = millimetres_in(name) * 960 / 254;
  return {.a = pixels, .d = -pixels};
}

}  // namespace truecurve::formats::dxf
