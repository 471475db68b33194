#include "kernel/regions/offset/band.hpp"

#include <utility>

#include "kernel/geometry/conics.hpp"
#include "kernel/regions/offset/bridges.hpp"
#include "kernel/regions/offset/cubics.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Draws the legs of one course, and the spokes between them.
class CourseDrawer {
 public:
  CourseDrawer(const Course& course, const BandStyle& style, const Distances& allowed,
               Distances& taken, FramePen& pen)
      : course_(course),
        style_(style),
        r_(style.distance),
        allowed_(allowed),
        taken_(taken),
        pen_(pen),
        legs_(legs_of(course, style, pen.frame().resolution())) {}

  void draw() && {
    miter_slight_corners();
    for (std::size_t i = 0; i < legs_.size(); ++i) {
      if (site(legs_[i]).is_fixed()) straighten_join(before(i), legs_[i], after(i));
    }
    pen_.move_to(legs_.front().start);
    for (std::size_t i = 0; i < legs_.size(); ++i) {
      if (i % 64 == 0) frequent_checkpoint();
      draw_leg(legs_[i], after(i), i + 1 == legs_.size());
    }
    pen_.path().close();
    if (style_.has_folds) draw_folds();
  }

 private:
  [[nodiscard]] const Site& site(const Leg& leg) const { return course_.sites[leg.site]; }
  [[nodiscard]] PlainArc offset_of(const Leg& leg) const { return site(leg).source.shifted(r_); }
  Leg& before(std::size_t i) { return legs_[i == 0 ? legs_.size() - 1 : i - 1]; }
  Leg& after(std::size_t i) { return legs_[i + 1 == legs_.size() ? 0 : i + 1]; }

  /// Whether the leg ends at the next one's start, with no spokes between.
  [[nodiscard]] bool leads_into(const Leg& leg, const Leg& next) const {
    return next.is_bridged || (leg.form == Leg::Form::offset && next.form == Leg::Form::offset &&
                               !site(next).follows_concave_corner);
  }

  /// The parameter at which the leg's offset, if it went on, would pass the point.
  std::optional<double> extension_to(const Leg& leg, const Vec& point) {
    if (leg.form != Leg::Form::offset || site(leg).kind > SiteKind::fitted) return std::nullopt;
    const PlainArc offset = offset_of(leg);
    const PlainArc::Foot foot = offset.foot(point);
    // The source's own arcs keep their centres.
    const double allowed =
        site(leg).kind == SiteKind::edge ? pen_.frame().resolution() : allowed_.cubics / 8;
    const bool is_near = std::abs(foot.leftward) <= allowed &&
                         std::abs(offset.bulge) * (std::abs(foot.q) - 1) < 0x1p-6;
    if (!is_near) return std::nullopt;
    // The extension leaves the tangent, which is within a slight corner's error of its join.
    if (site(leg).kind == SiteKind::fitted)
      extension_error_ = std::max(extension_error_, std::abs(foot.leftward));
    return foot.q;
  }

  void miter_slight_corners() {
    std::vector<bool> is_dropped(legs_.size());
    for (std::size_t i = 0; i < legs_.size(); ++i) {
      const Leg& leg = legs_[i];
      if (site(leg).kind != SiteKind::slight || leg.form != Leg::Form::offset || leg.is_bridged ||
          after(i).is_bridged)
        continue;
      const Vec tip = miter_tip(site(leg).source, r_);
      const auto to = extension_to(before(i), tip);
      const auto from = extension_to(after(i), tip);
      if (!to || !from) continue;
      before(i).to = *to;
      after(i) = {after(i).site, Leg::Form::offset, true, *from, after(i).to, tip};
      is_dropped[i] = true;
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < legs_.size(); ++i) {
      if (!is_dropped[i]) legs_[kept++] = legs_[i];
    }
    legs_.resize(kept);
  }

  /// The first and last corners of a mitre or a square cap.
  [[nodiscard]] std::array<Vec, 2> corners_of(const Site& join) const {
    if (join.kind == SiteKind::miter) {
      const Vec tip = miter_tip(join.source, r_);
      return {tip, tip};
    }
    const Vec tip = join.source.shifted(r_).middle;
    return {tip - (join.source.direction * r_), tip + (join.source.direction * r_)};
  }

  /// The rounding of a tip outside the frame is not within the resolution.
  void note_far_tip(const Vec& tip) {
    const double error = 0x1p-49 * norm(tip);
    if (error > allowed_.corners || pen_.frame().world(norm(tip)) > 0x1p1020) {
      throw Error(
          ErrorCode::limit_exceeded,
          "the miter limit lets a tip reach too far for doubles to hold it within the tolerance");
    }
    taken_.corners = std::max(taken_.corners, error);
  }

  /// A segment goes straight on to the join's corner. A butt cap goes no further than the centre of
  /// a collapsed arc, where a spoke would come back along it.
  void straighten_join(const Leg& previous, Leg& join, Leg& next) {
    if (join.form != Leg::Form::offset) return;
    if (site(join).kind == SiteKind::bevel) {
      if (site(join).source.bulge != 1) return;
      if (previous.form == Leg::Form::collapsed) join.start = previous.start;
      next.is_bridged = next.form == Leg::Form::collapsed;
      return;
    }
    const auto is_straight = [this](const Leg& leg) {
      return leg.form == Leg::Form::offset && site(leg).kind == SiteKind::edge &&
             site(leg).source.bulge == 0;
    };
    const auto [first, last] = corners_of(site(join));
    note_far_tip(first);
    if (is_straight(previous) || site(previous).kind == SiteKind::square) join.start = first;
    if (is_straight(next)) next.start = last;
  }

  void draw_join(const Site& join, const Vec& end) {
    if (join.kind != SiteKind::bevel) {
      for (const Vec& corner : corners_of(join)) pen_.line_to(corner);
    } else if (join.source.bulge > 1) {
      pen_.line_to(join.source.middle);  // Its triangle would be inside out.
    }
    pen_.line_to(end);
  }

  [[nodiscard]] bool turns_sharply(const Leg& leg, const Leg& next) const {
    return next.is_bridged &&
           dot(site(leg).source.tangent(leg.to), site(next).source.tangent(next.from)) < 0.99;
  }

  void flush_run(const Vec& end) {
    const double error = draw_cubics(run_, end, allowed_.cubics - extension_error_, pen_);
    taken_.cubics = std::max(taken_.cubics, error + extension_error_);
    run_.arcs.clear();
    run_.knots.clear();
  }

  void add_to_run(const PlainArc& arc, Joint joint) {
    if (!run_.arcs.empty() && joint != Joint::junction) run_.knots.push_back(run_.arcs.size());
    run_.arcs.push_back(arc);
  }

  void draw_fitted(const Leg& leg, const Leg& next, const Vec& end, bool is_last) {
    const PlainArc arc = offset_of(leg).part(leg.from, leg.to);
    if (arc.reach > pen_.frame().resolution() / 4) add_to_run(arc, site(leg).joint);
    if (!is_last && leads_into(leg, next) && !next.is_bridged &&
        site(next).kind == SiteKind::fitted && site(next).joint != Joint::corner &&
        arc.reach > pen_.frame().resolution() / 4)
      return;
    run_.has_free_end = turns_sharply(leg, next);
    if (run_.arcs.empty()) {
      pen_.line_to(end);
    } else {
      flush_run(end);
    }
  }

  /// Whether spokes through the vertex would pass a collapsed arc's centre too close together to
  /// keep their order. They only add a second cover.
  [[nodiscard]] bool is_hair(const Leg& leg, const Leg& next) const {
    const double turn = norm(site(next).source.tangent(-1) - site(leg).source.tangent(1));
    const auto is_thin_at = [&](const Leg& at) {
      const PlainArc& arc = site(at).source;
      return at.form == Leg::Form::collapsed &&
             arc.reach * turn < pen_.frame().resolution() * std::abs(arc.bulge);
    };
    return is_thin_at(leg) || is_thin_at(next);
  }

  void draw_leg(const Leg& leg, const Leg& next, bool is_last) {
    const bool leads_on = leads_into(leg, next);
    if (leg.form == Leg::Form::offset) {
      const Vec end = leads_on ? next.start : offset_of(leg).end();
      if (site(leg).is_fixed()) {
        draw_join(site(leg), end);
      } else if (site(leg).kind == SiteKind::fitted) {
        draw_fitted(leg, next, end, is_last);
      } else if (site(leg).source.bulge == 0) {
        pen_.line_to(end);
      } else {
        pen_.arc_to(offset_of(leg).part(leg.from, leg.to), end);
      }
    }
    if (run_.arcs.empty())
      run_.has_free_start = site(next).kind == SiteKind::fitted && turns_sharply(leg, next);
    if (leads_on) return;
    if ((site(next).follows_concave_corner && !is_hair(leg, next)) || leg.form == Leg::Form::apex ||
        next.form == Leg::Form::apex)
      pen_.line_to(site(next).source.start());
    pen_.line_to(next.start);
  }

  /// Beyond its centre, a tight arc's normals sweep a sector backwards. Only near a cut can that
  /// cover a point that nothing else does.
  void draw_folds() {
    const auto folds = [this](const Leg& leg) {
      const PlainArc& arc = site(leg).source;
      return leg.form == Leg::Form::collapsed &&
             -offset_of(leg).reach > pen_.frame().resolution() &&
             course_.has_cut_near({arc.middle}, r_ + (2 * arc.reach));
    };
    for (std::size_t begin = 0; begin < legs_.size(); ++begin) {
      if (!folds(legs_[begin])) continue;
      std::size_t end = begin + 1;
      while (end < legs_.size() && folds(legs_[end]) && site(legs_[end]).joint != Joint::corner &&
             !site(legs_[end]).follows_concave_corner)
        ++end;
      draw_fold(std::span(legs_).subspan(begin, end - begin));
      begin = end - 1;
    }
  }

  void draw_fold(std::span<const Leg> legs) {
    pen_.move_to(legs.front().start);
    for (const Leg& leg : legs) pen_.line_to(leg.start);
    pen_.line_to(offset_of(legs.back()).end());
    run_.has_free_start = run_.has_free_end = false;
    for (std::size_t i = legs.size(); i-- > 0;) {
      const PlainArc past = offset_of(legs[i]);
      add_to_run({past.middle, past.direction, -past.reach, -past.bulge},
                 i + 1 < legs.size() ? site(legs[i + 1]).joint : Joint::knot);
    }
    if (const Vec end = run_.arcs.back().end(); site(legs.front()).kind == SiteKind::fitted) {
      flush_run(end);
    } else {
      pen_.arc_to(run_.arcs.back(), end);
      run_.arcs.clear();
    }
    pen_.path().close();
  }

  const Course& course_;
  const BandStyle& style_;
  double r_;
  const Distances& allowed_;
  Distances& taken_;
  FramePen& pen_;
  std::vector<Leg> legs_;
  double extension_error_ = 0;
  ArcRun run_;  ///< Fitted arcs that wait to be drawn.
};

}  // namespace

// Arcs are cheap, and the closer they are the fewer cubics follow them. A little is left for the
// export's rounding.
Distances shares_of(double tolerance, const WorkingFrame& frame, double moved, bool has_curves) {
  const double rounding = rounding_share(frame, moved);
  const double rest = tolerance - rounding -
                      std::clamp(0x1p-41 * frame.largest(), 0.02 * tolerance, 0.25 * tolerance);
  if (!has_curves) return {rounding, 0, 0, 0.9 * rest, 0.1 * rest};
  return {rounding, 0.15 * rest, 0.65 * rest, 0.15 * rest, 0.05 * rest};
}

void Band::fit(Track& track, const BandStyle& style) {
  if (!has_curves({&track, 1})) return;
  const double resolution = pen_.frame().resolution();
  const BiarcRequest request{.tolerance = allowed_.arcs,
                             .resolution = resolution,
                             .band = may_have_cuts(track, style, resolution) ? style.distance : 0};
  taken_.arcs = std::max(taken_.arcs, fit_curves(track, request));
}

void Band::add_circle(const ConicShape& circle, Side side) {
  using namespace geometry;
  const bool turns_left = (circle.increasing != is_mirrored(circle)) == (side == Side::right);
  const SquareRoot given = square_root(dot(circle.u, circle.u) * dot(circle.from, circle.from));
  const Number radius = (given.is_exact ? given.value : Number(given.value.to_double())) +
                        (turns_left ? distance_ : -distance_);
  if (radius <= 0) return;
  ConicShape offset = ConicShape::ellipse(circle.center, {radius, 0}, {0, radius});
  offset.increasing = turns_left;
  pen_.path().add(std::move(offset));
  pen_.path().end_subpath();
}

void Band::draw(const Course& course, const BandStyle& style) {
  taken_.corners = std::max(taken_.corners, course.slight_error);
  CourseDrawer(course, style, allowed_, taken_, pen_).draw();
}

void Band::add_course(std::span<const Element> elements, const BandStyle& style) {
  draw(course_of(elements, style, pen_.frame().resolution(), allowed_.corners), style);
}

void Band::add_side(const Track& track, Side side, const BandStyle& style) {
  if (track.circle != nullptr) {
    add_circle(*track.circle, side);
  } else if (side == Side::right) {
    add_course(track.elements, style);
  } else {
    add_course(track.reversed(), style);
  }
}

void Band::add_stroke(const Track& track, const BandStyle& style) {
  if (track.elements.empty()) {
    if (style.cap != Cap::butt) draw(course_of_dot(track, style), style);
  } else if (track.is_closed) {
    add_side(track, Side::right, style);
    add_side(track, Side::left, style);
  } else {
    std::vector<Element> there_and_back = track.elements;
    std::ranges::move(track.reversed(), std::back_inserter(there_and_back));
    there_and_back.front().joint = there_and_back[track.elements.size()].joint = Joint::cap;
    add_course(there_and_back, style);
  }
}

RawOutline Band::finish() && { return {pen_.path().build(), pen_.frame().world(taken_.sum())}; }

}  // namespace truecurve::detail::offsets
