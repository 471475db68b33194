// The raw outline of the band that tracks sweep on one or both sides.
//
// The band is a sum of pieces that each wind positively: one for each arc, join and bridge. Where
// two share a side, that cancels, and so does the track itself against the region or the other
// side. What is left is drawn. So a point has a positive winding number exactly if some piece
// covers it.
#pragma once

#include <utility>

#include "kernel/regions/offset/frame_pen.hpp"
#include "kernel/regions/offset/sites.hpp"
#include "kernel/regions/offset/stroke_outline.hpp"

namespace truecurve::detail::offsets {

/// How a tolerance is shared out. `moved` is how far rounding has moved the source already.
Distances shares_of(double tolerance, const WorkingFrame& frame, double moved, bool has_curves);

class Band {
 public:
  /// `distance` is the exact one, in the source's own unit.
  Band(const WorkingFrame& frame, Number distance, const Distances& allowed)
      : distance_(std::move(distance)),
        allowed_(allowed),
        taken_{.rounding = allowed.rounding},
        pen_(frame) {}

  /// Replaces the track's curves by biarcs.
  void fit(Track& track, const BandStyle& style);
  void note_dash_error(double error) { taken_.dashes = std::max(taken_.dashes, error); }

  // These take fitted tracks.
  enum class Side : std::uint8_t { right, left };
  /// For a closed track that is not a dot.
  void add_side(const Track& track, Side side, const BandStyle& style);
  void add_stroke(const Track& track, const BandStyle& style);

  RawOutline finish() &&;

 private:
  void add_circle(const ConicShape& circle, Side side);
  void add_course(std::span<const Element> elements, const BandStyle& style);
  void draw(const Course& course, const BandStyle& style);

  Number distance_;
  Distances allowed_;
  Distances taken_;
  FramePen pen_;
};

}  // namespace truecurve::detail::offsets
