// XCLIP: the polygon outside which an INSERT is hidden.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/dxf/document.hpp"
#include "formats/dxf/space.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

/// A copy of a block whose boundary cuts through some of its lines.
struct ClippedBlock {
  std::vector<Curve> boundaries;     ///< Its own, and those of the inserts above it.
  std::vector<DrawingShape> shapes;  ///< Whole, and with those that are hidden.
};

/// What is inside all the boundaries, under `map`.
Region clip_window(std::span<const Curve> boundaries, const Affine& map = {});

/// What is seen of the shape. An end on the window's edge is rounded.
std::optional<DrawingShape> seen_through(const Region& window, DrawingShape shape);

namespace dxf {

/// Nothing if the INSERT is not clipped. `view` is that of its block's coordinates.
std::optional<Curve> clip_boundary(const Document& document, const Record& insert,
                                   const View& view);

}  // namespace dxf

}  // namespace truecurve::formats
