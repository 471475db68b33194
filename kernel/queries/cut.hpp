// The part of a curve between two positions.
#pragma once

#include <optional>
#include <vector>

#include "kernel/queries/position.hpp"

namespace truecurve::detail {

/// An absent end is the curve's own.
struct CutRange {
  std::optional<Position> from;
  std::optional<Position> to;
};

/// Throws for a parameter that is not on the curve, and if `to` is before `from`.
CutRange range_of(const Curve& curve, const std::optional<Parameter>& from,
                  const std::optional<Parameter>& to);

/// The pieces of that part, in their subpaths. A conic is cut within 2^(1 - bits) of the angle.
std::vector<std::vector<Shape>> cut(const Curve& curve, const CutRange& range, Bits bits);

}  // namespace truecurve::detail
