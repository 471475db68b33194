// A region grown or shrunk: the region with the band along its boundary, or without it.
#include "truecurve/offset.hpp"

#include <utility>

#include "kernel/regions/arrangement/boundary_runs.hpp"
#include "kernel/regions/arrangement/outline.hpp"
#include "kernel/regions/export/outlines.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/offset/band.hpp"
#include "kernel/regions/offset/clearance.hpp"
#include "kernel/regions/offset/style_checks.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve {
namespace detail::offsets {
namespace {

/// A boundary's contours as curves of their own. They need not be valid.
struct SourceOutline {
  Path path;
  double moved = 0;

  /// A contour that rounding leaves nothing of becomes a dot, as it still has a band.
  static SourceOutline of(const Boundary& boundary, const QueryContext& context) {
    const Path path = rounded_outline(boundary).path;
    if (is_unchanged_by_rounding(boundary, context)) return {path};
    Chain& chain = unshared_chain(path);
    double moved = rounding_bound(path);
    for (std::size_t i = 0;
         chain.subpath_ends.size() + chain.marks.dots.size() < boundary.contour_ends.size(); ++i) {
      const Path contour = rounded_contour(boundary, i);
      if (!Access::chain(contour)->pieces.empty()) continue;
      const auto [x, y] = rounded(boundary.contour(i).front().from);
      chain.marks.dots.push_back({x, y});
      moved = std::max(moved, (0x1p-42 * std::max(std::abs(x), std::abs(y))) + 0x1p-1063);
    }
    return {path, moved};
  }
};

class Offsetter {
 public:
  Offsetter(const Region& region, const SourceOutline& source, const Number& distance,
            const OffsetStyle& style)
      : boundary_(boundary_of(region)),
        grows_(distance > 0),
        distance_(grows_ ? distance : -distance),
        frame_(*Access::chain(source.path), distance_.to_double()),
        moved_(frame_.local(source.moved)),
        tracks_(tracks_of(*Access::chain(source.path), frame_)),
        style_{frame_.local(distance_.to_double()), style.join, style.miter_limit.to_double(),
               Cap::round, true},
        tolerance_(tolerance_in(frame_, style.tolerance, rough_size(tracks_), moved_)) {}

  Region run(const QueryContext& context) && {
    const double least = least_tolerance(frame_, moved_);
    if (style_.distance <= least)
      return region_with(Boundary(boundary_), safe_bound(style_.distance) * frame_.world(1));
    allowed_ = shares_of(std::max(std::min(tolerance_, style_.distance / 4), least), frame_, moved_,
                         has_curves(tracks_));
    require_fit(tracks_, allowed_.arcs);
    Band band(frame_, distance_, allowed_);
    for (Track& track : tracks_) band.fit(track);
    const bool is_one_sided = tracks_bound_region();
    if (is_one_sided) {
      add_outer_sides(band);
    } else {
      add_both_sides(band);
    }
    tracks_ = {};
    const RawOutline raw = std::move(band).finish();
    const Outline outline(raw.path);
    std::vector<Polycurve> polycurves;
    outline.add_polycurves({grows_ ? 1 : -1, 0}, 0, polycurves);
    if (!is_one_sided) boundary_.add_polycurves({0, 1}, 0, polycurves);
    const auto is_inside = [&](Winding winding) {
      if (is_one_sided) return winding.a > 0;
      return grows_ ? winding.a > 0 || winding.b > 0 : winding.a >= 0 && winding.b > 0;
    };
    return region_with(boundary_where(polycurves, is_inside, context), raw.approximated_within);
  }

 private:
  static Region region_with(Boundary boundary, double distance) {
    return Access::make<Region>(std::make_shared<const RegionData>(std::move(boundary), distance));
  }

  /// Calls `visit` with each track, and whether it is an outer contour.
  template <class Visit>
  void for_each_contour(const Visit& visit) const {
    std::size_t contour = 0;
    for (const std::size_t end : boundary_.face_ends) {
      for (const std::size_t outer = contour; contour < end; ++contour)
        visit(tracks_[contour], contour == outer);
    }
  }

  /// Fitting and rounding can turn a sliver inside out, and a band on one side would then miss it.
  /// Contours that stay apart by more than they have moved are nested as they were.
  [[nodiscard]] bool tracks_bound_region() const {
    if (moved_ == 0 && std::ranges::all_of(tracks_, &Track::is_exact)) return true;
    if (!are_simple_and_apart(tracks_, 2 * (allowed_.rounding + allowed_.arcs),
                              frame_.resolution()))
      return false;
    bool are_oriented = true;
    for_each_contour([&](const Track& track, bool is_outer) {
      are_oriented = are_oriented && sense_of(track, frame_.resolution()) == (is_outer ? 1 : -1);
    });
    return are_oriented;
  }

  [[nodiscard]] Band::Side side(bool is_outer) const {
    return grows_ == is_outer ? Band::Side::right : Band::Side::left;
  }

  /// With round joins, what a contour encloses is all in its band if no disc fits there.
  void add_outer_sides(Band& band) const {
    for_each_contour([&](const Track& track, bool is_outer) {
      if (is_outer != grows_ && style_.join == Join::round) {
        const Box box = box_of(track);
        if (std::min(box.max_x - box.min_x, box.max_y - box.min_y) <= 2 * style_.distance) return;
      }
      band.add_side(track, side(true), style_);
    });
  }

  /// The inner side has no mitres, which could come out through a thin part.
  void add_both_sides(Band& band) const {
    BandStyle outer = style_;
    outer.is_boundary = false;
    BandStyle inner = outer;
    if (inner.join == Join::miter) inner.join = Join::bevel;
    for (const Track& track : tracks_) {
      if (track.elements.empty()) {
        band.add_stroke(track, outer);
      } else {
        band.add_side(track, side(true), outer);
        band.add_side(track, side(false), inner);
      }
    }
  }

  const Boundary& boundary_;
  bool grows_;
  Number distance_;
  WorkingFrame frame_;
  double moved_;
  std::vector<Track> tracks_;
  BandStyle style_;
  double tolerance_;
  Distances allowed_;
};

}  // namespace
}  // namespace detail::offsets

std::vector<Region> offset(const Region& region, std::span<const Number> distances,
                           const OffsetStyle& style, const Options& options) {
  using namespace detail::offsets;
  const detail::QueryContext context(options);
  require_join(style.join, style.miter_limit);
  require_tolerance(style.tolerance);
  for (const Number& distance : distances) require_finite(distance, "the distance");
  std::optional<SourceOutline> source;
  std::vector<Region> results;
  for (const Number& distance : distances) {
    if (distance == 0 || region.empty()) {
      results.push_back(region);
      continue;
    }
    if (!source) source = SourceOutline::of(detail::boundary_of(region), context);
    results.push_back(Offsetter(region, *source, distance, style).run(context));
  }
  return results;
}

Region offset(const Region& region, const Number& distance, const OffsetStyle& style,
              const Options& options) {
  return offset(region, std::span(&distance, 1), style, options).front();
}

}  // namespace truecurve
