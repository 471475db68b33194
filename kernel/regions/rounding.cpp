// A contour as curves of its own: runs that continue one curve are merged, and then what was
// constructed is rounded. docs/regions.md bounds the distance.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "kernel/curves/restriction.hpp"
#include "kernel/numbers/unit_circle.hpp"
#include "kernel/queries/position.hpp"
#include "kernel/regions/merging.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail {
namespace {

Number finite(double value) {
  if (!std::isfinite(value))
    throw Error(ErrorCode::limit_exceeded,
                "a point of the result is too large to be rounded to doubles");
  return value;
}

Point rounded(const Point& point) {
  return {finite(point.x.to_double()), finite(point.y.to_double())};
}

/// The input's own point, if the mark is at an end of its piece.
std::optional<Point> given_point(const Carrier& carrier, const Mark& mark) {
  if (mark.end() == SpanEnd::neither) return std::nullopt;
  const bool at_start = mark.end() == SpanEnd::start;
  const Spans spans = carrier.spans();
  const SpanLinks links = spans.links(carrier.span);
  const SpanIndex neighbour = at_start ? links.previous : links.next;
  if (spans.is_angular(carrier.span) && neighbour != no_span &&
      spans.links(neighbour).piece == links.piece)
    return std::nullopt;
  const BezierShape shape = spans.shape(carrier.span);
  return at_start ? shape.points.front() : shape.points.back();
}

Point vertex_at(const Carrier& carrier, const Mark& mark) {
  if (auto given = given_point(carrier, mark)) return *std::move(given);
  const SitePointer site = mark.site_on(carrier);
  return {finite(exact_coordinate(site, x_axis).to_double()),
          finite(exact_coordinate(site, y_axis).to_double())};
}

Point vertex_between(const Strand& before, const Strand& after) {
  if (auto given = given_point(before.carrier, before.to)) return *std::move(given);
  return vertex_at(after.carrier, after.from);
}

/// Near enough to the mark that the carrier's point moves by far less than rounding will move it.
/// Its speed is at most 2n times the square of the ratio of its weights, times its size.
Rational parameter_near(const Carrier& carrier, const Mark& mark) {
  const BezierShape shape = carrier.spans().shape(carrier.span);
  Bits bits = 64;
  if (!shape.weights.empty()) {
    const auto [lightest, heaviest] = std::ranges::minmax(shape.weights);
    bits += 2 * bit_length(floor_of(to_rational(heaviest / lightest)));
  }
  const Interval range =
      mark.enclose(bits <= 70 ? first_precision : std::max(bits, first_precision + 1));
  return std::clamp<Rational>(range.lower(), 0, 1);
}

BezierShape rounded_bezier(const BezierShape& piece, const MergedRun& run, const Point& start,
                           const Point& end) {
  if (piece.points.size() == 2) return {{start, end}, {}, Domain::unit};
  const Strand& first = *run.strands.front();
  const Strand& last = *run.strands.back();
  BezierShape part =
      restricted(piece, parameter_near(first.carrier, first.from),
                 run.last_to_first(parameter_near(last.carrier, last.to)), Domain::unit);
  const Point exact_start = part.points.front();
  const Point exact_end = part.points.back();
  for (Point& point : part.points) {
    if (point == exact_start || point == exact_end) {
      point = point == exact_start ? start : end;
    } else {
      point = rounded(point);
    }
  }
  part.points.back() = end;
  const Number heaviest = part.weights.empty() ? 1 : std::ranges::max(part.weights);
  for (Number& weight : part.weights) {
    weight = weight / heaviest;
    if (std::isnormal(weight.to_double())) weight = weight.to_double();
  }
  return part;
}

/// Arcs of nearly one conic, between points that rounding has moved off it.
class ArcFitter {
 public:
  ArcFitter(const ConicShape& conic, bool forward)
      : u_(to_vector(conic.u)),
        v_(to_vector(conic.v)),
        center_(in_basis(to_vector(conic.center), u_, v_)),
        square_radius_(dot(to_vector(conic.from), to_vector(conic.from))),
        increasing_(conic.increasing == forward) {}

  void add(const MergedRun& run, const Point& start, const Point& end,
           std::vector<Shape>& pieces) const {
    // Ends that are close together fix a short arc well, but a long one badly: that is halved.
    const auto halfway =
        has_short_chord(local(start), local(end)) ? halfway_round(run) : std::nullopt;
    if (halfway) add_one(start, *halfway, pieces);
    add_one(halfway.value_or(start), end, pieces);
  }

 private:
  [[nodiscard]] Vector local(const Point& point) const {
    return in_basis(to_vector(point), u_, v_);
  }
  [[nodiscard]] bool has_short_chord(const Vector& from, const Vector& to) const {
    return 4 * dot(to - from, to - from) < square_radius_;
  }

  /// A rounded point on the strand that passes the half turn, if the run gets so far. The run is
  /// under 30 degrees or over 330, so rough angles tell which.
  [[nodiscard]] std::optional<Point> halfway_round(const MergedRun& run) const {
    double turned = 0;
    for (const Strand* strand : run.strands) {
      const ExactSpan span = strand->carrier.exact_span();
      const Rational from = parameter_near(strand->carrier, strand->from);
      const Rational to = parameter_near(strand->carrier, strand->to);
      const Vector first = in_basis(span.at(from), u_, v_) - center_;
      const Vector last = in_basis(span.at(to), u_, v_) - center_;
      turned += std::abs(std::atan2(nearest_double(cross(first, last) / square_radius_),
                                    nearest_double(dot(first, last) / square_radius_)));
      if (turned > std::numbers::pi) return rounded(to_point(span.at((from + to) / 2)));
    }
    return std::nullopt;
  }

  /// Keeps the radius, except near a half turn, where that would move the centre far. There the
  /// centre is the nearest one that fits the ends.
  void add_one(const Point& start, const Point& end, std::vector<Shape>& pieces) const {
    if (start == end) return;
    const Vector from = local(start);
    const Vector to = local(end);
    const Rational square_chord = dot(to - from, to - from);
    Rational offset = cross(to - from, center_ - from) / square_chord;
    if (const Rational square = square_radius_ / square_chord - Rational(1, 4); 16 * square > 1) {
      const bool centre_is_left = has_short_chord(from, to) ? increasing_ : offset > 0;
      offset = construction_sqrt(square) * (centre_is_left ? 1 : -1);
    }
    pieces.emplace_back(arc_over_chord(u_, v_, from, to, offset, increasing_));
  }

  Vector u_;
  Vector v_;
  Vector center_;
  Rational square_radius_;
  bool increasing_;
};

Shape oriented_piece(const Strand& strand) {
  Shape piece = piece_of(*strand.carrier.curve, strand.carrier.piece());
  return strand.forward ? piece : reversed(piece);
}

void add_pieces(const MergedRun& run, const Point& start, const Point& end,
                std::vector<Shape>& pieces) {
  const Strand& first = *run.strands.front();
  const Strand& last = *run.strands.back();
  const Shape piece = piece_of(*first.carrier.curve, first.carrier.piece());
  if (!run.is_merged && given_point(first.carrier, first.from) &&
      given_point(last.carrier, last.to)) {
    pieces.push_back(oriented_piece(first));
  } else if (const auto* conic = std::get_if<ConicShape>(&piece)) {
    ArcFitter(*conic, first.forward).add(run, start, end, pieces);
  } else if (Shape part = rounded_bezier(std::get<BezierShape>(piece), run, start, end);
             !is_point(part)) {
    pieces.push_back(std::move(part));
  }
}

}  // namespace

std::vector<Shape> rounded_pieces(const ContourData& contour) {
  if (is_whole_conic(contour)) return {oriented_piece(contour.strands.front())};
  const std::vector<MergedRun> runs = merged_runs(contour);
  const Strand& first = *runs.front().strands.front();
  const Strand& last = *runs.back().strands.back();
  if (contour.bounds_a_face && runs.size() == 1 &&
      first.carrier.spans().is_angular(first.carrier.span)) {
    ConicShape whole = std::get<ConicShape>(oriented_piece(first));
    whole.to = whole.from;
    whole.closed = true;
    return {whole};
  }

  std::vector<Point> vertices{contour.bounds_a_face ? vertex_between(last, first)
                                                    : vertex_at(first.carrier, first.from)};
  for (std::size_t i = 1; i < runs.size(); ++i)
    vertices.push_back(vertex_between(*runs[i - 1].strands.back(), *runs[i].strands.front()));
  vertices.push_back(contour.bounds_a_face ? vertices.front() : vertex_at(last.carrier, last.to));
  std::vector<Shape> pieces;
  for (std::size_t i = 0; i < runs.size(); ++i)
    add_pieces(runs[i], vertices[i], vertices[i + 1], pieces);
  return pieces;
}

}  // namespace truecurve::detail
