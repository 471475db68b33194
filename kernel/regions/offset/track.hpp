// A subpath in the working frame.
#pragma once

#include <memory>
#include <vector>

#include "kernel/regions/offset/biarcs.hpp"

namespace truecurve::detail::offsets {

enum class Joint : std::uint8_t {
  corner,    ///< Between two pieces of the source, which may well be tangent.
  knot,      ///< Inside a curve, with its tangent.
  junction,  ///< The middle of a biarc.
  cap,       ///< Where a stroke turns back at its end.
};

struct Element {
  PlainArc arc;
  std::shared_ptr<const PlainBezier> curve{};  ///< In place of `arc`, until that is fitted.
  Joint joint = Joint::corner;                 ///< At its start.
  bool is_fitted = false;
};

/// One with no elements is a dot.
struct Track {
  std::vector<Element> elements{};
  Vec start{};
  Vec end{};
  Vec heading{1, 0};  ///< Of a dot.
  bool is_closed = false;
  /// Whether the elements are the source's own pieces, none fitted and none left out.
  bool is_exact = true;
  const ConicShape* circle = nullptr;  ///< If the source is one whole circle.
  bool owes_corner = false;  ///< Whether an element that was just left out started at a corner.

  static Track from(const Vec& start) { return {.start = start, .end = start}; }

  /// An element of a few resolutions becomes a chord, or is left out if that would be under two.
  void add(Element element, const Vec& element_end, double resolution);
  /// Call it after the last element. On a closed track, that then closes any gap at the end.
  void finish(double resolution);
  /// The elements in the opposite order, once they are fitted.
  [[nodiscard]] std::vector<Element> reversed() const;
};

/// The curve as a path.
std::shared_ptr<const Chain> path_chain(const Curve& curve);

bool is_circle_or_arc(const Shape& piece);

/// One for each subpath, and then one for each dot.
std::vector<Track> tracks_of(const Chain& chain, const WorkingFrame& frame);

/// The longer side of a box of some of their points, which is a little under their size.
double rough_size(std::span<const Track> tracks);
bool has_curves(std::span<const Track> tracks);
/// Throws at once if fitting them would pass the limit on pieces.
void require_fit(std::span<const Track> tracks, double tolerance);

/// Replaces curves by biarcs, and returns how near they are proved to be.
double fit_curves(Track& track, const BiarcRequest& request);

}  // namespace truecurve::detail::offsets
