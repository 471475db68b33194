// What the public `Region` holds.
#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <vector>

#include "kernel/regions/arrangement/monotone_arcs.hpp"
#include "kernel/regions/boundary.hpp"
#include "truecurve/region.hpp"

namespace truecurve::detail {

struct RegionData {
  explicit RegionData(Boundary contours, double distance = 0)
      : boundary(std::make_shared<const Boundary>(std::move(contours))),
        approximated_within(distance) {}

  std::shared_ptr<const Boundary> boundary;  ///< Its `Contour`s share this.
  double approximated_within;                ///< By the offset or stroke that gave it.

  // These are made on first use.
  const Path& path(const std::function<Path()>& make) const;
  const std::vector<Face>& faces() const;
  /// Of the boxes of the boundary's subcurves.
  const BoxTree& tree() const;

 private:
  mutable std::mutex path_mutex_;  ///< Rounding may throw, which not every `call_once` survives.
  mutable std::optional<Path> path_;
  mutable std::once_flag has_faces_;
  mutable std::vector<Face> faces_;
  mutable std::once_flag has_tree_;
  mutable BoxTree tree_;
};

inline const Boundary& boundary_of(const Region& region) { return *Access::data(region)->boundary; }
inline std::size_t hole_count(const Region& region) { return boundary_of(region).hole_count(); }

/// Open polycurves of weight (1, 0), with every subcurve of the boundary that lies in the box or
/// below it on some sweep line. They decide which of the box's points are in the region.
std::vector<Polycurve> boundary_below(const RegionData& region, const Box& box,
                                      const SweepDirection& direction);

Location locate_in(const RegionData& region, const Point& point, const QueryContext& context);
/// For a region that is not empty.
Bounds bounds_of(const Boundary& boundary, const QueryContext& context);
double area_of(const Boundary& boundary);

}  // namespace truecurve::detail
