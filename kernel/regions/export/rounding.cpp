// Runs that continue one curve are merged, and then what was constructed is rounded.
#include "kernel/regions/export/rounding.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "kernel/geometry/conics.hpp"
#include "kernel/regions/export/merging.hpp"
#include "kernel/regions/export/rounded_arc.hpp"
#include "kernel/regions/export/rounded_bezier.hpp"
#include "kernel/regions/segments.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail {
namespace {

Point finite_point(const RoundedPoint& point) {
  if (!std::isfinite(point.x) || !std::isfinite(point.y))
    throw Error(ErrorCode::limit_exceeded,
                "a point of the result is too large to be rounded to doubles");
  return {point.x, point.y};
}

/// Whether the vertex is an end of its span's piece, and so a point of the input.
bool is_piece_end(const Vertex& vertex) {
  if (vertex.end() == SpanEnd::neither) return false;
  const Span& span = vertex.span();
  if (!span.is_angular) return true;
  const SpanIndex neighbour =
      vertex.end() == SpanEnd::start ? span.links.previous : span.links.next;
  return neighbour == no_span ||
         span.chain->table().spans[neighbour].links.piece != span.links.piece;
}

/// The input's own point, if the vertex is one.
const Point* input_point(const Vertex& vertex) {
  const Point* given = vertex.given_point();
  if (given == nullptr) return nullptr;
  return is_piece_end(vertex.source() != nullptr ? vertex.on_other_span().value() : vertex)
             ? given
             : nullptr;
}

/// The brief decimal that rounds to this double, if there is one.
Number brief_decimal(const Number& rounded) {
  constexpr std::ptrdiff_t most_characters = 14;
  std::array<char, most_characters> text{};
  const auto [end, error] =
      std::to_chars(text.data(), text.data() + text.size(), rounded.to_double());
  return error == std::errc() ? Number::parse({text.data(), end}) : rounded;
}

/// The two are one point, as the end of a subcurve and the start of the next. Where drawings in
/// decimals are tangent, the point is often a decimal too, and doubles would make them cross.
Point point_between(const Vertex& before, const Vertex& after, Touching touching = {}) {
  if (const Point* given = input_point(before)) return *given;
  if (const Point* given = input_point(after)) return *given;
  Point point = finite_point(rounded(after));
  if (touching != Touching::kept_touch) return point;
  return {brief_decimal(point.x), brief_decimal(point.y)};
}

Shape oriented_piece(const Subcurve& subcurve) {
  Shape piece = subcurve.span->chain->shape(subcurve.span->links.piece);
  if (subcurve.forward) return piece;
  return reversed(piece);
}

void add_whole_piece(const Subcurve& first, const Point& end, ChainBuilder& path) {
  const Span& span = *first.span;
  if (span.stored != nullptr || span.degree > 3) {
    path.add(oriented_piece(first), end);
  } else if (span.degree == 1) {
    path.line_to(end);
  } else if (span.degree == 2) {
    path.quadratic_to(span.points[1], end);
  } else {
    path.cubic_to(span.points[first.forward ? 1 : 2], span.points[first.forward ? 2 : 1], end);
  }
}

void add_run(const MergedRun& run, const Point& start, const Point& end, ChainBuilder& path) {
  const Subcurve& first = run.subcurves.front();
  const Subcurve& last = run.subcurves.back();
  if (!run.is_merged && first.is_span_end(first.from) && last.is_span_end(last.to) &&
      is_piece_end(first.from) && is_piece_end(last.to)) {
    add_whole_piece(first, end, path);
  } else if (is_straight(*first.span)) {
    if (!is_same(start, end)) path.line_to(end);
  } else if (first.span->is_angular) {
    add_rounded_arc(first.span->conic(), run.subcurves, start, end, path);
  } else if (Shape part = rounded_bezier(run, start, end); !is_point(part)) {
    path.add(std::move(part), end);
  }
}

/// Adds a whole turn that starts at `origin`, if that is exactly on the conic.
bool add_turn_from(const Point& origin, ConicShape whole, ChainBuilder& path) {
  if (is_same(start_of(whole), origin)) {
    path.add(std::move(whole));
    return true;
  }
  const Vector spoke =
      in_basis(to_vector(origin) - to_vector(whole.center), to_vector(whole.u), to_vector(whole.v));
  if (dot(spoke, spoke) != dot(to_vector(whole.from), to_vector(whole.from))) return false;
  whole.from = whole.to = to_point(spoke);
  for (ConicShape& half : geometry::cut_at_half_turn(whole)) path.add(std::move(half));
  return true;
}

void add_contour(const std::vector<MergedRun>& runs, bool is_closed, ChainBuilder& path) {
  const Subcurve& first = runs.front().subcurves.front();
  const Subcurve& last = runs.back().subcurves.back();
  const Point origin = point_between(is_closed ? last.to : first.from, first.from, first.start);
  if (is_closed && runs.size() == 1 && first.span->is_angular) {
    ConicShape whole = std::get<ConicShape>(oriented_piece(first));
    whole.to = whole.from;
    whole.closed = true;
    if (!first.keeps_start()) {
      path.add(std::move(whole));
      return;
    }
    if (add_turn_from(origin, std::move(whole), path)) return;
  }
  path.move_to(origin);
  Point start = origin;
  for (std::size_t i = 0; i + 1 < runs.size(); ++i) {
    if (i % 16 == 0) frequent_checkpoint();
    const Subcurve& next = runs[i + 1].subcurves.front();
    Point end = point_between(runs[i].subcurves.back().to, next.from, next.start);
    add_run(runs[i], start, end, path);
    start = std::move(end);
  }
  add_run(runs.back(), start, is_closed ? origin : point_between(last.to, last.to), path);
}

/// Adds the contours from `begin` to `end`, and returns how many of their vertices are at touches.
std::size_t add_contours(const Boundary& boundary, std::size_t begin, std::size_t end,
                         Merging merging, ChainBuilder& path) {
  const QueryContext context({});
  std::size_t touches = 0;
  std::vector<MergedRun> runs;
  for (std::size_t i = begin; i < end; ++i) {
    const std::span<const Subcurve> contour = boundary.contour(i);
    if (is_whole_conic(contour)) {
      path.add(oriented_piece(contour.front()));
    } else {
      runs.reserve(contour.size());
      find_merged_runs(contour, boundary.bounds_faces(), merging, context, runs);
      add_contour(runs, boundary.bounds_faces(), path);
      // A lone run may be written as a whole conic, which starts elsewhere.
      for (const MergedRun& run : runs)
        touches += runs.size() > 1 && run.subcurves.front().start != Touching::none ? 1 : 0;
    }
    path.end_subpath();
  }
  return touches;
}

}  // namespace

RoundedOutline rounded_outline(const Boundary& boundary, Merging merging) {
  const std::size_t contours = boundary.contour_ends.size();
  ChainBuilder path;
  path.reserve(boundary.subcurves.size(), boundary.subcurves.size() + contours);
  const std::size_t touches = add_contours(boundary, 0, contours, merging, path);
  return {path.build(), touches == boundary.passes_through_touches()};
}

Path rounded_contour(const Boundary& boundary, std::size_t index) {
  ChainBuilder path;
  add_contours(boundary, index, index + 1, Merging::all, path);
  return path.build();
}

bool is_unchanged_by_rounding(const Boundary& boundary, const QueryContext& context) {
  const auto stays = [&](const Subcurve& subcurve) {
    const Vertex& from = subcurve.from;
    if (!is_straight(*subcurve.span)) return false;
    if (from.crossed() == nullptr) return input_point(from) != nullptr;
    return is_crossing_in_doubles(from.span(), *from.crossed(), context);
  };
  const auto cuts_piece = [](const Subcurve& subcurve) {
    return subcurve.keeps_start() && !is_piece_end(subcurve.from);
  };
  for (std::size_t i = 0; i < boundary.contour_ends.size(); ++i) {
    const std::span<const Subcurve> contour = boundary.contour(i);
    const bool is_as_given = is_untouched(contour) && std::ranges::none_of(contour, cuts_piece);
    if (!is_as_given && !std::ranges::all_of(contour, stays)) return false;
  }
  return true;
}

Point rounded(const Point& point) {
  return finite_point({point.x.to_double(), point.y.to_double()});
}

RoundedPoint rounded(const Vertex& vertex) {
  if (const Point* given = vertex.given_point())
    return {given->x.to_double(), given->y.to_double()};
  if (const Span* crossed = vertex.crossed()) {
    const auto [x, y] = rounded_crossing(vertex.span(), *crossed);
    return {x, y};
  }
  if (const auto point = vertex.source()->filter_point()) return *point;
  const CurveLocationPointer location = vertex.location();
  return {exact_coordinate(location, x_axis).to_double(),
          exact_coordinate(location, y_axis).to_double()};
}

// The span's speed is at most 2n times the square of the ratio of its weights, times its size.
Rational parameter_near(const Vertex& vertex, Bits bits) {
  if (const Span& span = vertex.span(); span.is_weighted()) {
    const auto [lightest, heaviest] = std::ranges::minmax(span.stored->shape.weights);
    bits += 2 * bit_length(floor_of(to_rational(heaviest / lightest)));
  }
  const Interval range = vertex.enclose(bits <= 70 ? first_precision : bits + first_precision);
  Integer steps = floor_of(range.upper() << bits);
  while (dyadic(steps, bits) > range.lower() && compare(vertex.root(), dyadic(steps, bits)) < 0)
    --steps;
  return dyadic(steps, bits);
}

}  // namespace truecurve::detail
