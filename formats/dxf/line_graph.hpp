// The lines of a drawing as a graph: links that run between junctions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dxf/loose_ends.hpp"
#include "formats/dxf/subpath.hpp"
#include "formats/dxf/trace.hpp"
#include "kernel/regions/arrangement/disjoint_sets.hpp"

namespace truecurve::formats::dxf {

using detail::Index;
using detail::no_index;

enum class Use : std::uint8_t {
  free,  ///< In no loop, so far.
  loop,
  duplicate,  ///< It lies on another link, which stands for it.
  shared,     ///< It is the border of two tiles that were each drawn in full.
  speck,      ///< Its ends were brought together, and nothing is left of it.
  split,      ///< Its parts stand for it.
};

/// A subpath or a part of one. Its own ends may be a little off its junctions.
struct Link {
  Subpath line;
  Trace trace;
  Index from = 0;
  Index to = 0;
  Use use = Use::free;
  Index copies = 1;           ///< How often it was drawn.
  Index original = no_index;  ///< Of a duplicate, if one link stands for it.
  Index whole = no_index;     ///< What it is a part of.
  Index first_part = 0;       ///< Parts have consecutive indices.
  Index parts = 0;
};

struct Step {
  Index link = 0;
  bool forward = true;

  [[nodiscard]] Step reversed() const { return {link, !forward}; }
};
/// Each step starts at the junction where the one before it ends.
using Walk = std::vector<Step>;
using Links = std::vector<Index>;

/// Refers to the drawing's shapes.
class LineGraph {
 public:
  /// One link for each subpath. Ends share a junction only if they are exactly the same point, and
  /// a closed subpath has a junction of its own.
  LineGraph(const Drawing& drawing, const std::optional<Number>& tolerance);

  std::vector<Link> links;
  std::vector<Junction> junctions;

  [[nodiscard]] const Number& tolerance() const { return tolerance_; }
  // Spots are points scaled by a power of two, so that no product of them overflows.
  [[nodiscard]] Spot spot(const Point& point) const;
  [[nodiscard]] Spot spot(Index junction) const { return spot(junctions[junction].point); }
  /// The tolerance, the drawing's size, and how near a duplicate is, in the units of spots.
  [[nodiscard]] double reach() const { return reach_; }
  [[nodiscard]] double size() const { return size_; }
  [[nodiscard]] double weld_distance() const { return weld_distance_; }

  [[nodiscard]] Index start(Step step) const {
    return step.forward ? links[step.link].from : links[step.link].to;
  }
  [[nodiscard]] Index end(Step step) const { return start(step.reversed()); }
  [[nodiscard]] Links with_use(Use use) const;
  /// For each junction, the steps that leave it along these links.
  [[nodiscard]] std::vector<Walk> exits(const Links& along) const;
  [[nodiscard]] Trace trace_of(const Walk& walk) const;
  /// "LINE:6 at (1, 2)".
  [[nodiscard]] std::string place_of(Index link) const;

  /// Pairs the loose ends of the free links that are within the tolerance, the nearest first.
  void gather_ends(Leftovers leftovers);
  /// Makes the junctions of each set one.
  void merge(detail::DisjointSets& sets);
  /// Puts a link for each list of pieces in place of this one, with new junctions between them.
  void split(Index link, std::vector<Pieces> parts);

  /// The pieces of a walk, with their ends moved to meet.
  std::vector<Curve> curves_of(const Walk& walk);
  /// Tells of what `curves_of` has moved, if anything.
  void note_moves(std::string_view purpose, std::vector<std::string>& notes) const;

 private:
  [[nodiscard]] Trace trace_of(const Pieces& pieces) const;
  [[nodiscard]] const Point& joint(Step arriving, Step leaving) const;
  void record_move(const Link& link, const Point& end, const Point& target);

  Number tolerance_;
  int exponent_ = 0;
  double size_ = 0;
  double reach_ = 0;
  double weld_distance_ = 0;

  std::size_t moves_ = 0;
  double furthest_move_ = -1;
  std::string furthest_place_;
};

}  // namespace truecurve::formats::dxf
