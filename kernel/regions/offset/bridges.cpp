#include "kernel/regions/offset/bridges.hpp"

#include <optional>

#include "predicates/checkpoint.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Where `first` passes from the right of `second`'s circle to its left. In the terms of
/// deviation.cpp, the function F of `second` along `first` has a quadratic numerator.
std::optional<double> entering_parameter(const PlainArc& first, const PlainArc& second) {
  const Vec apart = first.middle - second.middle;
  const double c =
      (second.reach * cross(second.direction, apart)) - (second.bulge * dot(apart, apart) / 2);
  const Vec gradient = (second.direction.perpendicular() * second.reach) - (apart * second.bulge);
  const double b = 2 * first.reach * dot(gradient, first.direction);
  const double a =
      (c * first.bulge * first.bulge) +
      (2 * first.reach *
       ((first.bulge * cross(first.direction, gradient)) - (second.bulge * first.reach)));
  const double discriminant = (b * b) - (4 * a * c);
  if (!(discriminant >= 0)) return std::nullopt;
  const double root = std::sqrt(discriminant);
  const double q = b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
  return std::isfinite(q) ? std::optional(q) : std::nullopt;
}

/// The conditions in bridges.hpp, for one apex.
class BridgeProof {
 public:
  BridgeProof(const Vec& apex, const Vec& first, const Vec& last, const Course& course,
              const BandStyle& style, double resolution)
      : apex_(apex),
        inward_((first - apex) + (last - apex)),
        course_(course),
        style_(style),
        resolution_(resolution),
        has_cuts_(course.cuts.bounds().min_x < Box::infinity) {
    const double r = style.distance;
    holds_ = cross(first - apex, last - apex) <= resolution * r && dot(inward_, inward_) >= r * r;
    if (holds_) inward_ = unit(inward_);
    axis_ = PlainArc::segment((first + last) * 0.5, apex);
  }

  [[nodiscard]] bool holds() const { return holds_; }
  /// Whether neither the bridge nor the band that it replaces comes near a cut.
  [[nodiscard]] bool avoids_cuts() const {
    return !has_cuts_ || !course_.has_cut_near(axis_, width_);
  }

  /// An arc of up to a half turn is within its sagitta of its chord.
  void add(const PlainArc& arc) {
    const double r = style_.distance;
    const Vec start = arc.start() - apex_;
    const Vec end = arc.end() - apex_;
    const double sagitta = arc.sagitta();
    const double furthest = (2 * r) - sagitta;
    holds_ = holds_ && (arc.reach == 0 || std::abs(arc.bulge) <= 1 + 0x1p-40) &&
             arc.distance_to(apex_) >= r - resolution_ &&
             std::min(dot(start, inward_), dot(end, inward_)) > sagitta && furthest > 0 &&
             std::max(dot(start, start), dot(end, end)) <= furthest * furthest &&
             (style_.is_boundary || faces_apex(arc));
    if (!has_cuts_) return;
    for (const PlainArc& side : {arc, arc.shifted(r)}) {
      const double bow = std::abs(side.sagitta()) * (std::abs(side.bulge) > 1 ? 2 : 1);
      width_ = std::max(
          width_, std::max(axis_.distance_to(side.start()), axis_.distance_to(side.end())) + bow);
    }
  }

 private:
  /// A course that may cross itself must show its right side to the apex all along. The height of
  /// the apex over the tangent is a sinusoid, so it is least at an end or at the foot.
  [[nodiscard]] bool faces_apex(const PlainArc& arc) const {
    if (arc.reach == 0) return true;
    const auto faces_at = [&](double q) { return cross(arc.tangent(q), apex_ - arc.point(q)) < 0; };
    const PlainArc::Foot foot = arc.foot(apex_);
    return std::abs(arc.bulge) < 1 && faces_at(-1) && faces_at(1) &&
           (std::abs(foot.q) > 1 || foot.leftward < 0);
  }

  Vec apex_;
  Vec inward_;
  const Course& course_;
  const BandStyle& style_;
  double resolution_;
  bool has_cuts_;
  PlainArc axis_;     ///< From the middle of the mouth to the apex.
  double width_ = 0;  ///< The band of what has been added is within this of the axis.
  bool holds_ = false;
};

/// Rolls a disc along a range of sites, with a stack as in Graham's scan. That only proposes
/// bridges. Each is then proved, and what is left without one is halved and rolled again.
class Roller {
 public:
  Roller(const Course& course, const BandStyle& style, double resolution)
      : course_(course), style_(style), r_(style.distance), resolution_(resolution) {}

  /// The seam is best inside a site that is likely to be kept, which is then visited twice.
  std::vector<Leg> run() && {
    const auto count = static_cast<std::uint32_t>(course_.sites.size());
    const auto first = static_cast<std::uint32_t>(
        std::ranges::max_element(course_.sites, {},
                                 [this](const Site& at) {
                                   return at.is_fixed() ? Box::infinity
                                                        : at.source.reach + (r_ * at.source.bulge);
                                 }) -
        course_.sites.begin());
    legs_.reserve(count + 1);
    roll(first, first + count + 1);
    if (!join_seam(first + count)) {
      legs_.clear();
      roll(first, first + count);
    }
    for (Leg& leg : legs_) leg.site -= leg.site >= count ? count : 0;
    // The result starts as near to the source's start as it can.
    std::ranges::rotate(legs_, std::ranges::min_element(legs_, {}, &Leg::site));
    return std::move(legs_);
  }

 private:
  [[nodiscard]] const Site& site(std::uint32_t index) const {
    return course_.sites[index < course_.sites.size() ? index : index - course_.sites.size()];
  }
  [[nodiscard]] PlainArc offset_of(std::uint32_t index) const {
    return site(index).source.shifted(r_);
  }

  [[nodiscard]] Leg whole_leg(std::uint32_t index) const {
    const PlainArc offset = offset_of(index);
    // A sector narrower than the resolution could be turned inside out, so it is not clamped.
    if (offset.reach > -resolution_ / 4) return {.site = index, .start = offset.start()};
    return {.site = index, .form = Leg::Form::collapsed, .start = site(index).source.center()};
  }

  bool join_seam(std::uint32_t last_site) {
    Leg& first = legs_.front();
    const Leg last = legs_.back();
    if (last.site != last_site || first.form != Leg::Form::offset || last.form != first.form ||
        last.from > first.to)
      return false;
    first = {first.site, first.form, last.is_bridged, last.from, first.to, last.start};
    legs_.pop_back();
    return true;
  }

  /// Cuts `last` at the point, and gives the leg that goes on from it, if it is on both offsets.
  std::optional<Leg> leg_from(const Vec& point, Leg& last, std::uint32_t next) const {
    const PlainArc first = offset_of(last.site);
    const PlainArc second = offset_of(next);
    const double to = std::clamp(first.foot(point).q, last.from, 1.0);
    const double from = std::clamp(second.foot(point).q, -1.0, 1.0);
    const auto is_at_point = [&](const Vec& at) {
      return dot(at - point, at - point) <= resolution_ * resolution_ / 4;
    };
    if (!is_at_point(first.point(to)) || !is_at_point(second.point(from))) return std::nullopt;
    last.to = to;
    return Leg{.site = next, .is_bridged = true, .from = from, .start = point};
  }

  std::optional<Leg> crossing(Leg& last, std::uint32_t next) const {
    if (last.site + course_.sites.size() == next) return std::nullopt;  // The seam, twice.
    // This is exact for segments, and better conditioned for any arcs that are nearly tangent.
    if (last.site + 1 == next) {
      const PlainArc& after = site(next).source;
      const Vec sum = site(last.site).source.tangent(1) + after.tangent(-1);
      if (dot(sum, sum) > 0x1p-8) {
        const Vec tip = after.start() - (sum.perpendicular() * (2 * r_ / dot(sum, sum)));
        if (auto leg = leg_from(tip, last, next)) return leg;
      }
    }
    const PlainArc first = offset_of(last.site);
    const auto q = entering_parameter(first, offset_of(next));
    if (!q || *q < last.from - 0.5 || *q > 1.5) return std::nullopt;
    return leg_from(first.point(std::clamp(*q, last.from, 1.0)), last, next);
  }

  void push(std::uint32_t index, std::size_t bottom) {
    const Site& next = site(index);
    const Leg whole = whole_leg(index);
    if (whole.form == Leg::Form::collapsed) return;
    const bool goes_on =
        !stack_.empty() && stack_.back().site + 1 == index && !next.follows_concave_corner;
    while (!goes_on && !next.is_fixed() && stack_.size() > bottom) {
      Leg& last = stack_.back();
      if (site(last.site).is_fixed()) break;
      if (const auto leg = crossing(last, index)) {
        stack_.push_back(*leg);
        return;
      }
      if (next.source.distance_to(last.start) >= r_) {
        // The disc has yet to touch this site, unless it is too far to be bridged.
        if (site(last.site).source.distance_to(next.source.end()) < 2 * r_) return;
        break;
      }
      stack_.pop_back();
      if (stack_.size() > bottom) stack_.back().to = 1;
    }
    stack_.push_back(whole);
  }

  /// Two segments that meet at a corner need less: the kite between them is in both their bands,
  /// and so is all that is cut off if neither is shorter than the other's normal reaches along it.
  [[nodiscard]] bool is_plain_corner(const Leg& before, const Leg& after) const {
    const PlainArc& first = site(before.site).source;
    const PlainArc& second = site(after.site).source;
    return before.site + 1 == after.site && first.bulge == 0 && second.bulge == 0 &&
           (4 * std::min(first.reach, second.reach) >=
                r_ * std::abs(cross(first.direction, second.direction)) ||
            !course_.has_cut_near({second.start()}, norm(after.start - second.start())));
  }

  [[nodiscard]] bool spans_safely(BridgeProof& proof, std::uint32_t begin,
                                  std::uint32_t end) const {
    for (std::uint32_t i = begin; i < end && proof.holds(); ++i) {
      if (site(i).is_fixed()) return false;
      proof.add(site(i).source);
    }
    return proof.holds() && proof.avoids_cuts();
  }

  [[nodiscard]] bool is_proved(const Leg& before, const Leg& after) const {
    if (is_plain_corner(before, after)) return true;
    const PlainArc& first = site(before.site).source;
    const PlainArc& last = site(after.site).source;
    BridgeProof proof(after.start, first.point(before.to), last.point(after.from), course_, style_,
                      resolution_);
    if (before.to < 1) proof.add(first.part(before.to, 1));
    if (after.from > -1) proof.add(last.part(-1, after.from));
    return spans_safely(proof, before.site + 1, after.site);
  }

  /// A bridge from the start of one site to the end of another. Its spokes must lean back over the
  /// neighbours' bands, or they would leave a wedge bare.
  [[nodiscard]] std::optional<Vec> apex_over(std::uint32_t begin, std::uint32_t end) const {
    const PlainArc& first = site(begin).source;
    const PlainArc& last = site(end - 1).source;
    const PlainArc chord = PlainArc::segment(first.start(), last.end());
    if (!(chord.reach > resolution_ && 2 * chord.reach < r_)) return std::nullopt;
    const Vec apex = chord.shifted(std::sqrt((r_ * r_) - (4 * chord.reach * chord.reach))).middle;
    if (dot(first.start() - apex, first.tangent(-1)) < 4 * resolution_ ||
        dot(apex - last.end(), last.tangent(1)) < 4 * resolution_)
      return std::nullopt;
    BridgeProof proof(apex, first.start(), last.end(), course_, style_, resolution_);
    return spans_safely(proof, begin, end) ? std::optional(apex) : std::nullopt;
  }

  void fill_gap(std::uint32_t begin, std::uint32_t end) {
    if (begin == end) return;
    if (begin + 1 == end) {
      legs_.push_back(whole_leg(begin));
    } else if (const auto apex = apex_over(begin, end)) {
      legs_.push_back({.site = begin, .form = Leg::Form::apex, .start = *apex});
    } else {
      const std::uint32_t middle = begin + ((end - begin) / 2);
      roll(begin, middle);
      roll(middle, end);
    }
  }

  /// Ranges nest, so all share one stack.
  void roll(std::uint32_t begin, std::uint32_t end) {
    frequent_checkpoint();
    const std::size_t bottom = stack_.size();
    for (std::uint32_t i = begin; i < end; ++i) push(i, bottom);
    for (std::size_t i = bottom; i < stack_.size(); ++i) {
      Leg leg = stack_[i];
      if (leg.is_bridged && !is_proved(legs_.back(), leg)) {
        legs_.back().to = 1;
        leg = {.site = leg.site, .to = leg.to, .start = offset_of(leg.site).start()};
      }
      if (!leg.is_bridged) fill_gap(begin, leg.site);
      legs_.push_back(leg);
      begin = leg.site + 1;
    }
    stack_.resize(bottom);
    fill_gap(begin, end);
  }

  const Course& course_;
  const BandStyle& style_;
  double r_;
  double resolution_;
  std::vector<Leg> stack_;
  std::vector<Leg> legs_;
};

}  // namespace

std::vector<Leg> legs_of(const Course& course, const BandStyle& style, double resolution) {
  return Roller(course, style, resolution).run();
}

}  // namespace truecurve::detail::offsets
