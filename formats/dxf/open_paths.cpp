#include "formats/dxf/open_paths.hpp"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "formats/dxf/file_frame.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/chain.hpp"

namespace truecurve::formats {

namespace dxf {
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
/// an arc's ends are given as points. A lone segment is a LINE.
void add_line_entities(std::span<const detail::Shape> pieces, std::string_view unit,
                       std::vector<EntityText>& entities) {
  for (auto begin = pieces.begin(); begin != pieces.end();) {
    const std::span run(begin, std::find_if_not(begin, pieces.end(), fits_polyline));
    if (run.empty() || (run.size() == 1 && std::holds_alternative<detail::BezierShape>(*begin))) {
      add_lone_piece(*begin++, unit, entities);
      continue;
    }
    const bool is_closed = detail::start_of(run.front()) == detail::end_of(run.back());
    entities.push_back(polyline_text(run, is_closed));
    begin += std::ssize(run);
  }
}

}  // namespace
}  // namespace dxf

std::string write_dxf_lines(const Path& path, const std::string& unit) {
  std::vector<dxf::EntityText> entities;
  for (std::vector<detail::Shape>& subpath : detail::subpaths_of(path)) {
    std::erase_if(subpath, dxf::is_written_as_point);
    dxf::add_line_entities(subpath, unit, entities);
  }
  return dxf::framed(std::move(entities), unit);
}

}  // namespace truecurve::formats
