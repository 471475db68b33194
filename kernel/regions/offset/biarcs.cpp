#include "kernel/regions/offset/biarcs.hpp"

#include <optional>

#include "predicates/checkpoint.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Near enough for a guess, and the same on every platform.
double rough_cube_root(double value) {
  const double fourth_root = std::sqrt(std::sqrt(value));
  return fourth_root * std::sqrt(std::sqrt(fourth_root));
}

PlainArc shorter_turn(const Vec& from, const Vec& to) {
  return PlainArc::pivot({}, from, to, cross(from, to) < 0 ? -1 : 1);
}

/// By the turns of some parts, which are very short at the ends, where a handle may have no length.
bool seems_tighter_than(const PlainBezier& span, double radius) {
  constexpr std::array cuts{0.0, 0x1p-14, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 1 - 0x1p-14, 1.0};
  for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
    const PlainBezier part = span.part(cuts[i], cuts[i + 1]);
    if (radius * norm(part.end_tangent(0x1p-50) - part.start_tangent(0x1p-50)) >
        norm(part.end() - part.start()))
      return true;
  }
  return false;
}

struct Biarc {
  std::array<PlainArc, 2> arcs{};
  std::size_t count = 0;
  Vec junction{};
  Vec end{};
  double to = 0;
  double error = Box::infinity;
};

class BiarcFitter {
 public:
  BiarcFitter(std::span<const PlainBezier> spans, const BiarcRequest& request)
      : spans_(spans), request_(request), start_(spans.front().start()) {
    tangent_ = spans.front().start_tangent(noise());
    follows_normals_ = request.band > 0 && std::ranges::any_of(spans, [&](const PlainBezier& span) {
                         return seems_tighter_than(span, 2 * request.band);
                       });
  }

  double run(std::vector<FittedArc>& arcs) {
    double worst = 0;
    while (!spans_.empty()) {
      frequent_checkpoint();
      const Biarc next = without_stub(longest());
      worst = std::max(worst, next.error);
      if (next.count == 2) arcs.push_back({next.arcs[0], next.junction});
      arcs.push_back({next.arcs[next.count - 1], next.end, next.count == 2});
      advance(next);
    }
    return worst;
  }

 private:
  [[nodiscard]] double noise() const { return request_.resolution / 16; }

  /// The part of one span that ends at a parameter. It is long, so that its last leg is accurate.
  [[nodiscard]] PlainBezier leading_to(double to) const {
    const double first = std::ceil(to) - 1;
    return spans_[static_cast<std::size_t>(first)].part(0, to - first);
  }

  /// The junctions of all biarcs with these ends lie on the arc over their chord that turns as they
  /// do. Its middle is used.
  [[nodiscard]] Biarc biarc_to(double to) const {
    const PlainBezier before = leading_to(to);
    const Vec last = before.end_tangent(noise());
    Biarc biarc{.end = before.end(), .to = to};
    const Vec chord = biarc.end - start_;
    const double side = cross(tangent_, chord) + cross(chord, last);
    const bool is_short = dot(tangent_, last) > 0;
    if (!(norm(chord) > 0) || (!is_short && side * cross(tangent_, last) < 0)) return biarc;
    const PlainArc turn = shorter_turn(tangent_, last);
    if (std::abs(cross(turn.direction, chord)) <= noise() && dot(turn.direction, chord) > 0 &&
        std::abs(turn.bulge) < 0.9) {
      biarc.arcs[0] = turn.over(start_, biarc.end);
      biarc.count = 1;
      return biarc;
    }
    biarc.junction = ((start_ + biarc.end) * 0.5) - (chord.perpendicular() * (turn.bulge / 2));
    const Vec along = unit(biarc.junction - start_);
    const Vec middle = unit((along * (2 * dot(along, tangent_))) - tangent_);
    // Each arc must turn by well under a half turn, or `shorter_turn` is not its turn.
    if (!(dot(along, tangent_) > 0.2 && dot(unit(biarc.end - biarc.junction), last) > 0.2))
      return biarc;
    biarc.arcs = {shorter_turn(tangent_, middle).over(start_, biarc.junction),
                  shorter_turn(middle, last).over(biarc.junction, biarc.end)};
    biarc.count = 2;
    return biarc;
  }

  [[nodiscard]] Biarc measured(double to) const {
    Biarc biarc = biarc_to(to);
    if (biarc.count != 0) {
      biarc.error = deviation({spans_, from_, to}, std::span(biarc.arcs).first(biarc.count),
                              request_.tolerance, Progress::any);
    }
    return biarc;
  }

  /// About how far the tip of the junction's normal is from the curve's, if that matters here.
  [[nodiscard]] double normal_error(const Biarc& biarc) const {
    if (!follows_normals_ || biarc.count != 2) return 0;
    // The normals of a tiny part all pass about one point, so only turning too far can matter.
    if (const auto& [first, second] = biarc.arcs; first.reach < request_.tolerance / 16)
      return first.bulge * second.bulge < 0
                 ? request_.band * std::min(std::abs(first.bulge), std::abs(second.bulge))
                 : 0;
    const double facing = parameter_facing({spans_, from_, biarc.to}, biarc.arcs[0],
                                           (from_ + biarc.to) / 2, biarc.arcs[0].reach / 16);
    return request_.band / 4 *
           std::abs(cross(leading_to(facing).end_tangent(noise()), biarc.arcs[0].tangent(1)));
  }

  /// A chord, if the part is so small that its tangents need not be followed.
  [[nodiscard]] std::optional<Biarc> chord_round_cusp(double to) const {
    double extent = 0;
    SpanRange{spans_, from_, to}.for_each_part([&](const PlainBezier& part) {
      extent = std::max(extent, norm(part.start() - start_) + part.extent());
    });
    const double smallest = std::max(request_.tolerance / 1024, request_.resolution);
    if (extent > std::min(smallest, request_.tolerance / 4)) return std::nullopt;
    const Vec end = leading_to(to).end();
    return Biarc{{PlainArc::segment(start_, end)}, 1, {}, end, to, (2 * extent) + 0x1p-44};
  }

  /// The error grows as the cube of the step, which guides the search. Only a proof ends it.
  Biarc longest() {
    const auto end = static_cast<double>(spans_.size());
    std::optional<Biarc> best;
    double failed = Box::infinity;
    double to = from_ + step_ >= end ? end : std::min(from_ + step_, (from_ + end) / 2);
    for (int tries = 0;; ++tries) {
      if (!(to > from_))
        throw Error(ErrorCode::limit_exceeded, "the tolerance is too fine for one of the curves");
      Biarc tried = measured(to);
      const double excess = max_or_nan(tried.error, normal_error(tried)) / request_.tolerance;
      const double aim = request_.is_frugal ? 0.99 : 0.9;
      step_ = (to - from_) * std::clamp(aim / rough_cube_root(excess), 0.25, 4.0);
      if (excess <= 1) {
        if (to == end || !request_.is_frugal || excess > 0.9) return tried;
        best = tried;
      } else {
        failed = to;
        if (const auto chord = best ? std::nullopt : chord_round_cusp(to)) {
          step_ = 2 * (to - from_);
          return *chord;
        }
      }
      if (best && tries >= 12) return *best;
      const double fitted = best ? best->to : from_;
      to = std::min(from_ + step_, end);
      if (!(to > fitted && to < failed)) to = (fitted + std::min(failed, end)) / 2;
    }
  }

  /// A biarc that would leave very little of the curve takes half of it instead.
  [[nodiscard]] Biarc without_stub(const Biarc& longest) const {
    const auto end = static_cast<double>(spans_.size());
    if (!request_.is_frugal || longest.to == end || 8 * (end - longest.to) > longest.to - from_)
      return longest;
    const Biarc half = measured((from_ + end) / 2);
    return half.error <= request_.tolerance ? half : longest;
  }

  void advance(const Biarc& taken) {
    const double whole = std::floor(taken.to);
    spans_ = spans_.subspan(static_cast<std::size_t>(whole));
    from_ = taken.to - whole;
    start_ = taken.end;
    if (spans_.empty()) return;
    // A chord has no say in the direction.
    const PlainArc& last = taken.arcs[taken.count - 1];
    tangent_ = taken.count == 1 && last.bulge == 0 && last.reach < request_.tolerance
                   ? spans_.front().part(from_, 1).start_tangent(noise())
                   : last.tangent(1);
  }

  std::span<const PlainBezier> spans_;  ///< From the one that is being fitted.
  const BiarcRequest& request_;
  double from_ = 0;
  double step_ = Box::infinity;
  Vec start_;
  Vec tangent_{};
  bool follows_normals_ = false;
};

}  // namespace

double fit_biarcs(std::span<const PlainBezier> spans, const BiarcRequest& request,
                  std::vector<FittedArc>& arcs) {
  return BiarcFitter(spans, request).run(arcs);
}

double expected_arcs(const PlainBezier& span, double tolerance) {
  const PlainArc chord = PlainArc::segment(span.start(), span.end());
  return 1 + (rough_cube_root(chord.distance_to(span.at(0.3)) / tolerance) / 2);
}

}  // namespace truecurve::detail::offsets
