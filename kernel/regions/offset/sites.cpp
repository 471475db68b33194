#include "kernel/regions/offset/sites.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Of half the pivot's turn. A mitre's tip is at the distance over this.
double half_turn_cosine(const PlainArc& pivot) {
  const double square = pivot.bulge * pivot.bulge;
  return (1 - square) / (1 + square);
}

Site cap_at(const Vec& end, const Vec& heading, Cap cap) {
  constexpr std::array kinds{SiteKind::bevel, SiteKind::round, SiteKind::square};
  return {{end, heading.perpendicular(), 0, 1}, kinds[static_cast<std::size_t>(cap)]};
}

class CourseMaker {
 public:
  CourseMaker(const BandStyle& style, double resolution, double slight_error)
      : style_(style), resolution_(resolution), allowed_(slight_error) {}

  Course make(std::span<const Element> elements) && {
    course_.sites.reserve(elements.size() + (elements.size() / 2) + 2);
    const PlainArc* before = &elements.back().arc;
    for (const Element& element : elements) {
      const bool is_concave = add_joint(*before, element);
      course_.sites.push_back({element.arc, element.is_fitted ? SiteKind::fitted : SiteKind::edge,
                               element.joint, is_concave});
      before = &element.arc;
    }
    course_.cuts = BoxTree(cuts_);
    return std::move(course_);
  }

 private:
  SiteKind join_at(const PlainArc& pivot, Joint joint) {
    const double cosine = half_turn_cosine(pivot);
    // From the bevel's middle to the mitre's tip.
    if (const double spread = style_.distance * (1 - (cosine * cosine));
        cosine > 0 && spread <= allowed_ * cosine) {
      course_.slight_error = std::max(course_.slight_error, spread / cosine);
      return SiteKind::slight;
    }
    if (joint != Joint::corner || style_.join == Join::round) return SiteKind::round;
    // SVG bevels only a corner that exceeds the limit, so one within rounding of it keeps its tip.
    const bool is_within_limit = cosine > 0x1p-48 && (cosine + 0x1p-50) * style_.miter_limit >= 1;
    return style_.join == Join::miter && is_within_limit ? SiteKind::miter : SiteKind::bevel;
  }

  void note_cut(const Site& site) {
    if (site.kind != SiteKind::bevel) return;
    cuts_.push_back(site.source.shifted(std::copysign(style_.distance, site.source.bulge)).box(0));
  }

  /// Returns whether the joint is concave, and so has no site.
  bool add_joint(const PlainArc& before, const Element& after) {
    const Vec from = before.tangent(1);
    if (after.joint == Joint::cap) {
      note_cut(course_.sites.emplace_back(cap_at(before.end(), from, style_.cap)));
      return false;
    }
    const Vec to = after.arc.tangent(-1);
    const Vec change = (to - from) * style_.distance;
    if (dot(change, change) <= 16 * resolution_ * resolution_) return false;
    // Rounding can turn a spike's tip the wrong way. A join on a crack's tip does no harm.
    const double doubt =
        dot(from, to) < 0 ? resolution_ / std::min(before.reach, after.arc.reach) : 0;
    if (cross(from, to) >= -std::min(doubt, 0.5)) {
      const PlainArc pivot = PlainArc::pivot(after.arc.start(), from, to, 1);
      note_cut(course_.sites.emplace_back(Site{pivot, join_at(pivot, after.joint)}));
      return false;
    }
    if (!style_.is_boundary && style_.join != Join::round) {
      const PlainArc other_side = PlainArc::pivot(after.arc.start(), from, to, -1);
      note_cut({other_side, join_at(other_side, after.joint)});
    }
    return true;
  }

  const BandStyle& style_;
  double resolution_;
  double allowed_;
  Course course_;
  std::vector<Box> cuts_;
};

}  // namespace

bool Course::has_cut_near(const PlainArc& segment, double distance) const {
  const Box near = segment.box(distance);
  bool is_found = false;
  const auto is_near = [&](const Box& box) {
    if (is_found || !box.meets(near)) return false;
    const Vec half{(box.max_x - box.min_x) / 2, (box.max_y - box.min_y) / 2};
    return segment.distance_to(Vec{box.min_x, box.min_y} + half) <= distance + norm(half);
  };
  cuts.for_each_where(is_near, [&](std::uint32_t /*index*/) { is_found = true; });
  return is_found;
}

Course course_of(std::span<const Element> elements, const BandStyle& style, double resolution,
                 double slight_error) {
  return CourseMaker(style, resolution, slight_error).make(elements);
}

bool may_have_cuts(const Track& track, const BandStyle& style, double resolution) {
  if (!track.is_closed && style.cap == Cap::butt) return true;
  if (style.join == Join::round) return false;
  const double limit = style.join == Join::miter ? style.miter_limit : 1 + 0x1p-30;
  const Element* before = &track.elements.back();
  return std::ranges::any_of(track.elements, [&](const Element& after) {
    const Vec from =
        before->curve ? before->curve->end_tangent(resolution) : before->arc.tangent(1);
    const Vec to = after.curve ? after.curve->start_tangent(resolution) : after.arc.tangent(-1);
    before = &after;
    return norm(from + to) * limit < 2;
  });
}

Course course_of_dot(const Track& dot, const BandStyle& style) {
  return {{cap_at(dot.start, dot.heading, style.cap),
           cap_at(dot.start, opposite(dot.heading), style.cap)},
          {}};
}

Vec miter_tip(const PlainArc& pivot, double distance) {
  return pivot.middle - (pivot.direction.perpendicular() * (distance / half_turn_cosine(pivot)));
}

}  // namespace truecurve::detail::offsets
