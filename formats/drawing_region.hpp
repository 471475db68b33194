// The region that a drawing stands for.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "formats/drawing.hpp"
#include "truecurve/region.hpp"

namespace truecurve::formats {

/// How the shapes of an SVG drawing make a region.
enum class Fill {
  painted,  ///< The union of those that have a fill; of all, if none fills any area.
  all,      ///< The union of all.
  evenodd,  ///< All outlines together under the even-odd rule, as in DXF.
  cut,      ///< Lines are cuts: see `cut_region`.
  ink,      ///< What a viewer sees on white paper.
};

struct FillOptions {
  std::optional<Fill> fill{};                ///< Nothing if the user did not choose.
  std::optional<Number> join_tolerance{};    ///< For DXF and cuts, in the drawing's units.
  std::string layers_flag = "--layer";       ///< What an error advises for choosing layers.
  std::optional<Number> stroke_tolerance{};  ///< For `Fill::ink`, in the units of the result.
};

struct FilledDrawing {
  Region region;
  std::vector<std::string> notes;  ///< What was moved or left out, for the user to read.
  std::vector<std::string> warnings{};
  bool is_cutting_file = false;  ///< Whether its lines were taken as cuts, and not as paint.
  /// The lines that bound nothing, mapped as the region is. Each is a copy of its source shape but
  /// for the curve.
  std::vector<DrawingShape> marks{};
};

/// The subpaths of every shape, filled or not.
Path all_outlines(const Drawing& drawing);

/// The points that are in an odd number of them.
Region exclusive_union(std::span<const Region> regions);

/// Joins the lines into loops, as docs/dxf.md describes. A loop inside another is a hole. Loops
/// that cross are united, except in DXF without `Fill::cut`. Throws for a gap.
FilledDrawing cut_region(const Drawing& drawing, const Affine& map, const FillOptions& options);

/// The region is the exact image under `map`. Throws if the loops of a DXF drawing do not close.
FilledDrawing fill_drawing(const Drawing& drawing, const Affine& map = {},
                           const FillOptions& options = {});

}  // namespace truecurve::formats
