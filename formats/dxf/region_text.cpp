// A region as DXF that is valid as it reads back. An ARC or ELLIPSE only implies its ends, so the
// outline is first made valid in entities that state theirs.
#include "formats/dxf/region_text.hpp"

#include <utility>

#include "formats/dxf/file_frame.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/chain_builder.hpp"
#include "kernel/regions/export/export.hpp"
#include "kernel/regions/export/validity.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve::formats {
namespace dxf {
namespace {

using detail::BezierShape;
using detail::ConicShape;
using detail::Shape;

/// As a CIRCLE does. Another start may be a touch, which must stay a vertex.
bool starts_due_east(const ConicShape& conic) {
  const Point spoke = detail::start_of(conic) - conic.center;
  return spoke.x > 0 && spoke.y == 0;
}

/// Whole circles, bulges and splines.
class StatedEnds : public detail::Notation {
 public:
  explicit StatedEnds(bool has_circles) : has_circles_(has_circles) {}

  detail::HeldPath hold(const Path& path, const std::optional<Number>& /*tolerance*/) override {
    const detail::Chain& chain = *detail::Access::chain(path);
    detail::ChainBuilder held;
    std::size_t i = 0;
    for (const std::size_t end : chain.subpath_ends) {
      held.move_to(point(chain.start_of(chain.pieces[i])));
      for (const std::size_t begin = i; i < end; ++i) {
        detail::frequent_checkpoint();
        std::visit([&](const auto& piece) { add(piece, end - begin == 1, held); }, chain.shape(i));
      }
    }
    return {held.build(), 0};
  }

  [[nodiscard]] Number number(const Number& value) const override { return as_written(value); }

  /// No conic but a circle is held, so no other is asked for.
  [[nodiscard]] std::optional<Shape> arc(const ConicShape& wanted,
                                         const std::optional<Number>& grid) const override {
    if (swings(wanted)) return std::nullopt;
    const Point start = point(detail::start_of(wanted));
    const Point end = point(detail::end_of(wanted));
    if (start == end) return std::nullopt;
    Number bulge = is_mirrored(wanted) ? -bulge_of(wanted) : bulge_of(wanted);
    if (grid) {
      bulge = detail::nearest_multiple(bulge,
                                       detail::fine_enough_for(taxicab_length(end - start), *grid));
    }
    return detail::shape_of(Arc::from_bulge(start, end, number(bulge)));
  }

 private:
  void add(BezierShape curve, bool /*is_alone*/, detail::ChainBuilder& held) const {
    for (Point& control : curve.points) control = point(control);
    for (Number& weight : curve.weights) weight = number(weight);
    const Point end = curve.points.back();
    if (!detail::is_point(curve)) held.add(std::move(curve), end);
  }

  void add(const ConicShape& conic, bool is_alone, detail::ChainBuilder& held) const {
    if (!is_circular(conic)) {
      for (BezierShape& span : detail::conic_spans(conic)) add(std::move(span), false, held);
    } else if (const Number radius = conic.closed ? number(radius_of(conic)) : 0;
               has_circles_ && is_alone && radius > 0 && starts_due_east(conic)) {
      ConicShape circle = ConicShape::ellipse(point(conic.center), {radius, 0}, {0, radius});
      circle.increasing = conic.increasing != is_mirrored(conic);
      held.add(std::move(circle));
    } else if (conic.closed || swings(conic)) {
      for (const ConicShape& part : cut_at_half_turn(conic)) add(part, false, held);
    } else if (std::optional<Shape> bulged = arc(conic, std::nullopt)) {
      held.add(*std::move(bulged), point(detail::end_of(conic)));
    }
  }

  bool has_circles_;
};

/// Whether the text reads back with no conflict, and with the region's faces and holes. Its loops
/// may then run either way.
bool reads_back_validly(const std::string& text, std::size_t faces, std::size_t holes) {
  const Path loops = chained_loops(parse_dxf(text, "the result"));
  if (!detail::survey_of(loops).conflicts.empty()) return false;
  const Region filled(loops, FillRule::evenodd);
  return filled.faces().size() == faces && detail::hole_count(filled) == holes;
}

}  // namespace

RegionEntities region_entities(const Region& region, const ExportOptions& options,
                               const std::string& unit, ExportReport& report,
                               const EntityOptions& entity_options) {
  if (!options.grid && !entity_options.keeps_direction) {
    const Path outline = region.to_path(options, &report);
    std::vector<EntityText> entities =
        outline_entities(outline, unit, ArcEnds::implied, entity_options);
    if (reads_back_validly(framed(entities, unit), report.faces, report.holes))
      return {outline, std::move(entities)};
  }
  StatedEnds notation(!entity_options.has_only_polylines && !entity_options.keeps_direction);
  const Path outline = detail::export_region(region, options, notation, &report).path;
  return {outline, outline_entities(outline, unit, ArcEnds::stated, entity_options)};
}

}  // namespace dxf

std::string write_region_dxf(const Region& region, const ExportOptions& options,
                             const std::string& unit, ExportReport& report) {
  return dxf::framed(dxf::region_entities(region, options, unit, report).entities, unit);
}

}  // namespace truecurve::formats
