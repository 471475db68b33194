#include "formats/dxf/open_paths.hpp"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "formats/dxf/spline_runs.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/chain.hpp"

namespace truecurve::formats::dxf {
namespace {

bool is_written_as_point(const detail::Shape& piece) {
  const auto* bezier = std::get_if<detail::BezierShape>(&piece);
  if (bezier == nullptr) return detail::is_point(piece);
  const Point start = as_written(bezier->points.front());
  return std::ranges::all_of(bezier->points,
                             [&](const Point& point) { return as_written(point) == start; });
}

void add_lone_piece(const detail::Shape& piece, std::string_view unit,
                    std::vector<EntityText>& entities) {
  const auto* conic = std::get_if<detail::ConicShape>(&piece);
  if (conic == nullptr) {
    entities.push_back(bezier_text(std::get<detail::BezierShape>(piece)));
  } else if (suits_centre_form(*conic, unit)) {
    entities.push_back(conic_text(*conic));
  } else {
    for (const auto& span : detail::conic_spans(*conic)) entities.push_back(bezier_text(span));
  }
}

/// Each run of segments and circular arcs is one polyline, so that a plotter keeps its pen down and
/// an arc's ends are given as points. A lone segment is a LINE. Returns how many pieces it took.
std::size_t add_next_entity(std::span<const detail::Shape> pieces, std::string_view unit,
                            const EntityOptions& options, bool may_round,
                            std::vector<EntityText>& entities) {
  const auto spline_from = [&](std::size_t i) {
    return leading_spline(pieces.subspan(i), options, may_round);
  };
  if (const auto spans = spline_from(0); spans.size() > 1) {
    entities.push_back(spline_text(spans));
    return spans.size();
  }
  std::size_t count = 0;
  while (count < pieces.size() && fits_polyline(pieces[count]) && spline_from(count).size() <= 1)
    ++count;
  if (count == 0 || (count == 1 && std::holds_alternative<detail::BezierShape>(pieces.front()))) {
    add_lone_piece(pieces.front(), unit, entities);
    return 1;
  }
  const bool is_closed = detail::start_of(pieces.front()) == detail::end_of(pieces[count - 1]);
  entities.push_back(polyline_text(pieces.first(count), is_closed));
  return count;
}

}  // namespace

std::vector<EntityText> line_entities(const Path& path, std::string_view unit,
                                      const EntityOptions& options, bool may_round) {
  std::vector<EntityText> entities;
  for (std::vector<detail::Shape>& subpath : detail::subpaths_of(path)) {
    std::erase_if(subpath, is_written_as_point);
    if (options.has_only_polylines) halve_circles(subpath);
    for (std::span<const detail::Shape> rest = subpath; !rest.empty();)
      rest = rest.subspan(add_next_entity(rest, unit, options, may_round, entities));
  }
  return entities;
}

}  // namespace truecurve::formats::dxf
