// What a result is made from: the shapes of its operands, in order.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "formats/drawing_region.hpp"
#include "formats/tracing/appearances.hpp"

namespace truecurve::formats {

struct SourcedLines {
  Path path;  ///< In the output's units.
  Source source;
};

/// In each function, `map` leads from the drawing's units to the output's.
class Provenance {
 public:
  /// The outline of a shape, or the centre line of its stroke.
  struct Line {
    Curve curve;
    std::size_t source = 0;
    double half_width = 0;
    bool is_closed_by_fill = false;
  };
  struct Operand {
    Affine map;
    std::vector<Line> lines{};
    std::optional<Region> region{};  ///< If the result is made from that, and not from the lines.
  };

  /// An operand that was filled in this way.
  void add_region(const Drawing& drawing, const Affine& map, const FilledDrawing& filled,
                  std::optional<Fill> fill);
  /// Has the marks of the last operand written with the result.
  void add_marks(const Drawing& drawing, const FilledDrawing& filled);
  /// An operand whose shapes are lines. Each has one source.
  void add_lines(const Drawing& drawing, const Affine& map);
  /// An operand that was stroked, with this width or else its own.
  void add_strokes(const Drawing& drawing, const Affine& map, const std::optional<Number>& width);

  [[nodiscard]] const std::vector<Source>& sources() const { return sources_; }
  [[nodiscard]] const std::vector<Operand>& operands() const { return operands_; }
  [[nodiscard]] const std::vector<SourcedLines>& marks() const { return marks_; }
  /// Where the spans of each DXF spline meet, in the output's units.
  [[nodiscard]] const std::vector<Point>& spline_joints() const { return spline_joints_; }
  /// Whether the first operand's lines are cuts, and not paint.
  [[nodiscard]] bool is_cutting_file() const { return is_cutting_file_; }

 private:
  void begin_operand(const Affine& map, bool is_cutting_file);
  Line& add_line(const DrawingShape& shape, DrawingFormat format, PaintUse use);
  void add_stroke(const DrawingShape& shape, DrawingFormat format,
                  const std::optional<Number>& width);
  void add_ink(const DrawingShape& shape);

  Appearances appearances_;
  std::vector<Source> sources_;
  std::vector<Operand> operands_;
  std::vector<SourcedLines> marks_;
  std::vector<Point> spline_joints_;
  bool is_cutting_file_ = false;
};

}  // namespace truecurve::formats
