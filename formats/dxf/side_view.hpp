// A sketch in an upright plane is a line when seen from above, so it is read from the side.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "formats/drawing.hpp"
#include "formats/dxf/space.hpp"

namespace truecurve::formats::dxf {

/// The direction of the line on which all the shapes lie, to a billionth of their size. It is zero
/// if there are no shapes, and nothing if there is no such line.
std::optional<Point> common_line(std::span<const DrawingShape> shapes);

struct SideView {
  View view;          ///< With z upwards.
  std::string plane;  ///< "the XZ plane".
};

/// For the upright plane along a direction that is not zero.
SideView side_view(const Point& along);

}  // namespace truecurve::formats::dxf
