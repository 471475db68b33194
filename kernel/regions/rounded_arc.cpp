#include "kernel/regions/rounded_arc.hpp"

#include <cmath>
#include <iterator>
#include <numbers>

#include "kernel/curves/restriction.hpp"
#include "kernel/numbers/unit_circle.hpp"

namespace truecurve::detail {
namespace {

/// An end of an arc: exactly on the conic, in the basis of its axes, and as it was rounded.
struct ArcEnd {
  Vector exact;
  Point rounded;
};

class ArcFitter {
 public:
  ArcFitter(const ConicShape& conic, bool forward)
      : u_(to_vector(conic.u)),
        v_(to_vector(conic.v)),
        center_(in_basis(to_vector(conic.center), u_, v_)),
        square_radius_(dot(to_vector(conic.from), to_vector(conic.from))),
        increasing_(conic.increasing == forward) {}

  void add(const Run& run, const Point& start, const Point& end, std::vector<Shape>& pieces) const {
    const ArcEnd first{exact_at(*run.front(), run.front()->from), start};
    const ArcEnd last{exact_at(*run.back(), run.back()->to), end};
    // Ends that are close together fix a short arc well, but a long one badly: that is halved. So
    // is the tip of an ellipse so thin that its two sides round to one point.
    if (has_short_chord(first, last) ? sweep_of(run) > std::numbers::pi : start == end) {
      const ArcEnd halfway = halfway_along(run);
      add_one(first, halfway, pieces);
      add_one(halfway, last, pieces);
    } else {
      add_one(first, last, pieces);
    }
  }

 private:
  [[nodiscard]] Vector exact_at(const Strand& strand, const Mark& mark) const {
    return in_basis(strand.carrier.exact_span().at(parameter_near(strand.carrier, mark)), u_, v_);
  }
  [[nodiscard]] Vector placed(const Vector& local) const { return u_ * local.x + v_ * local.y; }
  [[nodiscard]] bool has_short_chord(const ArcEnd& from, const ArcEnd& to) const {
    return 4 * dot(to.exact - from.exact, to.exact - from.exact) < square_radius_;
  }

  /// Roughly. That tells a run of under 30 degrees from one of over 330.
  [[nodiscard]] double sweep_of(const Run& run) const {
    double sweep = 0;
    for (const Strand* strand : run) {
      const Vector first = exact_at(*strand, strand->from) - center_;
      const Vector last = exact_at(*strand, strand->to) - center_;
      sweep += std::abs(std::atan2(nearest_double(cross(first, last) / square_radius_),
                                   nearest_double(dot(first, last) / square_radius_)));
    }
    return sweep;
  }

  /// The middle of the strand that passes half of the run's sweep.
  [[nodiscard]] ArcEnd halfway_along(const Run& run) const {
    double remaining = sweep_of(run) / 2;
    const Strand* strand = nullptr;
    for (auto next = run.begin(); strand == nullptr; ++next) {
      remaining -= sweep_of({*next});
      if (remaining < 0 || std::next(next) == run.end()) strand = *next;
    }
    const Carrier& carrier = strand->carrier;
    const Vector middle = carrier.exact_span().at(
        (parameter_near(carrier, strand->from) + parameter_near(carrier, strand->to)) / 2);
    return {in_basis(middle, u_, v_), rounded(to_point(middle))};
  }

  void add_one(const ArcEnd& from, const ArcEnd& to, std::vector<Shape>& pieces) const {
    if (from.rounded == to.rounded) return;
    const bool is_thin = dot(u_, u_) + dot(v_, v_) > 8 * abs(cross(u_, v_));
    pieces.push_back(is_thin ? sheared_to_fit(from, to) : moved_to_fit(from, to));
  }

  /// Keeps the radii, except near a half turn, where that would move the centre far. There the
  /// centre is the nearest one that fits the ends.
  [[nodiscard]] Shape moved_to_fit(const ArcEnd& first, const ArcEnd& last) const {
    const Vector from = in_basis(to_vector(first.rounded), u_, v_);
    const Vector to = in_basis(to_vector(last.rounded), u_, v_);
    const Rational square_chord = dot(to - from, to - from);
    Rational offset = cross(to - from, center_ - from) / square_chord;
    if (const Rational square = square_radius_ / square_chord - Rational(1, 4); 16 * square > 1) {
      const bool centre_is_left = has_short_chord(first, last) ? increasing_ : offset > 0;
      offset = construction_sqrt(square) * (centre_is_left ? 1 : -1);
    }
    return arc_over_chord(u_, v_, from, to, offset, increasing_);
  }

  /// Moving a thin ellipse to fit would magnify the ends' errors. Instead each point moves by a
  /// blend of the two, according to how far along the chord it is. That map is affine.
  [[nodiscard]] Shape sheared_to_fit(const ArcEnd& from, const ArcEnd& to) const {
    const Vector start = from.exact - center_;
    const Vector end = to.exact - center_;
    if (has_short_chord(from, to) && sgn(cross(start, end)) != (increasing_ ? 1 : -1)) {
      return BezierShape{
          {from.rounded, to.rounded}, {}, Domain::unit};  // Too short to have a turn.
    }
    const Vector chord = end - start;
    const Vector along = to_vector(to.rounded) - to_vector(from.rounded);
    Vector across = placed(chord.perpendicular());
    if (cross(along, across) == 0) across = across + along.perpendicular() * dyadic(1, 64);
    const Vector u = (along * chord.x - across * chord.y) / dot(chord, chord);
    const Vector v = (along * chord.y + across * chord.x) / dot(chord, chord);
    const Vector center = to_vector(from.rounded) - u * start.x - v * start.y;
    return ConicShape{to_point(center), to_point(u), to_point(v), to_point(start),
                      to_point(end),    increasing_, false};
  }

  Vector u_;
  Vector v_;
  Vector center_;
  Rational square_radius_;
  bool increasing_;
};

}  // namespace

void add_rounded_arc(const ConicShape& conic, const Run& run, const Point& start, const Point& end,
                     std::vector<Shape>& pieces) {
  ArcFitter(conic, run.front()->forward).add(run, start, end, pieces);
}

}  // namespace truecurve::detail
