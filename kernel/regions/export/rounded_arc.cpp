#include "kernel/regions/export/rounded_arc.hpp"

#include <cmath>
#include <numbers>
#include <optional>

#include "kernel/curves/restriction.hpp"
#include "kernel/numbers/construction.hpp"
#include "kernel/numbers/unit_circle.hpp"
#include "kernel/regions/export/rounding.hpp"

namespace truecurve::detail {
namespace {

/// A little over the angle whose chord is half the radius. No arc turns by exactly this.
constexpr double short_turn = 0.51;

/// An end of an arc, as it was rounded.
struct ArcEnd {
  const Subcurve* subcurve;
  const Vertex* vertex;  ///< Null for the middle of the subcurve.
  Point rounded;

  [[nodiscard]] Vector exact() const {
    return subcurve->span->exact_span().at(
        vertex != nullptr
            ? parameter_near(*vertex)
            : Rational((parameter_near(subcurve->from) + parameter_near(subcurve->to)) / 2));
  }
};

/// Roughly. With weights 1, 1 and 1 + T^2, the half angle at a parameter s has the tangent T s.
double turn_of(const Subcurve& subcurve) {
  const FilterSpan& span = subcurve.span->stored->in_doubles;
  const double tangent = std::sqrt((span.points[2].weight / span.points[0].weight) - 1);
  const auto angle = [tangent](const Vertex& end) {
    return 2 * std::atan(tangent * middle_of(end.bounds()));
  };
  return angle(subcurve.upper()) - angle(subcurve.lower());
}

/// The middle of the subcurve that passes this angle.
ArcEnd point_past(const Run& run, double angle) {
  std::size_t i = 0;
  for (; i + 1 < run.size && turn_of(run[i]) < angle; ++i) angle -= turn_of(run[i]);
  ArcEnd middle{&run[i], nullptr, {}};
  middle.rounded = rounded(to_point(middle.exact()));
  return middle;
}

class ArcFitter {
 public:
  ArcFitter(const ConicShape& conic, bool forward)
      : conic_(conic),
        u_(exact(conic.u)),
        v_(exact(conic.v)),
        increasing_(conic.increasing == forward) {}

  void add(const Run& run, const Point& start, const Point& end, ChainBuilder& path) const {
    const ArcEnd first{&run.front(), &run.front().from, start};
    const ArcEnd last{&run.back(), &run.back().to, end};
    double turn = 0;
    for (std::size_t i = 0; i < run.size; ++i) turn += turn_of(run[i]);
    // Ends that are close together fix a short arc well, but a long one badly: that is halved. So
    // is the tip of an ellipse that is too thin to keep its ends apart.
    const bool is_long = turn > (2 * std::numbers::pi) - short_turn;
    if (is_long || (turn > short_turn && start == end)) {
      // Not at the half itself: on a symmetric arc that is a joint, and rough angles would tie.
      // Two faces that share the arc pass it in opposite directions, and must cut it alike.
      const bool is_mirrored = run.front().shares_start && !run.front().forward;
      const ArcEnd halfway = point_past(run, (is_mirrored ? 1 - 0.4713 : 0.4713) * turn);
      add_one(first, halfway, false, path);
      add_one(halfway, last, false, path);
    } else {
      add_one(first, last, turn < short_turn, path);
    }
  }

 private:
  using ExactVector = BasicVector<UnreducedFraction>;

  static ExactVector exact(const Point& point) { return lifted<UnreducedFraction>(point); }

  [[nodiscard]] bool is_thin() const {
    if (is_same(conic_.u.x, conic_.v.y) && is_same(conic_.u.y, 0) && is_same(conic_.v.x, 0))
      return false;
    const UnreducedFraction area = cross(u_, v_);
    return (dot(u_, u_) + dot(v_, v_) - area * (8 * area.sign())).sign() > 0;
  }

  void add_one(const ArcEnd& from, const ArcEnd& to, bool is_short, ChainBuilder& path) const {
    if (from.rounded == to.rounded) return;
    path.add(is_thin() ? sheared_to_fit(from, to, is_short) : moved_to_fit(from, to, is_short),
             to.rounded);
  }

  /// Keeps the radii, except near a half turn, where that would move the centre far. There the
  /// centre is the nearest one that fits the ends.
  [[nodiscard]] Shape moved_to_fit(const ArcEnd& first, const ArcEnd& last, bool is_short) const {
    const ExactVector start = exact(first.rounded);
    const ExactVector chord = in_basis(exact(last.rounded) - start, u_, v_);
    const UnreducedFraction square_chord = dot(chord, chord);
    const ExactVector spoke = exact(conic_.from);
    const UnreducedFraction square = square_offset(square_chord, dot(spoke, spoke));
    const auto leftness = [&] {
      return cross(chord, in_basis(exact(conic_.center) - start, u_, v_));
    };
    UnreducedFraction offset;
    if ((square - 0.0625).sign() > 0) {
      offset = construction_sqrt(square);
      if (is_short ? !increasing_ : leftness().sign() <= 0) offset = -offset;
    } else {
      offset = leftness() / square_chord;
    }
    return arc_over_chord(conic_.u, conic_.v, first.rounded, last.rounded, to_number(offset),
                          increasing_);
  }

  /// Moving a thin ellipse to fit would magnify the ends' errors. Instead each point moves by a
  /// blend of the two, according to how far along the chord it is. That map is affine.
  [[nodiscard]] Shape sheared_to_fit(const ArcEnd& from, const ArcEnd& to, bool is_short) const {
    const Vector given_u = to_vector(conic_.u);
    const Vector given_v = to_vector(conic_.v);
    const Vector start = in_basis(from.exact() - to_vector(conic_.center), given_u, given_v);
    const Vector end = in_basis(to.exact() - to_vector(conic_.center), given_u, given_v);
    if (is_short && sgn(cross(start, end)) != (increasing_ ? 1 : -1)) {
      return BezierShape{
          {from.rounded, to.rounded}, {}, Domain::unit};  // Too short to have a turn.
    }
    const Vector chord = end - start;
    const Vector along = to_vector(to.rounded) - to_vector(from.rounded);
    Vector across = given_v * chord.x - given_u * chord.y;
    if (cross(along, across) == 0) across = across + along.perpendicular() * dyadic(1, 64);
    const Vector u = (along * chord.x - across * chord.y) / dot(chord, chord);
    const Vector v = (along * chord.y + across * chord.x) / dot(chord, chord);
    const Vector moved_center = to_vector(from.rounded) - u * start.x - v * start.y;
    return ConicShape{to_point(moved_center), to_point(u), to_point(v), to_point(start),
                      to_point(end),          increasing_, false};
  }

  const ConicShape& conic_;
  ExactVector u_;
  ExactVector v_;
  bool increasing_;
};

}  // namespace

void add_rounded_arc(const ConicShape& conic, const Run& run, const Point& start, const Point& end,
                     ChainBuilder& path) {
  ArcFitter(conic, run.front().forward).add(run, start, end, path);
}

}  // namespace truecurve::detail
