#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "formats/drawing.hpp"
#include "formats/svg/path_writer.hpp"

namespace truecurve::formats {

/// A member that is empty is not written. The colour is then black.
struct SvgPath {
  std::string data;
  std::string_view id{};
  std::string_view title{};
  std::string_view colour{};
};

/// A document with the size and view box of `page`. The paths are filled, or with a `stroke_width`
/// only stroked.
std::string write_svg(std::span<const SvgPath> paths, const Drawing& page,
                      const std::optional<Number>& stroke_width = {});

/// A thousandth of the view box. Without one, a user unit is a pixel.
Number hairline_width(const Drawing& page);

/// For path data that has approximated some pieces.
std::string approximation_warning(const PathData& data);

}  // namespace truecurve::formats
