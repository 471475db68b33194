#include "formats/dxf/moved_ends.hpp"

#include <algorithm>
#include <utility>

#include "formats/dxf/numbers.hpp"
#include "formats/text/geometry.hpp"

namespace truecurve::formats::dxf {
namespace {

using detail::BezierShape;
using detail::ConicShape;

/// Control points that repeat an end move with it.
BezierShape moved(BezierShape bezier, const Point& start, const Point& end) {
  const auto carry = [](auto first, const auto& last, const Point& to) {
    const Point from = *first;
    for (; first != last && *first == from; ++first) *first = to;
  };
  carry(bezier.points.begin(), bezier.points.end() - 1, start);
  carry(bezier.points.rbegin(), bezier.points.rend() - 1, end);
  return bezier;
}

/// Adds the arc with new ends. It keeps its conic if both ends lie on that, and otherwise its
/// bulge.
void add_arc(const ConicShape& arc, const Point& start, const Point& end, Pieces& pieces) {
  if (start == end) return;
  ConicShape slid = arc;
  slid.from = in_frame(arc, start);
  slid.to = in_frame(arc, end);
  const Number square = dot(arc.from, arc.from);
  if (dot(slid.from, slid.from) == square && dot(slid.to, slid.to) == square &&
      is_nearly_whole(slid) == is_nearly_whole(arc)) {
    pieces.emplace_back(std::move(slid));
  } else if (is_circular(arc)) {
    const Number bulge = is_mirrored(arc) ? -bulge_of(arc) : bulge_of(arc);
    pieces.push_back(detail::shape_of(Arc::from_bulge(start, end, bulge)));
  } else {
    const Curve circular = Arc::from_bulge(slid.from, slid.to, bulge_of(arc));
    pieces.push_back(detail::transformed(detail::shape_of(circular), arc.frame()));
  }
}

void add_moved(const detail::Shape& piece, const Point& start, const Point& end, double tolerance,
               Pieces& pieces) {
  const Point old_start = detail::start_of(piece);
  const Point old_end = detail::end_of(piece);
  const auto* arc = std::get_if<ConicShape>(&piece);
  if (start == old_start && end == old_end) {
    pieces.push_back(piece);
  } else if (arc == nullptr) {
    detail::Shape bezier = moved(std::get<BezierShape>(piece), start, end);
    if (!detail::is_point(bezier)) pieces.push_back(std::move(bezier));
  } else if (const double shift = std::max(distance(start, old_start), distance(end, old_end));
             arc->closed || (is_nearly_whole(*arc) &&
                             (start == end || 2 * shift > tolerance * chord_ratio(*arc)))) {
    const auto [first, second] = cut_at_half_turn(*arc);
    const Point halfway = detail::end_of(first);
    add_arc(first, start, halfway, pieces);
    add_arc(second, halfway, end, pieces);
  } else {
    add_arc(*arc, start, end, pieces);
  }
}

}  // namespace

Point in_frame(const ConicShape& conic, const Point& point) {
  const Point offset = point - conic.center;
  return Point{cross(offset, conic.v), cross(conic.u, offset)} * (1 / cross(conic.u, conic.v));
}

Pieces with_ends(const Subpath& subpath, const Point& start, const Point& end, double tolerance) {
  const Pieces& old = subpath.pieces;
  if (start == subpath.start && end == subpath.end) return old;
  Pieces pieces;
  if (old.size() > 1) {
    add_moved(old.front(), start, detail::end_of(old.front()), tolerance, pieces);
    pieces.insert(pieces.end(), old.begin() + 1, old.end() - 1);
    add_moved(old.back(), detail::start_of(old.back()), end, tolerance, pieces);
  } else if (const auto* arc = std::get_if<ConicShape>(old.data());
             arc != nullptr && start == end && is_nearly_whole(*arc)) {
    ConicShape whole = *arc;
    whole.to = whole.from;
    whole.closed = true;
    pieces.emplace_back(std::move(whole));
  } else {
    add_moved(old.front(), start, end, tolerance, pieces);
  }
  return pieces;
}

}  // namespace truecurve::formats::dxf
