#include "kernel/regions/repair/drafter.hpp"

#include <algorithm>
#include <utility>

#include "kernel/curves/restriction.hpp"
#include "kernel/geometry/conics.hpp"
#include "kernel/numbers/number.hpp"
#include "kernel/regions/repair/trace_distance.hpp"

namespace truecurve::detail::repair {
namespace {

Draft draft_of(Shape shape, double error) {
  Box box;
  const auto include = [&box](const BezierShape& span) {
    for (const auto& [x, y] : span.points) box.include(x.to_double(), y.to_double());
  };
  if (const auto* conic = std::get_if<ConicShape>(&shape)) {
    std::ranges::for_each(conic_spans(*conic), include);
  } else {
    include(std::get<BezierShape>(shape));
  }
  return {std::make_shared<const DrawnCurve>(DrawnCurve{std::move(shape), box}), error};
}

bool agree(const DoubleDouble& a, const DoubleDouble& b) {
  return std::abs((a - b).narrow().middle()) < 0x1p-90;
}

}  // namespace

Drafter::Drafter(const Path& outline, const Notation& notation, std::optional<Number> grid)
    : chain_(Access::chain(outline)),
      notation_(notation),
      grid_(std::move(grid)),
      largest_(largest_coordinate_of(outline)),
      scale_(std::max(largest_, grid_ ? grid_->to_double() : 0)),
      step_(scale_.fine(grid_.value_or(0))) {}

double Drafter::distance_of(double error) const {
  return error < 0x1p-70 * scale_.scaled(largest_) ? 0 : scale_.unscaled(error);
}

const Trace& Drafter::trace(Index piece) {
  const auto [entry, is_new] = traces_.try_emplace(piece);
  if (is_new) entry->second.append(chain_->shape(piece), scale_);
  return entry->second;
}

TraceParameter Drafter::end_of(Index piece) {
  return chain_->pieces[piece].degree != 0 ? whole_span : trace(piece).end();
}

GridPoint Drafter::pixel_of(const FinePoint& point) const {
  const auto nearest = [this](const DoubleDouble& value) {
    const DoubleDouble steps = value / step_;
    const double whole = std::floor(steps.head);
    return static_cast<std::int64_t>(whole +
                                     std::floor((steps.head - whole) + steps.tail.middle() + 0.5));
  };
  return {nearest(point.x), nearest(point.y)};
}

Point Drafter::centre_of(const GridPoint& pixel) const {
  const auto multiple = [this](std::int64_t steps) {
    const Number value = Number(static_cast<double>(steps)) * grid_.value();
    static_cast<void>(geometry::finite_double(value));
    return value;
  };
  return notation_.point({multiple(pixel.x), multiple(pixel.y)});
}

Point Drafter::place(const FinePoint& point) const {
  if (grid_) return centre_of(pixel_of(point));
  return notation_.point({scale_.number(point.x), scale_.number(point.y)});
}

Point Drafter::place(const Point& point) const { return grid_ ? place(scale_.fine(point)) : point; }

bool Drafter::is_unmoved(const Part& part) {
  const Chain::Piece& piece = chain_->pieces[part.piece];
  return part.from == 0 && part.to == end_of(part.piece) &&
         is_same(part.start, chain_->start_of(piece)) && is_same(part.end, chain_->end_of(piece));
}

std::optional<Draft> Drafter::draw_chord(const Part& part, double limit) {
  const FinePoint start = scale_.fine(part.start);
  const FinePoint end = scale_.fine(part.end);
  const Chain::Piece& piece = chain_->pieces[part.piece];
  if (piece.degree == 1) {
    // Most pieces are whole segments, which need no trace.
    const auto at = [&](TraceParameter parameter) {
      if (parameter == 0) return scale_.fine(chain_->start_of(piece));
      if (parameter == whole_span) return scale_.fine(chain_->end_of(piece));
      return trace(part.piece).at(parameter);
    };
    const double error =
        std::max(distance_bound(start, at(part.from)), distance_bound(end, at(part.to)));
    return error <= limit ? std::optional(Draft{nullptr, error}) : std::nullopt;
  }
  const Trace chord(start, end);
  const auto error =
      distance_within({&trace(part.piece), part.from, part.to}, Stretch::whole(chord), limit);
  return error ? std::optional(Draft{nullptr, *error}) : std::nullopt;
}

std::optional<Draft> Drafter::draw(const Part& part, double limit) {
  const Chain::Piece& piece = chain_->pieces[part.piece];
  if (!grid_ && is_unmoved(part))
    return piece.degree == 1 ? Draft{} : draft_of(chain_->shape(part.piece), 0);
  if (piece.degree == 1 || part.from == part.to) return draw_chord(part, limit);
  // Rounding would turn the tangents of a very short curve at random.
  if (!grid_ && part.to - part.from < (whole_span >> 26)) {
    if (auto chord = draw_chord(part, limit)) return chord;
  }
  if (piece.degree == 0) {
    if (const auto* conic = std::get_if<ConicShape>(&chain_->others[piece.first]))
      return draw_arc(*conic, part, limit);
  }
  return draw_bezier(part, limit);
}

std::optional<Draft> Drafter::measured(Shape shape, const Part& part, double limit) {
  const Trace drawn(shape, scale_);
  const auto error =
      distance_within({&trace(part.piece), part.from, part.to}, Stretch::whole(drawn), limit);
  return error ? std::optional(draft_of(std::move(shape), *error)) : std::nullopt;
}

void Drafter::keep_level(Point& handle, const FinePoint& old_handle, const FinePoint& old_end,
                         const Point& end) const {
  if (agree(old_handle.x, old_end.x)) handle.x = place(end).x;
  if (agree(old_handle.y, old_end.y)) handle.y = place(end).y;
}

std::optional<Draft> Drafter::draw_bezier(const Part& part, double limit) {
  const bool is_whole = part.from == 0 && part.to == end_of(part.piece);
  BezierShape curve = std::get<BezierShape>(chain_->shape(part.piece));
  FineSpan model;
  if (is_whole) {
    for (const Point& point : curve.points) model.points.push_back(scale_.fine(point));
  } else if (const Stretch stretch{&trace(part.piece), part.from, part.to}; stretch.joints() == 0) {
    model = stretch.span();
  } else {
    return std::nullopt;
  }
  const std::size_t last = curve.points.size() - 1;
  bool has_moved = !is_unmoved(part);
  for (std::size_t i = 1; i < last; ++i) {
    Point placed = is_whole ? place(curve.points[i]) : place(model.points[i]);
    if (i + 1 == last) keep_level(placed, model.points[i], model.points.back(), part.end);
    if (i == 1) keep_level(placed, model.points[i], model.points.front(), part.start);
    has_moved = has_moved || !is_same(placed, curve.points[i]);
    curve.points[i] = std::move(placed);
  }
  curve.points.front() = part.start;
  curve.points.back() = part.end;
  if (has_moved && is_same(part.start, part.end)) {
    if (auto point = draw_chord(part, limit)) return point;
  }
  if (is_point(curve)) return std::nullopt;
  if (!model.weights.empty()) {
    for (std::size_t i = 0; i <= last; ++i)
      curve.weights[i] = notation_.number((model.weights[i] / model.weights[0]).narrow().middle());
    return measured(std::move(curve), part, limit);
  }
  // With equal weights, no point moves further than the control points do.
  double error = 0;
  for (std::size_t i = 0; i <= last; ++i)
    error = std::max(error, distance_bound(scale_.fine(curve.points[i]), model.points[i]));
  return error <= limit ? std::optional(draft_of(std::move(curve), error)) : std::nullopt;
}

std::optional<Draft> Drafter::draw_arc(const ConicShape& conic, const Part& part, double limit) {
  if (is_same(part.start, part.end)) return draw_chord(part, limit);
  const Stretch model{&trace(part.piece), part.from, part.to};
  const double at_ends = std::max(distance_bound(scale_.fine(part.start), model.start()),
                                  distance_bound(scale_.fine(part.end), model.end()));
  const FinePoint via = model.trace->at(model.at_share(0.5));
  std::vector<ConicShape> candidates =
      arcs_like(conic, part.start, {scale_.number(via.x), scale_.number(via.y)}, part.end);
  if (is_unmoved(part)) candidates.insert(candidates.begin(), conic);
  std::optional<Draft> best;
  for (const ConicShape& candidate : candidates) {
    std::optional<Shape> held = notation_.arc(candidate, grid_);
    auto draft = held ? measured(*std::move(held), part, limit) : std::nullopt;
    if (draft && (!best || draft->error < best->error)) best = std::move(draft);
    if (best && best->error <= (1.5 * at_ends) + 0x1p-54) break;
  }
  if (best || model.joints() > 0 || part.to - part.from > whole_span / 8 ||
      geometry::is_circular(conic))
    return best;
  return draw_cubic_for_arc(part, limit);
}

// For an ellipse that is too thin for its radii to be rounded. The cubic has the arc's end
// tangents, and passes through its middle.
std::optional<Draft> Drafter::draw_cubic_for_arc(const Part& part, double limit) {
  const auto [points, weights] = trace(part.piece).part(part.from, part.to);
  const double weight =
      std::sqrt((weights[1] * weights[1] / (weights[0] * weights[2])).narrow().middle());
  const double share = 4 * weight / (3 * (1 + weight));
  return measured(BezierShape{{part.start, place(point_between(points[0], points[1], share)),
                               place(point_between(points[2], points[1], share)), part.end},
                              {},
                              Domain::unit},
                  part, limit);
}

std::optional<Draft> Drafter::draw_bowed(const Shape& drawn, const Part& part, SpanEnd end,
                                         double lead, double limit) {
  const bool at_start = end == SpanEnd::start;
  if (const auto* conic = std::get_if<ConicShape>(&drawn)) {
    using namespace geometry;
    if (conic->closed) return std::nullopt;
    // The centre's offset is half the cotangent of half the sweep, which loses `angle`.
    const Point& spoke = at_start ? conic->from : conic->to;
    const Point velocity = conic->v * spoke.x - conic->u * spoke.y;
    const double angle = lead / Step({}, scale_.fine(velocity)).length();
    const Point chord = conic->to - conic->from;
    const Number offset = cross(conic->from, chord) / dot(chord, chord);
    const double change = (0.5 + (2 * offset.to_double() * offset.to_double())) * angle;
    if (!std::isfinite(change)) return std::nullopt;
    std::optional<Shape> held = notation_.arc(
        arc_over_chord(conic->u, conic->v, part.start, part.end,
                       offset + (conic->increasing ? change : -change), conic->increasing),
        grid_);
    return held ? measured(*std::move(held), part, limit) : std::nullopt;
  }
  BezierShape curve = std::get<BezierShape>(drawn);
  if (curve.points.size() == 2) return std::nullopt;  // A segment with weights has no handle.
  Point& handle = curve.points[at_start ? 1 : curve.points.size() - 2];
  const FinePoint tip = scale_.fine(handle);
  const FinePoint vertex = scale_.fine(at_start ? part.start : part.end);
  const Trace trace(drawn, scale_);
  const TraceParameter inside = whole_span >> 20;
  const Step tangent(vertex, tip);
  const Step secant(vertex, trace.at(at_start ? inside : trace.end() - inside));
  // The secant's own angle is lost in doubles, so it is measured from the tangent line.
  const Step aside(point_between(vertex, tip, dot(secant, tangent) / dot(tangent, tangent)),
                   trace.at(at_start ? inside : trace.end() - inside));
  const double angle = 2 * lead * cross(tangent, aside) / (tangent.length() * dot(secant, secant));
  if (!std::isfinite(angle)) return std::nullopt;
  handle = place(FinePoint{tip.x + DoubleDouble{-tangent.y * angle, {}},
                           tip.y + DoubleDouble{tangent.x * angle, {}}});
  return measured(std::move(curve), part, limit);
}

std::optional<Draft> Drafter::draw_circle(Index piece, double limit) {
  const Chain::Piece& entry = chain_->pieces[piece];
  const auto* conic =
      entry.degree == 0 ? std::get_if<ConicShape>(&chain_->others[entry.first]) : nullptr;
  if (!grid_ || conic == nullptr || !conic->closed || !geometry::is_circular(*conic))
    return std::nullopt;
  const Point& start = chain_->start_of(entry);
  const Number radius = place(Point{start.x - conic->center.x, 0}).x;
  if (radius == 0) return std::nullopt;
  ConicShape circle = ConicShape::ellipse(place(conic->center), {radius, 0}, {0, radius});
  circle.increasing = conic->increasing != geometry::is_mirrored(*conic);
  return measured(std::move(circle), {piece, 0, end_of(piece), start, start}, limit);
}

// In the conic's basis the arcs are circular, and each is fixed by its centre's offset from its
// chord. The one through three points follows from the inscribed angle theorem.
std::vector<ConicShape> arcs_like(const ConicShape& conic, const Point& start, const Point& via,
                                  const Point& end) {
  const Vector u = to_vector(conic.u);
  const Vector v = to_vector(conic.v);
  const Vector from = in_basis(to_vector(start), u, v);
  const Vector to = in_basis(to_vector(end), u, v);
  const Vector middle = in_basis(to_vector(via), u, v);
  const Rational turn = cross(from - middle, to - middle);
  const Rational cosine = dot(from - middle, to - middle);
  const bool bulges_rightly = sgn(turn) == (conic.increasing ? -1 : 1);
  const bool is_long = bulges_rightly && cosine > 0;

  std::vector<ConicShape> arcs;
  const auto add = [&](const Number& offset) {
    arcs.push_back(arc_over_chord(conic.u, conic.v, start, end, offset, conic.increasing));
  };
  const Vector radius = to_vector(conic.from);
  const Rational square = dot(radius, radius) / dot(to - from, to - from) - Rational(1, 4);
  if (square > 0)
    add(geometry::square_root(to_number(square)).value * (conic.increasing != is_long ? 1 : -1));
  if (bulges_rightly) {
    const double offset = nearest_double(cosine / (2 * turn));
    if (std::isfinite(offset)) add(offset);
  }
  if (square < 1) add(0);
  return arcs;
}

}  // namespace truecurve::detail::repair
