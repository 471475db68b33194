// Cases of offsets, strokes and arc fitting, and checks that share no code with their construction.
#pragma once

#include <string>
#include <vector>

#include "tools/generators/choices.hpp"
#include "truecurve/offset.hpp"
#include "truecurve/path_data.hpp"

namespace truecurve::fuzz {

struct OffsetCase {
  enum class Operation : std::uint8_t { offset, stroke, arcs };

  Operation operation = Operation::offset;
  std::string d;
  std::string cut_by;    ///< For an offset: an outline that is first taken away, or nothing.
  double cut_shift = 0;  ///< How far that is moved along x.
  /// If the path is one polyline, its vertices. A closed one repeats its first.
  std::vector<RoundedPoint> polyline;
  bool is_closed = false;
  double distance = 0;  ///< For a stroke, half its width.
  double tolerance = 0;
  StrokeStyle style;

  [[nodiscard]] std::string query() const;
};

OffsetCase draw_offset_case(Choices& choices);

struct OffsetResult {
  const OffsetCase& drawn;
  Path source;           ///< For an offset, the rounded outline of `filled`.
  const Region* filled;  ///< Null for a stroke.
  Region region;
};

/// The ends of the pieces, and a point inside each.
std::vector<RoundedPoint> points_along(const Path& path);
/// Scattered round the source, and along its normals to either side of the distance.
std::vector<RoundedPoint> probes_of(const OffsetResult& result, Choices& choices);

/// By exact `nearest` and `contains`.
void check_distances(const OffsetResult& result, Choices& choices);
void check_arcs(const Path& source, const Path& fitted, double tolerance);
/// Against one convex piece for each edge, join and cap.
void check_polyline(const OffsetResult& result, Choices& choices);

}  // namespace truecurve::fuzz
