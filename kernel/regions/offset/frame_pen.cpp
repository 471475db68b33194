#include "kernel/regions/offset/frame_pen.hpp"

#include "kernel/curves/restriction.hpp"
#include "kernel/geometry/arithmetic.hpp"

namespace truecurve::detail::offsets {

void FramePen::move_to(const Vec& point) { path_.move_to(frame_.point(current_ = point)); }

void FramePen::line_to(const Vec& end) {
  if (is_step(end)) path_.line_to(frame_.point(current_ = end));
}

void FramePen::cubic_to(const std::array<Vec, 4>& controls) {
  if (!is_step(controls[3])) return;
  path_.cubic_to(frame_.point(controls[1]), frame_.point(controls[2]),
                 frame_.point(current_ = controls[3]));
}

bool FramePen::is_exact_center(const Vec& center, const Vec& end) const {
  const auto middle = frame_.lattice_point(center);
  if (!middle) return false;
  const auto first = frame_.lattice_point(current_);
  const auto last = frame_.lattice_point(end);
  const auto square_distance = [&](const Vec& point) {
    const Int128 x = static_cast<std::int64_t>(point.x - middle->x);
    const Int128 y = static_cast<std::int64_t>(point.y - middle->y);
    return (x * x) + (y * y);
  };
  return first && last && square_distance(*first) == square_distance(*last);
}

// The radius goes into the axes, where a writer finds it. A short arc keeps that radius, and a long
// one, whose radius would fix it badly, keeps its bulge.
void FramePen::add_arc(const PlainArc& arc, const Vec& end, const Point& exact_end) {
  const double chord = norm(end - current_);
  const double radius = arc.reach / std::abs(arc.bulge);
  const bool is_short = std::abs(arc.bulge) < 0.5;
  if (arc.sagitta() <= frame_.resolution() || (is_short && !(chord < 1.75 * radius))) {
    path_.line_to(exact_end);
  } else {
    double offset =
        is_short ? std::copysign(std::sqrt((radius * radius / (chord * chord)) - 0.25), arc.bulge)
                 : ((1 / arc.bulge) - arc.bulge) / 4;
    // A quarter turn that is off by rounding would cancel, and have to be worked out exactly.
    if (std::abs(std::abs(offset) - 0.5) < 0x1p-49) offset = std::copysign(0.5, offset);
    const Number axis = radius < 0x1p20 ? frame_.length(radius) : 1;
    path_.add(
        arc_over_chord({axis, 0}, {0, axis}, path_.current(), exact_end, offset, arc.bulge > 0),
        exact_end);
  }
  current_ = end;
}

void FramePen::arc_to(const PlainArc& arc, const Vec& end) {
  using geometry::operator-;
  if (arc.bulge == 0 || !is_step(end)) {
    line_to(end);
    return;
  }
  const Point exact_end = frame_.point(end);
  if (arc.sagitta() > 16 * frame_.resolution() && arc.reach < 4 * std::abs(arc.bulge) &&
      is_exact_center(arc.center(), end) && is_same(path_.current(), frame_.point(current_))) {
    const Point center = frame_.point(arc.center());
    path_.add(ConicShape{center,
                         {1, 0},
                         {0, 1},
                         path_.current() - center,
                         exact_end - center,
                         arc.bulge > 0,
                         false},
              exact_end);
    current_ = end;
    return;
  }
  add_arc(arc, end, exact_end);
}

void FramePen::arc_to(const PlainArc& arc, const Point& end) {
  if (const Vec local = frame_.local(end); is_step(local)) {
    add_arc(arc, local, end);
  } else if (!is_same(path_.current(), end)) {
    path_.line_to(end);
  }
}

}  // namespace truecurve::detail::offsets
