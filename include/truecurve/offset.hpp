// Offsets, strokes and arc fitting. docs/offsets.md states what is proved of each.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "truecurve/region.hpp"

namespace truecurve {

/// What fills the outside of a corner.
enum class Join { round, miter, bevel };
/// What ends an open subpath or a dash.
enum class Cap { butt, round, square };

struct OffsetStyle {
  Join join = Join::round;
  /// A corner whose tip would be further than this many distances from it is bevelled. At least 1.
  Number miter_limit = 4;
  /// By default a millionth of the longer side of the region's box.
  std::optional<Number> tolerance{};
};

/// The region grown by `distance`, or shrunk if that is negative, within the tolerance. An export's
/// report includes the distance that was proved.
TRUECURVE_API Region offset(const Region& region, const Number& distance,
                            const OffsetStyle& style = {}, const Options& options = {});
/// One result for each distance, all measured from `region`: the rings of a pocket.
TRUECURVE_API std::vector<Region> offset(const Region& region, std::span<const Number> distances,
                                         const OffsetStyle& style = {},
                                         const Options& options = {});

/// The properties of SVG, with its defaults.
struct StrokeStyle {
  Cap cap = Cap::butt;
  Join join = Join::miter;
  Number miter_limit = 4;
  /// The lengths of dashes and gaps in turn. A list of odd length is taken twice.
  std::vector<Number> dashes{};
  Number dash_offset = 0;
  /// By default a millionth of the longer side of the curve's box.
  std::optional<Number> tolerance{};
};

/// The region that SVG paints for a stroke of this width, within the tolerance. Throws for a ray or
/// a line.
TRUECURVE_API Region stroke(const Curve& curve, const Number& width, const StrokeStyle& style = {},
                            const Options& options = {});

/// The curve as segments and circular arcs within `tolerance`, which are tangent where it is
/// smooth. Throws for a ray or a line. For a region's valid outline, see `ExportOptions::arcs`.
TRUECURVE_API Path arcs(const Curve& curve, const Number& tolerance, const Options& options = {});

}  // namespace truecurve
