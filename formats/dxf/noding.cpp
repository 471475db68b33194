#include "formats/dxf/noding.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "formats/dxf/split_piece.hpp"
#include "formats/text/geometry.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::formats::dxf {
namespace {

/// A line that runs past a corner is crossed there, near its end. Keeping only so many crossings
/// from each end of a piece spares cross-hatching a junction at every one.
constexpr std::size_t crossings_from_an_end = 4;

void split_into_pieces(LineGraph& graph) {
  for (const Index link : graph.with_use(Use::free)) {
    const Pieces& pieces = graph.links[link].line.pieces;
    if (pieces.size() == 1) continue;
    std::vector<Pieces> parts;
    parts.reserve(pieces.size());
    for (const detail::Shape& piece : pieces) parts.push_back({piece});
    graph.split(link, std::move(parts));
  }
}

/// Exact for two segments.
Point crossing_point(const Curve& a, const Curve& b, RoundedPoint rounded) {
  if (a.kind() != CurveKind::segment || b.kind() != CurveKind::segment)
    return {rounded.x, rounded.y};
  const std::vector<Point> p = a.points();
  const std::vector<Point> q = b.points();
  const Number turn = cross(p[1] - p[0], q[1] - q[0]);
  if (turn == 0) return {rounded.x, rounded.y};
  return p[0] + (p[1] - p[0]) * (cross(q[0] - p[0], q[1] - q[0]) / turn);
}

/// Collects the places at which pieces must meet, and then cuts them all at once. Each place is a
/// junction, which is merged with the junction that the cut makes.
class Noder {
 public:
  explicit Noder(LineGraph& graph)
      : graph_(&graph),
        links_(graph.with_use(Use::free)),
        exits_(graph.exits(links_)),
        stops_(links_.size()) {}

  void run() {
    rest_ends();
    add_crossings();
    for (std::size_t i = 0; i < links_.size(); ++i) cut(links_[i], stops_[i]);
    detail::DisjointSets sets(graph_->junctions.size());
    for (const auto& [a, b] : merges_) sets.unite(a, b);
    graph_->merge(sets);
  }

 private:
  struct Stop {
    Cut cut;
    Index junction;
  };
  struct Crossing {
    double along;  ///< The distance from the piece's start, as the crow flies.
    std::size_t other;
    RoundedPoint point;
  };

  [[nodiscard]] const Link& link_at(std::size_t i) const { return graph_->links[links_[i]]; }

  /// The junction at an end of the link that is within the tolerance of the spot, if any.
  [[nodiscard]] Index end_near(const Link& link, Spot spot) const {
    const double to_start = length_of(spot - link.trace.spots.front());
    const double to_end = length_of(spot - link.trace.spots.back());
    if (std::min(to_start, to_end) > graph_->reach()) return no_index;
    return to_start <= to_end ? link.from : link.to;
  }

  void add_stop(std::size_t i, Index junction) {
    const Link& link = link_at(i);
    if (const Index end = end_near(link, graph_->spot(junction)); end != no_index) {
      merges_.emplace_back(junction, end);
    } else if (auto cut = cut_near(link.line.pieces.front(), graph_->junctions[junction].point)) {
      stops_[i].push_back({*std::move(cut), junction});
    }
  }

  /// The links that are near a junction only because they lead to it.
  [[nodiscard]] std::set<Index> leading_to(Index junction) const {
    constexpr std::size_t most = 256;
    std::set<Index> found;
    std::vector<std::pair<Index, double>> queue{{junction, 0}};
    for (std::size_t next = 0; next < queue.size() && next < most; ++next) {
      const auto [at, way] = queue[next];
      for (const Step step : exits_[at]) {
        const double further = way + graph_->links[step.link].trace.length;
        if (found.insert(step.link).second && further <= 3 * graph_->reach())
          queue.emplace_back(graph_->end(step), further);
      }
    }
    return found;
  }

  /// Takes each end that met no other exactly to the nearest piece within the tolerance.
  void rest_ends() {
    std::vector<const Trace*> traces;
    traces.reserve(links_.size());
    for (const Index link : links_) traces.push_back(&graph_->links[link].trace);
    const TraceIndex index(traces);
    for (Index junction = 0; junction < exits_.size(); ++junction) {
      const std::size_t ends = exits_[junction].size();
      if (ends == 0 || (ends % 2 == 0 && !graph_->junctions[junction].is_loose)) continue;
      detail::frequent_checkpoint();
      const Spot spot = graph_->spot(junction);
      std::vector<std::size_t> hosts = index.near(spot, graph_->reach());
      const std::set<Index> own = leading_to(junction);
      std::erase_if(hosts, [&](std::size_t i) { return own.contains(links_[i]); });
      if (hosts.empty()) continue;
      const auto distance = [&](std::size_t i) { return traces[i]->distance_to(spot); };
      add_stop(std::ranges::min(hosts, {}, distance), junction);
    }
  }

  static void keep_outermost(std::vector<Crossing>& crossings) {
    if (crossings.size() <= 2 * crossings_from_an_end) return;
    std::ranges::stable_sort(crossings, {}, &Crossing::along);
    crossings.erase(crossings.begin() + crossings_from_an_end,
                    crossings.end() - crossings_from_an_end);
  }

  /// Where an end is that near, `rest_ends` has dealt with it or the pieces merely follow each
  /// other.
  void list_crossings(std::size_t a, std::size_t b, const Contacts& contacts,
                      std::vector<std::vector<Crossing>>& crossings) const {
    for (const Contact& contact : contacts) {
      const RoundedPoint point = contact.point();
      const Spot spot = graph_->spot(Point{point.x, point.y});
      if (end_near(link_at(a), spot) != no_index && end_near(link_at(b), spot) != no_index)
        continue;
      for (const auto& [i, other] : {std::pair(a, b), std::pair(b, a)}) {
        crossings[i].push_back({length_of(spot - link_at(i).trace.spots.front()), other, point});
        if (crossings[i].size() > 8 * crossings_from_an_end) keep_outermost(crossings[i]);
      }
    }
  }

  void add_crossings() {
    std::vector<Curve> curves;
    std::vector<detail::Box> boxes;
    for (std::size_t i = 0; i < links_.size(); ++i) {
      curves.push_back(detail::curve_from(link_at(i).line.pieces.front()));
      boxes.push_back(grown(link_at(i).trace.box, graph_->reach()));
    }
    std::vector<std::vector<Crossing>> crossings(links_.size());
    detail::BoxTree(boxes).for_each_pair([&](std::size_t a, std::size_t b) {
      detail::frequent_checkpoint();
      if (a != b && link_at(a).trace.may_cross(link_at(b).trace, graph_->reach()))
        list_crossings(a, b, intersect(curves[a], curves[b]).points(), crossings);
    });
    for (std::size_t i = 0; i < links_.size(); ++i) {
      keep_outermost(crossings[i]);
      for (const auto& [along, other, point] : crossings[i]) {
        detail::frequent_checkpoint();
        const auto junction = static_cast<Index>(graph_->junctions.size());
        graph_->junctions.push_back({.point = crossing_point(curves[i], curves[other], point)});
        add_stop(i, junction);
        add_stop(other, junction);
      }
    }
  }

  /// Stops that are within the tolerance of each other share a cut.
  void cut(Index link, std::vector<Stop>& stops) {
    if (stops.empty()) return;
    std::ranges::stable_sort(
        stops, [](const Stop& a, const Stop& b) { return a.cut.parameter < b.cut.parameter; });
    std::vector<Cut> cuts;
    auto made = static_cast<Index>(graph_->junctions.size());
    Spot last;
    for (const Stop& stop : stops) {
      const Spot spot = graph_->spot(stop.junction);
      if (cuts.empty() || (stop.cut.parameter != cuts.back().parameter &&
                           length_of(spot - last) > graph_->reach())) {
        cuts.push_back(stop.cut);
        last = spot;
        ++made;
      }
      merges_.emplace_back(stop.junction, made - 1);
    }
    graph_->split(link, parts_between(graph_->links[link].line.pieces.front(), cuts));
  }

  LineGraph* graph_;
  Links links_;
  std::vector<Walk> exits_;
  std::vector<std::vector<Stop>> stops_;  // For each of `links_`.
  std::vector<std::pair<Index, Index>> merges_;
};

}  // namespace

void node_free_links(LineGraph& graph) {
  split_into_pieces(graph);
  Noder(graph).run();
}

}  // namespace truecurve::formats::dxf
