// Cutting a piece at rational points, so that its parts lie exactly on it.
#pragma once

#include <optional>
#include <span>

#include "formats/dxf/subpath.hpp"

namespace truecurve::formats::dxf {

struct Cut {
  Number parameter;  ///< It grows along the piece.
  Point point;       ///< Exactly on the piece. For a conic, in its frame.
};

/// A cut at about the place that is nearest to `point`: exactly there on a segment. Nothing if that
/// is an end.
std::optional<Cut> cut_near(const detail::Shape& piece, const Point& point);

/// The parts between cuts that are in order and differ.
std::vector<Pieces> parts_between(const detail::Shape& piece, std::span<const Cut> cuts);

}  // namespace truecurve::formats::dxf
