// The lines of a drawing, as far as its clips let them be seen.
#pragma once

#include <string>
#include <vector>

#include "formats/drawing.hpp"

namespace truecurve::formats {

/// What becomes of a closed subpath that a clip cuts.
enum class CutLoops {
  opened,
  closed,  ///< Along the edge of the clip, so that it still bounds what is left of its inside.
};

/// Drops the shapes that their clips hide, and cuts those that they hide in part. The cuts are
/// found exactly, and then rounded as by `Contour::to_path`. Returns notes for the user.
std::vector<std::string> clip_lines(Drawing& drawing, CutLoops loops = CutLoops::opened);

}  // namespace truecurve::formats
