// Claims of the nearest point on a curve.
#include <algorithm>
#include <cmath>

#include "kernel/check/faults.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve {
namespace detail::oracle {
namespace {

/// The furthest that the nearest point moves from the true ones when the query point is perturbed.
double drift_of(const Curve& curve, const Point& point, const std::vector<TruePoint>& truth,
                const Scale& scale) {
  double drift = 0;
  for (const Point& move : scale.moves()) {
    for (const CurvePoint& place : nearest(curve, {point.x + move.x, point.y + move.y}).points) {
      double least = Box::infinity;
      for (const TruePoint& tie : truth) {
        least = std::min(least, apart(spot_of(place.point()), tie.spot));
      }
      drift = std::max(drift, least);
    }
  }
  return drift;
}

/// A wrong point given in place of the nearest is one fault: the nearest was missed.
void name_wrong_choice(const Spot& truth, const Scale& scale, Verdict& verdict) {
  const auto wrong = std::ranges::find(verdict.faults, FaultKind::spurious, &Fault::kind);
  if (wrong == verdict.faults.end()) {
    add_fault({.kind = FaultKind::missed, .truth = rounded_spot(truth)}, scale, verdict);
    return;
  }
  wrong->kind = FaultKind::missed;
  wrong->truth = rounded_spot(truth);
  const double error = apart(spot_of(wrong->claimed.value_or(RoundedPoint{})), truth);
  wrong->error = error;
  wrong->ulps = error / scale.ulp;
}

Verdict judge_nearest(const Curve& curve, const Point& point, const Claim& claim,
                      const CheckOptions& options) {
  const ApproximateCurve approximation(curve);
  const Scale scale(options, box_of_both(approximation, ApproximateCurve(Segment(point, point))));
  const Nearest truth = nearest(curve, point);
  const double distance = truth.distance.to_double();

  PointLists lists;
  for (const CurvePoint& tie : truth.points) {
    lists.truth.push_back({.spot = spot_of(tie.point()),
                           .scale = scale,
                           .firm = truth.points.size() == 1,
                           .optional = true});
  }
  for (ClaimedPoint claimed : claim.points) {
    claimed.t.reset();
    lists.claimed.push_back(spot_claimed(claimed, approximation, approximation));
  }
  lists.error = [&](std::size_t index, std::size_t tie) {
    const ClaimedPoint& claimed = claim.points[index];
    const Station station{truth.points[tie].piece(), truth.points[tie].s()};
    return std::max(claimed.point ? apart(lists.claimed[index], lists.truth[tie].spot) : 0,
                    claimed.s ? approximation.gap(station, {claimed.a_piece, *claimed.s}) : 0);
  };
  const double drift = drift_of(curve, point, lists.truth, scale);
  lists.is_plausible = [&](std::size_t index) {
    double error = Box::infinity;
    for (std::size_t tie = 0; tie < lists.truth.size(); ++tie) {
      error = std::min(error, lists.error(index, tie));
    }
    const Spot& spot = lists.claimed[index];
    return (error <= drift || error > scale.match_radius) &&
           apart(spot, spot_of(point)) <= distance + 2 * scale.tolerance &&
           is_within(curve, spot, scale.tolerance);
  };
  lists.is_covered = [&](std::size_t index) {
    return std::ranges::any_of(truth.whole_pieces, [&](std::size_t piece) {
      return is_within(approximation.piece(piece).curve, lists.claimed[index], scale.tolerance);
    });
  };

  Verdict verdict = scale.verdict();
  verdict.fragile = drift > scale.match_radius || !truth.whole_pieces.empty();
  judge_points(lists, verdict);
  const Spot true_spot = lists.truth.empty()
                             ? approximation.piece(truth.whole_pieces.at(0)).part_way(0)
                             : lists.truth[0].spot;
  const auto strays = std::ranges::count(verdict.faults, FaultKind::spurious, &Fault::kind);
  if (strays == std::ssize(claim.points) && (strays > 0 || !claim.distance)) {
    name_wrong_choice(true_spot, scale, verdict);
  }
  if (!claim.distance) return verdict;
  const double error = apart(Spot(*claim.distance), Spot(distance));
  note_error(error, scale, verdict);
  // A wrong distance follows from a wrong point, unless that point is excused.
  if (error > scale.tolerance && std::ranges::all_of(verdict.faults, &Fault::fragile)) {
    if (verdict.agrees() || error > 2 * scale.tolerance) {
      add_fault({.kind = FaultKind::inaccurate, .truth = rounded_spot(true_spot), .error = error},
                scale, verdict);
    }
  }
  return verdict;
}

}  // namespace
}  // namespace detail::oracle

Verdict check_nearest(const Curve& curve, const Point& point, const Claim& claim,
                      const CheckOptions& options) {
  const detail::FloatEnvironment environment;
  return detail::oracle::judge_nearest(curve, point, claim, options);
}

}  // namespace truecurve
