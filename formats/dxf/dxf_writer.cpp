// Choosing the entities for an outline, so that they read back as the same region.
#include <algorithm>
#include <optional>
#include <utility>

#include "formats/dxf/copies.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/dxf/entity_curves.hpp"
#include "formats/dxf/file_frame.hpp"
#include "formats/dxf/region_text.hpp"
#include "formats/dxf/spline_runs.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/chain.hpp"

namespace truecurve::formats {

namespace dxf {
namespace {

using detail::BezierShape;
using detail::ConicShape;
using detail::Shape;

/// The pieces that a reader will find; none if rounding has left nothing.
std::vector<Shape> read_back(const EntityText& entity) {
  std::string text;
  add_group(text, 0, entity.type);
  text += entity.groups;
  const std::vector<Group> groups = read_groups(text);
  Warnings ignored;
  const std::optional<Curve> curve = entity_curve({groups, NumberMode::exact}, {}, {}, ignored);
  return curve ? detail::subpaths_of(*curve).front() : std::vector<Shape>();
}

/// Rounding can make the two sides of a sliver equal. The joiner would take one for a duplicate, so
/// they are left out in pairs, which the even-odd rule cannot tell from keeping both.
class EntityList {
 public:
  EntityList(std::string_view unit, ArcEnds ends, const EntityOptions& options)
      : unit_(unit), ends_(ends), options_(&options) {}

  void add_contour(std::vector<Shape> pieces, std::size_t subpath) {
    subpath_ = subpath;
    std::erase_if(pieces, detail::is_point);
    if (pieces.empty()) return;
    if (detail::start_of(pieces.front()) != detail::end_of(pieces.back())) {
      throw Error(ErrorCode::invalid_argument, "every subpath written to DXF must be closed");
    }
    if (options_->has_only_polylines) halve_circles(pieces);
    if (std::ranges::all_of(pieces, fits_polyline)) {
      add(polyline_text(pieces, true));
      return;
    }
    start_between_splines(pieces, *options_);
    for (std::span<const Shape> rest = pieces; !rest.empty();) {
      const auto spans = leading_spline(rest, *options_, ends_ == ArcEnds::implied);
      if (spans.empty()) {
        add_conic(std::get<ConicShape>(rest.front()));
      } else {
        add(spline_text(spans));
      }
      rest = rest.subspan(std::max<std::size_t>(spans.size(), 1));
    }
  }

  std::vector<EntityText> finish() && {
    // Two arcs with equal text may have different true ends, so they cancel only after both are
    // rewritten with explicit ends.
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
    for (std::size_t i = 0, count = entries_.size(); i < count; ++i) {
      if (const auto arc = entries_[i].arc; arc && entries_[entries_[i].original].copies > 0) {
        subpath_ = entries_[i].text.subpath;
        add_by_ends(*arc);
        entries_[i].is_replaced = true;
      }
    }
    std::vector<std::size_t> counts(entries_.size());
    for (const Entry& entry : entries_) counts[entry.original] += entry.is_replaced ? 0 : 1;
    std::vector<EntityText> entities;
    for (Entry& entry : entries_) {
      if (!entry.is_replaced && std::exchange(counts[entry.original], 0) % 2 != 0) {
        entities.push_back(std::move(entry.text));
      }
    }
    return entities;
  }

 private:
  struct Entry {
    EntityText text;
    std::optional<ConicShape> arc;  ///< Set for an arc written by centre and angles.
    std::size_t original = 0;
    std::size_t copies = 0;
    bool is_replaced = false;
  };

  void add(EntityText text, std::optional<ConicShape> arc = std::nullopt) {
    const std::vector<Shape> pieces = read_back(text);
    if (pieces.empty()) return;
    text.subpath = subpath_;
    const std::size_t original = copies_.add(pieces);
    if (original < entries_.size()) ++entries_[original].copies;
    entries_.push_back({.text = std::move(text), .arc = std::move(arc), .original = original});
  }

  void add_conic(const ConicShape& conic) {
    if (ends_ == ArcEnds::implied ? suits_centre_form(conic, unit_) : conic.closed) {
      add(conic_text(conic), conic.closed ? std::nullopt : std::optional(conic));
    } else {
      add_by_ends(conic);
    }
  }

  /// The same conic, in a form that gives its ends as points.
  void add_by_ends(const ConicShape& conic) {
    if (const Shape piece = conic; fits_polyline(piece)) {
      add(polyline_text({&piece, 1}, false));
      return;
    }
    for (const BezierShape& span : detail::conic_spans(conic)) add(bezier_text(span));
  }

  std::string_view unit_;
  ArcEnds ends_;
  const EntityOptions* options_;
  std::size_t subpath_ = 0;
  Copies copies_;
  std::vector<Entry> entries_;
};

}  // namespace

std::vector<EntityText> outline_entities(const Path& outline, const std::string& unit, ArcEnds ends,
                                         const EntityOptions& options) {
  EntityList entities(unit, ends, options);
  std::size_t subpath = 0;
  for (auto& contour : detail::subpaths_of(outline))
    entities.add_contour(std::move(contour), subpath++);
  return std::move(entities).finish();
}

}  // namespace dxf

std::string write_dxf(const Path& outline, const std::string& unit, ArcEnds ends) {
  return dxf::framed(dxf::outline_entities(outline, unit, ends), unit);
}

}  // namespace truecurve::formats
