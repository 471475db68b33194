#include "kernel/check/inner_points.hpp"

#include <algorithm>
#include <span>

#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/region_data.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::detail::oracle {
namespace {

using ContourPieces = std::span<const ApproximateCurve::Piece>;

constexpr std::size_t chords_a_contour = 4;
constexpr std::size_t pieces_a_contour = 256;

/// The unit normal to the left, which is the region's side. It is not finite at a cusp.
Spot inward_at(const ApproximateCurve::Piece& piece, long double share) {
  const Spot along = piece.part_way(share + 0x1p-12L) - piece.part_way(share - 0x1p-12L);
  return along * Spot(0, 1) / std::abs(along);
}

/// The middle of the chord that runs inwards from the middle of the piece, for at most `reach`.
void add_chord_middle(const Curve& outline, const ApproximateCurve::Piece& piece, long double reach,
                      std::vector<RoundedPoint>& points) {
  const Spot start = piece.part_way(0.5L);
  const Spot far = start + inward_at(piece, 0.5L) * reach;
  if (!is_finite_spot(far)) return;
  const RoundedPoint from = rounded_spot(start);
  const RoundedPoint to = rounded_spot(far);
  const Contacts hits = intersect(Segment({from.x, from.y}, {to.x, to.y}), outline).points();
  const Contact* const other_side = std::ranges::find_if(hits, [&](const Contact& hit) {
    return apart(spot_of(hit.point()), start) > 0x1p-48L * std::abs(start);
  });
  const Spot end = other_side == hits.end() ? far : spot_of(other_side->point());
  points.push_back(rounded_spot((start + end) / 2.0L));
}

void add_chord_middles(const Curve& outline, ContourPieces contour,
                       std::vector<RoundedPoint>& points) {
  std::vector<std::pair<double, const ApproximateCurve::Piece*>> by_length;
  long double perimeter = 0;
  for (const ApproximateCurve::Piece& piece : contour) {
    const Spot middle = piece.part_way(0.5L);
    const double length = apart(piece.part_way(0), middle) + apart(middle, piece.part_way(1));
    perimeter += by_length.emplace_back(length, &piece).first;
  }
  std::ranges::stable_sort(by_length, {}, [](const auto& entry) { return -entry.first; });
  by_length.resize(std::min(by_length.size(), chords_a_contour));
  for (const auto& [length, piece] : by_length)
    add_chord_middle(outline, *piece, perimeter, points);
}

void add_inset_points(ContourPieces contour, long double inset, std::vector<RoundedPoint>& points) {
  const std::size_t stride = 1 + (contour.size() / pieces_a_contour);
  for (std::size_t i = 0; i < contour.size(); i += stride) {
    // Near its start, as a corner often reaches furthest.
    for (const long double share : {0x1p-8L, 0.5L}) {
      const Spot spot = contour[i].part_way(share) + inward_at(contour[i], share) * inset;
      if (is_finite_spot(spot)) points.push_back(rounded_spot(spot));
    }
  }
}

}  // namespace

Path plain_outline(const Region& region) { return rounded_outline(boundary_of(region)).path; }

std::pair<std::size_t, std::size_t> faces_and_holes(const Region& region) {
  return {boundary_of(region).face_ends.size(), hole_count(region)};
}

std::vector<RoundedPoint> inner_points(const Region& region, double inset) {
  const Path outline = plain_outline(region);
  const ApproximateCurve approximation(outline);
  std::vector<RoundedPoint> points;
  for (ContourPieces rest = approximation.pieces(); !rest.empty();) {
    checkpoint();
    const auto next =
        std::ranges::find(rest.subspan(1), true, &ApproximateCurve::Piece::starts_subpath);
    const ContourPieces contour(rest.begin(), next);
    add_chord_middles(outline, contour, points);
    add_inset_points(contour, inset, points);
    rest = rest.subspan(contour.size());
  }
  return points;
}

std::vector<RoundedPoint> points_along(const Curve& curve, std::size_t count) {
  const ApproximateCurve approximation(curve);
  const std::vector<ApproximateCurve::Piece>& pieces = approximation.pieces();
  std::vector<RoundedPoint> points;
  for (std::size_t i = 0; i < pieces.size(); i += 1 + (2 * pieces.size() / count)) {
    for (const long double share : {0.0L, 0.5L}) {
      const Spot spot = pieces[i].part_way(share);
      if (is_finite_spot(spot)) points.push_back(rounded_spot(spot));
    }
  }
  return points;
}

}  // namespace truecurve::detail::oracle
