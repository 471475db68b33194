#include "formats/dxf/line_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "formats/dxf/moved_ends.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/strings.hpp"
#include "kernel/curves/flatten.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats::dxf {
namespace {

/// The distance between spots below which it is only rounding.
constexpr double spot_noise = 0x1p-44;

/// Points whose box is about as large as the piece's.
std::vector<Point> landmarks(const detail::Shape& piece) {
  const auto* conic = std::get_if<detail::ConicShape>(&piece);
  if (conic == nullptr) return std::get<detail::BezierShape>(piece).points;
  const Affine frame = conic->frame();
  const Point& from = conic->from;
  if (conic->closed || is_nearly_whole(*conic)) {
    return {frame * from, frame * Point{-from.y, from.x}, frame * Point{-from.x, -from.y},
            frame * Point{from.y, -from.x}};
  }
  const Point chord = conic->to - from;
  return {frame * from, frame * conic->to,
          frame * ((from + conic->to + Point{chord.y, -chord.x} * bulge_of(*conic)) * 0.5)};
}

detail::Box rough_box(const detail::Shape& piece) {
  detail::Box box;
  for (const auto& [x, y] : landmarks(piece)) box.include(finite_double(x), finite_double(y));
  return box;
}

/// The longer side of the box round all but the outermost boxes. On each side, those that are left
/// out have under `share` of the total weight.
double trimmed_size(std::vector<detail::Box>& boxes, double (*weight)(const detail::Box&),
                    double share) {
  double total = 0;
  for (const detail::Box& box : boxes) total += weight(box);
  const auto side = [&](double detail::Box::* member, double sign) {
    std::ranges::sort(boxes, {}, [&](const detail::Box& box) { return sign * (box.*member); });
    double passed = 0;
    for (const detail::Box& box : boxes) {
      passed += weight(box);
      if (passed >= total * share) return box.*member;
    }
    return 0.0;
  };
  return size_of({side(&detail::Box::min_x, 1), side(&detail::Box::min_y, 1),
                  side(&detail::Box::max_x, -1), side(&detail::Box::max_y, -1)});
}

/// Neither a speck nor a few large things far from the rest make a drawing much larger.
double drawing_size(std::vector<detail::Box> boxes) {
  const double without_specks = trimmed_size(boxes, size_of, 0.001);
  const double of_most = trimmed_size(boxes, [](const detail::Box&) { return 1.0; }, 0.02);
  return std::min(without_specks, 10 * of_most);
}

bool is_given_end(const detail::Shape& piece) {
  return std::holds_alternative<detail::BezierShape>(piece);
}

}  // namespace

LineGraph::LineGraph(const Drawing& drawing, const std::optional<Number>& tolerance) {
  if (tolerance && *tolerance < 0)
    throw Error(ErrorCode::invalid_argument, "the join tolerance must not be negative");
  std::vector<Subpath> subpaths = nonempty_subpaths(drawing);
  std::vector<detail::Box> boxes;
  double largest = 0;
  for (const Subpath& subpath : subpaths) {
    detail::frequent_checkpoint();
    detail::Box& box = boxes.emplace_back();
    for (const detail::Shape& piece : subpath.pieces) box.include(rough_box(piece));
    largest = std::max({largest, -box.min_x, -box.min_y, box.max_x, box.max_y});
  }
  std::frexp(largest, &exponent_);
  for (detail::Box& box : boxes) {
    for (double* side : {&box.min_x, &box.min_y, &box.max_x, &box.max_y})
      *side = std::ldexp(*side, -exponent_);
  }
  size_ = drawing_size(std::move(boxes));
  tolerance_ = tolerance
                   ? *tolerance
                   : Number::parse(fmt::format("{:.0e}", std::ldexp(size_ / 5000, exponent_)));
  // A little less, so that rounding does not join ends that are exactly further apart.
  reach_ =
      std::clamp(std::ldexp(tolerance_.to_double(), -exponent_) - spot_noise, spot_noise, 16.0);
  weld_distance_ = tolerance ? reach_ : reach_ / 2;

  std::map<std::pair<Number, Number>, Index> numbers;
  const auto attach = [&](const Point& point, const detail::Shape& piece, bool is_alone) {
    auto junction = static_cast<Index>(junctions.size());
    if (!is_alone) junction = numbers.try_emplace({point.x, point.y}, junction).first->second;
    if (junction == junctions.size()) junctions.push_back({.point = point});
    junctions[junction].is_firm = junctions[junction].is_firm || is_given_end(piece);
    return junction;
  };
  links.reserve(subpaths.size());
  for (Subpath& subpath : subpaths) {
    const bool is_closed = subpath.start == subpath.end;
    const Index from = attach(subpath.start, subpath.pieces.front(), is_closed);
    const Index to = is_closed ? from : attach(subpath.end, subpath.pieces.back(), false);
    Trace trace = trace_of(subpath.pieces);
    links.push_back({std::move(subpath), std::move(trace), from, to});
  }
}

Spot LineGraph::spot(const Point& point) const {
  return {std::ldexp(point.x.to_double(), -exponent_), std::ldexp(point.y.to_double(), -exponent_)};
}

Trace LineGraph::trace_of(const Pieces& pieces) const {
  Trace trace;
  for (const detail::Shape& piece : pieces) {
    detail::frequent_checkpoint();
    const auto* bezier = std::get_if<detail::BezierShape>(&piece);
    if (bezier != nullptr && bezier->points.size() == 2) {
      for (const Point& point : bezier->points) trace.add(spot(point));
      continue;
    }
    const double size = std::min(size_of(rough_box(piece)), std::numeric_limits<double>::max());
    const double precision =
        std::clamp(std::ldexp(weld_distance_ / 4, exponent_), size * 1e-6, size / 400);
    for (const auto [x, y] : detail::flatten(piece, precision))
      trace.add({std::ldexp(x, -exponent_), std::ldexp(y, -exponent_)});
  }
  return trace;
}

Trace LineGraph::trace_of(const Walk& walk) const {
  Trace trace;
  for (const Step step : walk) trace.append(links[step.link].trace, step.forward);
  return trace;
}

Links LineGraph::with_use(Use use) const {
  Links found;
  for (Index i = 0; i < links.size(); ++i) {
    if (links[i].use == use) found.push_back(i);
  }
  return found;
}

std::vector<Walk> LineGraph::exits(const Links& along) const {
  detail::checkpoint();
  std::vector<Walk> result(junctions.size());
  for (const Index link : along) {
    result[links[link].from].push_back({link, true});
    result[links[link].to].push_back({link, false});
  }
  return result;
}

std::string LineGraph::place_of(Index link) const {
  return links[link].line.shape->name + " at " + point_text(links[link].line.start);
}

void LineGraph::gather_ends(Leftovers leftovers) {
  const Links free = with_use(Use::free);
  for (const Index link : free) {
    for (const Index end : {links[link].from, links[link].to})
      junctions[end].is_loose = !junctions[end].is_loose;
  }
  const std::vector<std::size_t> targets = gather(junctions, tolerance_, leftovers);
  for (const Index index : free) {
    Link& link = links[index];
    link.from = static_cast<Index>(targets[link.from]);
    link.to = static_cast<Index>(targets[link.to]);
  }
}

void LineGraph::merge(detail::DisjointSets& sets) {
  std::vector<Index> chosen(junctions.size(), no_index);
  for (Index i = 0; i < junctions.size(); ++i) {
    Index& best = chosen[sets.find(i)];
    if (best == no_index || (junctions[i].is_firm && !junctions[best].is_firm)) best = i;
  }
  for (Link& link : links) {
    link.from = chosen[sets.find(link.from)];
    link.to = chosen[sets.find(link.to)];
  }
}

void LineGraph::split(Index link, std::vector<Pieces> parts) {
  links[link].use = Use::split;
  links[link].first_part = static_cast<Index>(links.size());
  links[link].parts = static_cast<Index>(parts.size());
  Index from = links[link].from;
  for (Pieces& pieces : parts) {
    const Point start = detail::start_of(pieces.front());
    const Point end = detail::end_of(pieces.back());
    Index to = links[link].to;
    if (&pieces != &parts.back()) {
      to = static_cast<Index>(junctions.size());
      junctions.push_back({.point = end, .is_firm = is_given_end(pieces.back())});
    }
    Trace trace = trace_of(pieces);
    links.push_back({.line = {std::move(pieces), start, end, links[link].line.shape},
                     .trace = std::move(trace),
                     .from = std::exchange(from, to),
                     .to = to,
                     .copies = links[link].copies,
                     .whole = link});
  }
}

/// Ends that meet exactly stay, whatever else has been brought to their junction.
const Point& LineGraph::joint(Step arriving, Step leaving) const {
  const Subpath& before = links[arriving.link].line;
  const Subpath& after = links[leaving.link].line;
  const Point& end = arriving.forward ? before.end : before.start;
  return end == (leaving.forward ? after.start : after.end) ? end : junctions[start(leaving)].point;
}

std::vector<Curve> LineGraph::curves_of(const Walk& walk) {
  const bool is_closed = start(walk.front()) == end(walk.back());
  const Point& first =
      is_closed ? joint(walk.back(), walk.front()) : junctions[start(walk.front())].point;
  const Point& last = is_closed ? first : junctions[end(walk.back())].point;
  std::vector<Curve> curves;
  const Point* reached = &first;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    detail::frequent_checkpoint();
    const auto [index, forward] = walk[i];
    const Link& link = links[index];
    const Point* to = i + 1 < walk.size() ? &joint(walk[i], walk[i + 1]) : &last;
    const Point* from = std::exchange(reached, to);
    if (!forward) std::swap(from, to);
    record_move(link, link.line.start, *from);
    record_move(link, link.line.end, *to);
    Pieces pieces = with_ends(link.line, *from, *to, tolerance_.to_double());
    if (!forward) std::ranges::reverse(pieces);
    for (detail::Shape& piece : pieces)
      curves.push_back(detail::curve_from(forward ? std::move(piece) : detail::reversed(piece)));
  }
  return curves;
}

void LineGraph::record_move(const Link& link, const Point& end, const Point& target) {
  if (end == target) return;
  ++moves_;
  if (const double moved = distance(end, target); moved > furthest_move_) {
    furthest_move_ = moved;
    furthest_place_ = fmt::format("{} to {}", link.line.shape->name, point_text(target));
  }
}

void LineGraph::note_moves(std::string_view purpose, std::vector<std::string>& notes) const {
  if (moves_ == 0) return;
  notes.push_back(
      fmt::format("moved {} to {} (join tolerance {}); the furthest, by {:.3g}, is that of {}",
                  counted(moves_, "end", "ends"), purpose, format_double(tolerance_.to_double()),
                  furthest_move_, furthest_place_));
}

}  // namespace truecurve::formats::dxf
