// What is chained into loops.
#pragma once

#include <vector>

#include "formats/drawing.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

using Pieces = std::vector<detail::Shape>;

/// One subpath of a shape, without its pieces of no length. It is never empty.
struct Strand {
  Pieces pieces;
  Point start;
  Point end;
  const DrawingShape* shape = nullptr;
};

std::vector<Strand> strands_of(const Drawing& drawing);

/// Points that fix the strand's course, in order along it. A strand on the same course in the
/// other direction has the same ones, backwards.
std::vector<Point> landmarks(const Strand& strand);

}  // namespace truecurve::formats::dxf
