// Exact boolean operations on regions that curves bound.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "truecurve/measure.hpp"
#include "truecurve/path.hpp"
#include "truecurve/predicates.hpp"
#include "truecurve/queries.hpp"

namespace truecurve {

namespace detail {
struct Boundary;
struct RegionData;
}  // namespace detail

/// An exact stretch of one piece of an input curve.
struct Edge {
  Curve piece;
  /// Both are places on `piece`. For a whole circle or ellipse they are the same.
  CurvePoint from;
  CurvePoint to;
  /// Whether the edge runs with the piece or against it.
  Direction direction;
};

/// Where an edge came from.
struct EdgeOrigin {
  /// Which argument of the operation that gave the contour: 0 for `a`, 1 for `b`, or an index into
  /// the list given to `unite`. An edge that several have in common comes from the first.
  std::size_t operand = 0;
  /// In the curve that the edge was first given in, its piece is `subpaths()[subpath][piece]`. The
  /// segment that closed an open subpath comes after its last piece.
  std::size_t subpath = 0;
  std::size_t piece = 0;

  friend bool operator==(const EdgeOrigin&, const EdgeOrigin&) = default;
};

/// Edges, each starting exactly where the one before it ends.
class TRUECURVE_API Contour {
 public:
  [[nodiscard]] std::vector<Edge> edges() const;
  /// One for each of `edges()`.
  [[nodiscard]] std::vector<EdgeOrigin> origins() const;
  /// One subpath, rounded as by `Region::to_path`. It is empty if rounding leaves nothing.
  [[nodiscard]] Path to_path() const;

 private:
  friend detail::Access;
  Contour(std::shared_ptr<const detail::Boundary> data, std::size_t index)
      : data_(std::move(data)), index_(index) {}

  std::shared_ptr<const detail::Boundary> data_;
  std::size_t index_;
};

/// A connected part of a region's interior, which lies to the left of each contour. Contours are
/// simple closed curves. They may touch each other at points.
struct Face {
  Contour outer;
  std::vector<Contour> holes;
};

/// How a region is written out. Each is described in docs/regions.md.
struct ExportOptions {
  /// Every vertex and control point becomes a multiple of this, within two steps of the boundary.
  std::optional<Number> grid{};
  /// Cracks, slivers, spikes and edges smaller than this are removed, within twice this.
  std::optional<Number> clean{};
  /// How near to approximate a curve that the format cannot hold.
  std::optional<Number> tolerance{};
  /// Of outer contours, when y points up.
  Orientation direction = Orientation::counter_clockwise;
  /// Only segments and circular arcs are written, within this of the boundary.
  std::optional<Number> arcs{};
};

struct ExportReport;

/// A bounded set of points that is the closure of its interior. It is immutable, cheap to copy and
/// safe to share between threads. Operations on it never round.
class TRUECURVE_API Region {
 public:
  /// The empty region.
  Region();
  /// What the outline fills, with its overlaps removed. A subpath that is open is closed by a
  /// segment. Throws for a ray or a line.
  explicit Region(const Curve& outline, FillRule rule = FillRule::nonzero,
                  const Options& options = {});

  [[nodiscard]] bool empty() const;
  [[nodiscard]] const std::vector<Face>& faces() const&;
  [[nodiscard]] std::vector<Face> faces() const&& { return faces(); }

  [[nodiscard]] Location contains(const Point& point, const Options& options = {}) const;
  /// Throws for the empty region.
  [[nodiscard]] Bounds bounds(const Options& options = {}) const;
  /// Correctly rounded: see docs/guarantees.md for an area at a tie.
  [[nodiscard]] double area() const;

  /// Every contour as a closed subpath, each face's outer one first. This is where rounding
  /// happens, and the result is valid: its edges meet only at shared vertices, and every fill rule
  /// gives the same. See docs/regions.md.
  [[nodiscard]] Path to_path() const;
  [[nodiscard]] Path to_path(const ExportOptions& options, ExportReport* report = nullptr) const;

  /// Whether they are exactly the same set of points.
  friend TRUECURVE_API bool operator==(const Region& a, const Region& b);

 private:
  friend detail::Access;
  explicit Region(std::shared_ptr<const detail::RegionData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::RegionData> data_;
};

/// How an outline, as it was written, differs from its region.
struct ExportReport {
  /// What was rounded: the region itself, or what cleaning made of it.
  Region source;
  /// Every point further than this from the region's exact boundary is proved to keep its side. It
  /// is 0 if nothing but rounding to doubles has moved the outline. For the result of `offset` or
  /// `stroke`, it includes that operation's own distance.
  double approximated_within = 0;
  /// Of the outline as written. Rounding may have merged, parted or dropped some of the source's.
  std::size_t faces = 0;
  std::size_t holes = 0;
  /// About how much of the outline's length is chords in place of curves that were in conflict.
  double chord_share = 0;
};

enum class BooleanOperation { union_of, intersection, difference, symmetric_difference };

/// Regularised: the result has no stray edges or points.
TRUECURVE_API Region combine(BooleanOperation operation, const Region& a, const Region& b,
                             const Options& options = {});
/// The same region as from `Region(a, a_rule)` and `Region(b, b_rule)`, in one pass instead of
/// three.
TRUECURVE_API Region combine(BooleanOperation operation, const Curve& a, FillRule a_rule,
                             const Curve& b, FillRule b_rule, const Options& options = {});
/// The union of many, in one pass.
TRUECURVE_API Region unite(std::span<const Region> regions, const Options& options = {});

inline Region operator|(const Region& a, const Region& b) {
  return combine(BooleanOperation::union_of, a, b);
}
inline Region operator&(const Region& a, const Region& b) {
  return combine(BooleanOperation::intersection, a, b);
}
inline Region operator-(const Region& a, const Region& b) {
  return combine(BooleanOperation::difference, a, b);
}
inline Region operator^(const Region& a, const Region& b) {
  return combine(BooleanOperation::symmetric_difference, a, b);
}

enum class Keep { inside, outside };

/// The parts of a curve or path that are in the region, its boundary included, or those that are
/// not. They keep their order and direction. Throws for a ray or a line.
TRUECURVE_API std::vector<Contour> clip(const Curve& curve, const Region& region,
                                        Keep keep = Keep::inside, const Options& options = {});

}  // namespace truecurve
