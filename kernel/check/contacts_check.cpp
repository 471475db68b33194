// Claims of where two curves meet, or where one meets itself.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include "kernel/check/faults.hpp"
#include "kernel/check/matching.hpp"
#include "kernel/check/perturbation.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve {
namespace detail::oracle {
namespace {

struct Meeting {
  Station on_a;
  Station on_b;
  Spot spot;

  explicit Meeting(const Contact& contact)
      : on_a{contact.a_piece(), contact.s()},
        on_b{contact.b_piece(), contact.t()},
        spot(spot_of(contact.point())) {}

  [[nodiscard]] ClaimedPoint as_claim() const {
    return {on_a.s, on_b.s, std::nullopt, on_a.piece, on_b.piece};
  }
};

class ContactJudge {
 public:
  /// `b` is null for a curve against itself.
  ContactJudge(const Curve& a, const Curve* b, const CheckOptions& options)
      : curves_{a, b != nullptr ? *b : a},
        is_self_(b == nullptr),
        a_(curves_[0]),
        b_(curves_[1]),
        scale_(options, box_of_both(a_, b_)),
        verdict_(scale_.verdict()) {}

  [[nodiscard]] const Scale& scale() const { return scale_; }

  void set_truth(std::span<const Contact> contacts, const std::vector<Overlap>& overlaps) {
    for (const Contact& contact : contacts) {
      const Spot spot = meetings_.emplace_back(contact).spot;
      bool firm = contact.kind() == ContactKind::cross && contact.multiplicity() == 1;
      for (TruePoint& other : lists_.truth) {
        if (apart(spot, other.spot) <= scale_.tolerance) firm = other.firm = false;
      }
      lists_.truth.push_back({spot, scale_, firm});
    }
    for (const Overlap& overlap : overlaps) {
      overlaps_.push_back({overlap.s(), overlap.t(), overlap.a_piece(), overlap.b_piece()});
      verdict_.fragile = true;
    }
  }

  /// Takes the true contacts of an input that was changed within the tolerance.
  void compare_with_changed(std::span<const Contact> contacts) {
    const std::vector<Meeting> changed(contacts.begin(), contacts.end());
    const auto error = [&](std::size_t index, std::size_t truth) {
      return error_of(changed[index].as_claim(), changed[index].spot, meetings_[truth]);
    };
    for (const std::size_t index : note_change(lists_.truth, changed.size(), error)) {
      arrivals_.push_back(changed[index]);
      verdict_.fragile = true;
    }
  }

  Verdict judge(const Claim& claim) {
    const std::vector<ClaimedPoint>& points = claim.points;
    is_unstable_ = verdict_.fragile || !std::ranges::all_of(lists_.truth, &TruePoint::firm);
    for (const ClaimedPoint& point : points) lists_.claimed.push_back(spot_claimed(point, a_, b_));
    lists_.error = [&](std::size_t index, std::size_t truth) {
      return error_of(points[index], lists_.claimed[index], meetings_[truth]);
    };
    lists_.is_plausible = [&](std::size_t index) {
      return is_plausible(points[index], lists_.claimed[index]);
    };
    lists_.is_covered = [&](std::size_t index) {
      return std::ranges::any_of(overlaps_, [&](const ClaimedOverlap& overlap) {
        return is_near(a_.piece(overlap.a_piece).curve, lists_.claimed[index]) &&
               is_near(b_.piece(overlap.b_piece).curve, lists_.claimed[index]);
      });
    };
    judge_overlaps(claim.overlaps);
    judge_points(lists_, verdict_);
    return verdict_;
  }

 private:
  [[nodiscard]] bool is_near(const Curve& curve, const Spot& spot) const {
    return is_within(curve, spot, scale_.tolerance);
  }

  /// The greatest error among the fields that the claim gives. `spot` is the claimed position.
  [[nodiscard]] double error_of(const ClaimedPoint& claim, const Spot& spot,
                                const Meeting& truth) const {
    const double direct = apart(spot, truth.spot);
    if (direct > 2 * scale_.match_radius && std::isfinite(direct)) return direct;
    const auto against = [&](const Station& on_a, const Station& on_b) {
      return std::max({claim.point ? direct : 0,
                       claim.s ? a_.gap(on_a, {claim.a_piece, *claim.s}) : 0,
                       claim.t ? b_.gap(on_b, {claim.b_piece, *claim.t}) : 0});
    };
    const double error = against(truth.on_a, truth.on_b);
    return is_self_ ? std::min(error, against(truth.on_b, truth.on_a)) : error;
  }

  [[nodiscard]] bool is_plausible(const ClaimedPoint& claim, const Spot& spot) const {
    const Station on_a{claim.a_piece, claim.s.value_or(0)};
    const Station on_b{claim.b_piece, claim.t.value_or(0)};
    // If a perturbation changes the contacts, allow one tolerance for each curve's move and one for
    // each of `s` and `t`.
    const double slack = (is_unstable_ ? 4 : 1) * scale_.tolerance;
    const bool is_on_both = (!claim.s || apart(a_.at(on_a), spot) <= slack) &&
                            (!claim.t || apart(b_.at(on_b), spot) <= slack) &&
                            is_within(curves_[0], spot, slack) &&
                            is_within(curves_[1], spot, slack);
    if (!is_self_ || !is_on_both) return is_on_both;
    // Any point of a curve trivially solves a(s) = a(t), so a self-intersection must also lie on
    // two different branches.
    if (claim.s && claim.t && a_.gap(on_a, on_b) > scale_.match_radius) return true;
    return std::ranges::any_of(arrivals_, [&](const Meeting& arrival) {
      return error_of(claim, spot, arrival) <= scale_.match_radius;
    });
  }

  [[nodiscard]] double error_of(const ClaimedOverlap& claim, const ClaimedOverlap& truth) const {
    const auto at_end = [&](int end, int true_end) {
      const double on_a = a_.gap({truth.a_piece, truth.s[true_end]}, {claim.a_piece, claim.s[end]});
      if (!claim.t || !truth.t) return on_a;
      return std::max(
          on_a, b_.gap({truth.b_piece, (*truth.t)[true_end]}, {claim.b_piece, (*claim.t)[end]}));
    };
    return std::min(std::max(at_end(0, 0), at_end(1, 1)), std::max(at_end(0, 1), at_end(1, 0)));
  }

  /// The parameter on `a` that is this share of the way along. An infinite end is cut short.
  [[nodiscard]] Station along(const ClaimedOverlap& overlap, double share) const {
    auto [from, to] = overlap.s;
    if (std::isinf(from)) from = std::isinf(to) ? 0 : to + std::copysign(1, from);
    if (std::isinf(to)) to = from + std::copysign(1, to);
    if (const ApproximateCurve::Piece& piece = a_.piece(overlap.a_piece); piece.is_conic()) {
      const auto turn = std::copysign(2 * std::numbers::pi, piece.range[1] - piece.range[0]);
      if ((to - from) * turn < 0) to += static_cast<double>(turn);
    }
    return {overlap.a_piece, std::lerp(from, to, share)};
  }

  [[nodiscard]] RoundedPoint middle_of(const ClaimedOverlap& overlap) const {
    return rounded_spot(a_.at(along(overlap, 0.5)));
  }

  void add_false_overlap(const ClaimedOverlap& claim, std::size_t index) {
    bool plausible = !is_self_ || claim.t;
    for (int i = 0; i <= 8 && plausible; ++i) {
      const Spot spot = a_.at(along(claim, i / 8.0));
      plausible = is_near(curves_[0], spot) &&
                  is_near(is_self_ ? b_.piece(claim.b_piece).curve : curves_[1], spot);
    }
    if (plausible && is_self_ && claim.a_piece == claim.b_piece) {
      plausible = !overlaps_.empty() || !meetings_.empty() || !arrivals_.empty();
    }
    add_fault({FaultKind::overlap, plausible, middle_of(claim), std::nullopt, index}, scale_,
              verdict_);
    // True contacts within the false overlap belong to this fault, and are not also reported as
    // missed.
    const auto [least, most] = std::minmax(claim.s[0], claim.s[1]);
    for (std::size_t truth = 0; truth < meetings_.size(); ++truth) {
      const Station& at = meetings_[truth].on_a;
      if (at.piece == claim.a_piece && at.s >= least && at.s <= most) {
        lists_.truth[truth].optional = true;
      }
    }
  }

  void judge_overlaps(const std::vector<ClaimedOverlap>& claims) {
    // Any two may be paired on one piece, so that an overlap with a wrong end is one fault.
    const Matching matching =
        best_matching(claims.size(), overlaps_.size(), [&](std::size_t claim, std::size_t truth) {
          const double cost =
              cost_within(error_of(claims[claim], overlaps_[truth]), scale_.match_radius);
          return claims[claim].a_piece == overlaps_[truth].a_piece ? std::min(cost, 1.0) : cost;
        });
    std::vector<bool> found(overlaps_.size());
    for (std::size_t claim = 0; claim < claims.size(); ++claim) {
      const std::optional<std::size_t> truth = matching[claim];
      if (!truth) {
        add_false_overlap(claims[claim], claim);
        continue;
      }
      found[*truth] = true;
      const double error = error_of(claims[claim], overlaps_[*truth]);
      note_error(error, scale_, verdict_);
      if (error <= scale_.tolerance) continue;
      add_fault({FaultKind::overlap, true, middle_of(claims[claim]), middle_of(overlaps_[*truth]),
                 claim, error},
                scale_, verdict_);
    }
    for (std::size_t truth = 0; truth < overlaps_.size(); ++truth) {
      if (found[truth]) continue;
      add_fault({FaultKind::overlap, true, std::nullopt, middle_of(overlaps_[truth])}, scale_,
                verdict_);
    }
  }

  std::array<Curve, 2> curves_;
  bool is_self_;
  bool is_unstable_ = false;
  ApproximateCurve a_;
  ApproximateCurve b_;
  Scale scale_;
  Verdict verdict_;
  PointLists lists_;
  std::vector<Meeting> meetings_;
  std::vector<ClaimedOverlap> overlaps_;  ///< The true ones.
  std::vector<Meeting> arrivals_;         ///< Contacts that only a changed input has.
};

}  // namespace
}  // namespace detail::oracle

Verdict check_intersect(const Curve& a, const Curve& b, const Claim& claim,
                        const CheckOptions& options) {
  const detail::FloatEnvironment environment;
  detail::oracle::ContactJudge judge(a, &b, options);
  const Intersections truth = intersect(a, b);
  judge.set_truth(truth.points(), truth.overlaps());
  for (const Point& move : judge.scale().moves()) {
    const Intersections changed = intersect(a, detail::oracle::moved_by(b, move));
    judge.compare_with_changed(changed.points());
  }
  return judge.judge(claim);
}

Verdict check_self_intersect(const Curve& curve, const Claim& claim, const CheckOptions& options) {
  const detail::FloatEnvironment environment;
  detail::oracle::ContactJudge judge(curve, nullptr, options);
  const SelfIntersections truth = self_intersect(curve);
  judge.set_truth(truth.points, truth.overlaps);
  // A ray or a line never meets itself, and a perturbation could make it a point.
  if (curve.kind() != CurveKind::ray && curve.kind() != CurveKind::line) {
    for (const Curve& copy : perturbed_copies(curve, judge.scale())) {
      judge.compare_with_changed(self_intersect(copy).points);
    }
  }
  return judge.judge(claim);
}

}  // namespace truecurve
