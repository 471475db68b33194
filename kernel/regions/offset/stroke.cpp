// The band on both sides of a path, with SVG's caps, joins and dashes.
#include <utility>

#include "kernel/regions/arrangement/boundary_runs.hpp"
#include "kernel/regions/arrangement/outline.hpp"
#include "kernel/regions/offset/band.hpp"
#include "kernel/regions/offset/dashes.hpp"
#include "kernel/regions/offset/style_checks.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve {
namespace detail {

RawOutline stroke_outline(const Curve& curve, const Number& width, const StrokeStyle& style) {
  using namespace offsets;
  const FloatEnvironment environment;
  if (width <= 0) throw Error(ErrorCode::invalid_argument, "the width must be positive");
  require_finite(width, "the width");
  require_join(style.join, style.miter_limit);
  if (style.cap != Cap::butt && style.cap != Cap::round && style.cap != Cap::square)
    throw Error(ErrorCode::invalid_argument, "the cap must be butt, round or square");
  require_tolerance(style.tolerance);

  const std::shared_ptr<const Chain> chain = path_chain(curve);
  const Number distance = width * 0.5;
  const WorkingFrame frame(*chain, distance.to_double());
  const DashPattern pattern(style, frame);
  std::vector<Track> tracks = tracks_of(*chain, frame);
  const BandStyle band_style{frame.local(distance.to_double()),
                             style.join,
                             style.miter_limit.to_double(),
                             style.cap,
                             false,
                             true};
  const double least = least_tolerance(frame, 0);
  if (band_style.distance <= least) {
    throw Error(ErrorCode::limit_exceeded,
                "the width is finer than doubles can hold at these coordinates");
  }
  // Dashes need a share of the tolerance, so by default it is well above the least.
  const double size = std::max(rough_size(tracks), pattern.is_solid() ? 0 : band_style.distance);
  const double tolerance = tolerance_in(frame, style.tolerance, size, 0);
  const Distances allowed = shares_of(std::max(std::min(tolerance, band_style.distance / 4), least),
                                      frame, 0, has_curves(tracks));
  require_fit(tracks, allowed.arcs);
  if (!pattern.is_solid()) pattern.require_room(tracks);

  Band band(frame, distance, allowed);
  const auto add = [&](Track track) {
    band.fit(track, band_style);
    band.add_stroke(track, band_style);
  };
  for (Track& track : tracks) {
    if (pattern.is_solid()) {
      add(std::move(track));
    } else {
      band.note_dash_error(pattern.cut(track, allowed.dashes, add));
    }
  }
  return std::move(band).finish();
}

Region region_within(const RawOutline& outline, const QueryContext& context) {
  const Outline spans(outline.path);
  std::vector<Polycurve> polycurves;
  spans.add_polycurves({1, 0}, 0, polycurves);
  return Access::make<Region>(std::make_shared<const RegionData>(
      boundary_where(
          polycurves, [](Winding winding) { return winding.a > 0; }, context),
      outline.approximated_within));
}

}  // namespace detail

Region stroke(const Curve& curve, const Number& width, const StrokeStyle& style,
              const Options& options) {
  const detail::QueryContext context(options);
  return detail::region_within(detail::stroke_outline(curve, width, style), context);
}

}  // namespace truecurve
