// Joining the lines of a drawing, DXF or SVG: see docs/dxf.md.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/drawing.hpp"
#include "truecurve/error.hpp"
#include "truecurve/path.hpp"

namespace truecurve::formats {

struct JoinedLoops {
  Path outline;                    ///< Closed subpaths.
  std::vector<std::string> notes;  ///< What was moved or left out, for the user to read.
  std::vector<std::string> warnings{};
  std::vector<DrawingShape> marks{};  ///< What bounds nothing.
};

/// Thrown for a contour that does not close.
class OpenOutline : public Error {
 public:
  using Gaps = std::vector<std::array<Point, 2>>;

  OpenOutline(const std::string& message, Gaps gaps)
      : Error(ErrorCode::invalid_curve, message),
        gaps_(std::make_shared<const Gaps>(std::move(gaps))) {}

  /// The two ends of each, in the drawing's units. The message tells of the first.
  [[nodiscard]] const Gaps& gaps() const { return *gaps_; }

 private:
  std::shared_ptr<const Gaps> gaps_;
};

/// The loops among the shapes' lines. Duplicates are welded, and ends within `tolerance` drawing
/// units are brought together. `layers_flag` is what an error advises for choosing layers.
JoinedLoops join_loops(const Drawing& drawing, const std::optional<Number>& tolerance,
                       const std::string& layers_flag = "--layer");

/// Only chains the shapes end to end, for lines that are known to close. Throws if they do not.
Path chained_loops(const Drawing& drawing, const std::optional<Number>& tolerance = {});

struct JoinedLines {
  /// Each has one subpath, and the name of the first entity in it.
  std::vector<DrawingShape> shapes;
  std::vector<std::string> notes;
};

/// As `join_loops`, for lines that need not close. A line runs on wherever exactly two ends meet.
JoinedLines join_lines(const Drawing& drawing, const std::optional<Number>& tolerance);

}  // namespace truecurve::formats
