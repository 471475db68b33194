// A region grown or shrunk: the region with the band along its boundary, or without it.
#include "truecurve/offset.hpp"

#include <utility>

#include "kernel/regions/arrangement/boundary_runs.hpp"
#include "kernel/regions/arrangement/outline.hpp"
#include "kernel/regions/export/outlines.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/offset/band.hpp"
#include "kernel/regions/offset/simplicity.hpp"
#include "kernel/regions/offset/style_checks.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve {
namespace detail::offsets {
namespace {

/// A boundary's contours as curves of their own. They need not be valid.
struct SourceOutline {
  Path path;
  double moved = 0;
  /// In rising order, the contours that rounding leaves nothing of. They are the path's dots, since
  /// they still have bands.
  std::vector<std::size_t> lost{};

  static SourceOutline of(const Boundary& boundary, const QueryContext& context) {
    SourceOutline source{rounded_outline(boundary).path};
    if (is_unchanged_by_rounding(boundary, context)) return source;
    Chain& chain = unshared_chain(source.path);
    source.moved = rounding_bound(source.path);
    for (std::size_t i = 0;
         chain.subpath_ends.size() + source.lost.size() < boundary.contour_ends.size(); ++i) {
      const Path contour = rounded_contour(boundary, i);
      if (!Access::chain(contour)->pieces.empty()) continue;
      const auto [x, y] = rounded(boundary.contour(i).front().from);
      chain.marks.dots.push_back({x, y});
      source.lost.push_back(i);
      source.moved =
          std::max(source.moved, (0x1p-42 * std::max(std::abs(x), std::abs(y))) + 0x1p-1063);
    }
    return source;
  }
};

/// Each contour's raw offset adds its own winding numbers, and more in its band. So the bands of
/// different contours may meet as they like.
class Offsetter {
 public:
  Offsetter(const Region& region, const SourceOutline& source, const Number& distance,
            const OffsetStyle& style)
      : boundary_(boundary_of(region)),
        lost_(source.lost),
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
    const Distances allowed = shares_of(std::max(std::min(tolerance_, style_.distance / 4), least),
                                        frame_, moved_, has_curves(tracks_));
    require_fit(tracks_, allowed.arcs);
    Band band(frame_, distance_, allowed);
    std::vector<Polycurve> polycurves;
    for_each_contour([&](std::size_t contour, Track track, bool is_outer) {
      band.fit(track, style_);
      // Fitting and rounding can turn a sliver inside out, and a band on one side would then miss
      // it.
      if ((moved_ == 0 && track.is_exact) ||
          sense_of(track, frame_.resolution()) == (is_outer ? 1 : -1)) {
        add_outer_side(track, is_outer, band);
      } else {
        add_both_sides(track, band);
        polycurves.push_back({boundary_.contour(contour), Polycurve::Form::closed, {1, 0}});
      }
    });
    const RawOutline raw = std::move(band).finish();
    const Outline outline(raw.path);
    outline.add_polycurves({grows_ ? 1 : -1, 0}, 0, polycurves);
    const auto is_inside = [](Winding winding) { return winding.a > 0; };
    return region_with(boundary_where(polycurves, is_inside, context), raw.approximated_within);
  }

 private:
  static Region region_with(Boundary boundary, double distance) {
    return Access::make<Region>(std::make_shared<const RegionData>(std::move(boundary), distance));
  }

  /// Hands `visit` each contour's index and track, and whether it is an outer one.
  template <class Visit>
  void for_each_contour(const Visit& visit) {
    std::size_t contour = 0;
    std::size_t dots = 0;
    for (const std::size_t end : boundary_.face_ends) {
      for (const std::size_t outer = contour; contour < end; ++contour) {
        const bool is_lost = dots < lost_.size() && lost_[dots] == contour;
        const std::size_t track = is_lost ? tracks_.size() - lost_.size() + dots++ : contour - dots;
        visit(contour, std::move(tracks_[track]), contour == outer);
      }
    }
  }

  /// With round joins, what a contour encloses is all in its band if no disc fits there.
  void add_outer_side(const Track& track, bool is_outer, Band& band) const {
    if (is_outer != grows_ && style_.join == Join::round) {
      const Box box = box_of(track);
      if (std::min(box.max_x - box.min_x, box.max_y - box.min_y) <= 2 * style_.distance) return;
    }
    band.add_side(track, grows_ ? Band::Side::right : Band::Side::left, style_);
  }

  /// The inner side has no mitres, which could come out through a thin part.
  void add_both_sides(const Track& track, Band& band) const {
    BandStyle outer = style_;
    outer.is_boundary = false;
    if (track.elements.empty()) {
      band.add_stroke(track, outer);
      return;
    }
    BandStyle inner = outer;
    if (inner.join == Join::miter) inner.join = Join::bevel;
    band.add_side(track, Band::Side::right, grows_ ? outer : inner);
    band.add_side(track, Band::Side::left, grows_ ? inner : outer);
  }

  const Boundary& boundary_;
  const std::vector<std::size_t>& lost_;
  bool grows_;
  Number distance_;
  WorkingFrame frame_;
  double moved_;
  std::vector<Track> tracks_;
  BandStyle style_;
  double tolerance_;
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
