// The subpaths of a drawing's shapes, which `join_loops` links end to end into closed loops.
#pragma once

#include <string>
#include <vector>

#include "formats/drawing.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

using Pieces = std::vector<detail::Shape>;

/// One subpath of a shape, without its pieces of no length. It is never empty.
struct Subpath {
  Pieces pieces;
  Point start;
  Point end;
  const DrawingShape* shape = nullptr;
};

std::vector<Subpath> nonempty_subpaths(const Drawing& drawing);

/// Equal for lines of one layer, colour and linetype, which are likely to be all cuts or all marks.
std::string purpose_of(const Subpath& subpath);

}  // namespace truecurve::formats::dxf
