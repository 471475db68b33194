// A region's outline, valid as it is written. docs/regions.md states the promises.
#pragma once

#include <vector>

#include "kernel/regions/arrangement/disjoint_sets.hpp"
#include "kernel/regions/export/notation.hpp"
#include "truecurve/region.hpp"

namespace truecurve::detail {

struct ExportedOutline {
  Path path;                     ///< What the last call of `Notation::hold` gave.
  std::vector<Index> face_ends;  ///< Indices of subpaths. Each face's outer one comes first.
};

/// With `keeps_implied_points`, a joint halfway between two quadratics' control points may stay off
/// the grid, as TrueType does not store it.
ExportedOutline export_region(const Region& region, const ExportOptions& options,
                              Notation& notation, ExportReport* report,
                              bool keeps_implied_points = false);

/// The curve in a notation. If it came from `Region::to_path`, it stays valid there.
Path export_curve(const Curve& curve, const std::optional<Number>& tolerance, Notation& notation);

struct GriddedPath {
  Path path;
  double distance = 0;  ///< As `ExportReport::approximated_within`, and under two steps.
};
/// Any bounded path, with no care for its contacts. A part that shrinks to a point is left out.
GriddedPath on_grid(const Path& path, const Number& grid, Notation& notation);
GriddedPath on_grid(const Path& path, const Number& grid);

/// Whether `clean` would remove a crack, sliver, spike or edge at a billionth of the region's size.
bool has_tiny_features(const Region& region);

// These two give segments, quadratics and cubics in doubles, as font tools' pens take them.
Path pen_path(const Region& region, const ExportOptions& options, ExportReport* report,
              bool keeps_implied_points = false);
Path pen_path(const Curve& curve, const std::optional<Number>& tolerance);

/// The path with cubics in place of all but polynomial pieces of degree 1 to 3. The default
/// tolerance is a millionth of its size.
HeldPath in_cubics(const Path& path, const std::optional<Number>& tolerance);
/// The path as segments in doubles.
HeldPath in_chords(const Path& path, double tolerance);

}  // namespace truecurve::detail
