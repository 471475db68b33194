#pragma once

#include <vector>

#include "truecurve/curve.hpp"

namespace truecurve {

/// Bounded curves, called pieces, joined end to end in subpaths.
class TRUECURVE_API Path : public Curve {
 public:
  /// Each inner list is a subpath, in which every piece starts exactly where the one before it
  /// ends. A subpath that ends where it starts is closed. Pieces are numbered from 0 through all
  /// subpaths. Throws for a gap, and for a piece that is a ray, a line or a path.
  explicit Path(const std::vector<std::vector<Curve>>& subpaths);

 private:
  friend detail::Access;
  Path() = default;
};

/// Draws a path command by command, as SVG path data does. Each `_to` after the `move_to` adds one
/// piece, even if that has no length.
class TRUECURVE_API PathBuilder {
 public:
  PathBuilder& move_to(const Point& point);
  PathBuilder& line_to(const Point& end);
  PathBuilder& quadratic_to(const Point& control, const Point& end);
  PathBuilder& cubic_to(const Point& first_control, const Point& second_control, const Point& end);
  PathBuilder& arc_to(const SvgArc& arc, const Point& end);
  /// Ends the subpath, with a segment to its start unless it is there already. A subpath that
  /// returns to its start without this is stroked with two caps there, and not with a join.
  PathBuilder& close();

  [[nodiscard]] Path build() const;

 private:
  PathBuilder& add(Curve piece, const Point& end);

  std::vector<std::vector<Curve>> subpaths_;
  std::vector<bool> is_closed_;  ///< For each subpath.
  std::vector<Point> dots_;      ///< Subpaths that were closed before they had a piece.
  bool has_just_closed_ = false;
  Point start_;
  Point current_;
  bool drawing_ = false;
};

}  // namespace truecurve
