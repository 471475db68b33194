// What a closed course of arcs sweeps on its right: one site for each arc, and one for each corner
// that opens on that side.
#pragma once

#include <span>
#include <vector>

#include "kernel/regions/offset/track.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::detail::offsets {

struct BandStyle {
  double distance = 0;
  Join join = Join::round;
  double miter_limit = 4;
  Cap cap = Cap::butt;
  /// Whether the course is part of a region's valid boundary. Otherwise it may cross itself, and
  /// its other side is swept too.
  bool is_boundary = false;
  bool has_folds = false;  ///< Whether normals go on beyond the centre of curvature.
};

enum class SiteKind : std::uint8_t {
  edge,
  fitted,
  // The rest are pivots.
  slight,  ///< Every join is the same here, within the tolerance.
  round,
  // These three are not the points at the distance, so they are always drawn whole.
  miter,
  bevel,  ///< A butt cap is that of a half turn.
  square,
};

struct Site {
  PlainArc source;
  SiteKind kind = SiteKind::edge;
  Joint joint = Joint::corner;
  bool follows_concave_corner = false;

  [[nodiscard]] bool is_fixed() const { return kind >= SiteKind::miter; }
};

struct Course {
  std::vector<Site> sites;
  /// Boxes round what bevels and butt caps leave out of the round ones. Any other point within the
  /// distance is covered from its nearest point, so only in these does it matter what else covers
  /// it.
  BoxTree cuts;
  double slight_error = 0;  ///< The most by which a slight corner's joins differ.

  /// False only if no cut is within `distance` of the segment.
  [[nodiscard]] bool has_cut_near(const PlainArc& segment, double distance) const;
};

/// For fitted elements that end where they start. A corner is slight if its joins differ by at most
/// `slight_error`.
Course course_of(std::span<const Element> elements, const BandStyle& style, double resolution,
                 double slight_error);
/// Whether a track that is not fitted yet has butt caps or bevels.
bool may_have_cuts(const Track& track, const BandStyle& style, double resolution);
/// Two caps, back to back.
Course course_of_dot(const Track& dot, const BandStyle& style);

/// Where the tangents at the ends of a pivot's offset meet.
Vec miter_tip(const PlainArc& pivot, double distance);

}  // namespace truecurve::detail::offsets
