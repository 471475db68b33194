// Claims of the result of a boolean operation.
#include <algorithm>
#include <utility>

#include "kernel/check/faults.hpp"
#include "kernel/check/inner_points.hpp"
#include "predicates/checkpoint.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve {
namespace detail::oracle {
namespace {

/// Candidates for an interior point. The normal at each piece's middle cuts chords across the
/// outline; these are their lengths and midpoints, longest first.
std::vector<std::pair<double, RoundedPoint>> chord_middles(const Curve& outline) {
  std::vector<std::pair<double, RoundedPoint>> chords;
  const ApproximateCurve approximation(outline);
  for (const ApproximateCurve::Piece& piece : approximation.pieces()) {
    const Spot middle = piece.part_way(0.5L);
    const Spot normal = (piece.part_way(0.6L) - piece.part_way(0.4L)) * Spot(0, 1);
    const RoundedPoint from = rounded_spot(middle);
    const RoundedPoint to = rounded_spot(middle + normal);
    if (from == to || !is_finite_spot(middle + normal)) continue;
    const Contacts hits = intersect(Line({from.x, from.y}, {to.x, to.y}), outline).points();
    for (std::size_t i = 1; i < hits.size(); ++i) {
      const Spot start = spot_of(hits[i - 1].point());
      const Spot end = spot_of(hits[i].point());
      chords.emplace_back(apart(start, end), rounded_spot((start + end) / 2.0L));
    }
  }
  std::ranges::stable_sort(chords, [](const auto& a, const auto& b) { return a.first > b.first; });
  return chords;
}

/// A point that is proved to be inside, and is far from the boundary. Nothing if none is found, as
/// in a sliver that is narrower than an ulp.
std::optional<RoundedPoint> deep_point(const Region& region) {
  const Path outline = plain_outline(region);
  std::optional<RoundedPoint> deepest;
  double depth = 0;
  int tries = 64;
  for (const auto& [chord, point] : chord_middles(outline)) {
    detail::checkpoint();
    if (chord / 2 <= depth || tries == 0) break;
    if (region.contains({point.x, point.y}) != Location::inside) continue;
    --tries;
    if (const double clearance = distance_to(outline, spot_of(point)); clearance > depth) {
      depth = clearance;
      deepest = point;
    }
  }
  return deepest;
}

Verdict judge_boolean(BooleanOperation operation, const Region& a, const Region& b,
                      const Region& claim, const CheckOptions& options) {
  const Path b_outline = plain_outline(b);
  const std::array approximations{ApproximateCurve(plain_outline(a)), ApproximateCurve(b_outline)};
  const Scale scale(options, box_of_both(approximations[0], approximations[1]));
  const Region truth = combine(operation, a, b);
  Verdict verdict = scale.verdict();
  verdict.fragile = std::ranges::any_of(scale.moves(), [&](const Point& move) {
    const Region changed = combine(operation, a, Region(moved_by(b_outline, move)));
    return faces_and_holes(changed) != faces_and_holes(truth);
  });

  // Dividing an area by the operands' perimeter gives a mean width, to compare with the tolerance.
  double perimeter = 0;
  for (const ApproximateCurve& approximation : approximations) {
    for (const ApproximateCurve::Piece& piece : approximation.pieces()) perimeter += piece.length();
  }
  const auto spread = [&](double area) { return area == 0 ? 0 : area / perimeter; };
  const double wrong_area = (truth ^ claim).area();
  verdict.wrong_area = wrong_area;
  note_error(spread(wrong_area), scale, verdict);
  if (verdict.max_error <= scale.tolerance) return verdict;

  for (const FaultKind kind : {FaultKind::missed, FaultKind::spurious}) {
    const Region wrong = kind == FaultKind::missed ? truth - claim : claim - truth;
    const double error = spread(wrong.area());
    if (error < verdict.max_error / 4 && error <= scale.tolerance) continue;
    // An outline moved within the tolerance stays in a band twice that wide, so a thinner error is
    // fragile.
    Fault fault{.kind = kind, .fragile = verdict.max_error <= 2 * scale.tolerance, .error = error};
    (kind == FaultKind::missed ? fault.truth : fault.claimed) = deep_point(wrong);
    add_fault(fault, scale, verdict);
  }
  return verdict;
}

}  // namespace
}  // namespace detail::oracle

Verdict check_boolean(BooleanOperation operation, const Region& a, const Region& b,
                      const Region& claim, const CheckOptions& options) {
  const detail::FloatEnvironment environment;
  return detail::oracle::judge_boolean(operation, a, b, claim, options);
}

}  // namespace truecurve
