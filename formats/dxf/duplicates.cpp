#include "formats/dxf/duplicates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

#include "formats/dxf/copies.hpp"
#include "formats/dxf/walks.hpp"
#include "formats/text/strings.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats::dxf {
namespace {

/// Boxes that are within d of each other have keys within 2 d. Few others do, even among lines
/// from one point or circles round one.
Spot box_key(const detail::Box& box) {
  return {box.min_x + (0.618 * box.max_y), box.min_y + (0.414 * box.max_x)};
}

bool is_same_box(const detail::Box& a, const detail::Box& b, double margin) {
  return surrounds(grown(a, margin), b) && surrounds(grown(b, margin), a);
}

class Welder {
 public:
  Welder(LineGraph& graph, std::span<const Walk> walks)
      : graph_(&graph), walks_(walks), ends_(graph.junctions.size()) {
    traces_.reserve(walks.size());
    for (const Walk& walk : walks) traces_.push_back(graph.trace_of(walk));
  }

  bool run() {
    std::vector<detail::Box> keys;
    keys.reserve(traces_.size());
    for (const Trace& trace : traces_) keys.push_back(box_round(box_key(trace.box), 0));
    const detail::BoxTree tree(keys);
    for (std::size_t i = 0; i < walks_.size(); ++i) {
      detail::frequent_checkpoint();
      if (is_welded(i)) continue;
      // A small feature is not its neighbour's duplicate, however large the drawing.
      const double distance = std::min(graph_->weld_distance(), size_of(traces_[i].box) / 100);
      index_.reset();
      tree.for_each_meeting(grown(keys[i], 2 * distance), [&](std::size_t other) {
        if (other > i && !is_welded(other)) try_weld(i, other, distance);
      });
    }
    if (has_welded_) graph_->merge(ends_);
    return has_welded_;
  }

 private:
  [[nodiscard]] bool is_welded(std::size_t walk) const {
    return graph_->links[walks_[walk].front().link].use == Use::duplicate;
  }

  [[nodiscard]] std::array<Index, 2> ends_of(std::size_t walk) const {
    return {graph_->start(walks_[walk].front()), graph_->end(walks_[walk].back())};
  }

  void try_weld(std::size_t kept, std::size_t copy, double distance) {
    const Trace& a = traces_[kept];
    const Trace& b = traces_[copy];
    const auto [a_from, a_to] = ends_of(kept);
    auto [b_from, b_to] = ends_of(copy);
    const bool is_closed = a_from == a_to;
    if (is_closed != (b_from == b_to) || !is_same_box(a.box, b.box, distance)) return;
    if (!is_closed) {
      const auto apart = [&](Spot from, Spot to) {
        return std::max(length_of(a.spots.front() - from), length_of(a.spots.back() - to));
      };
      const double along = apart(b.spots.front(), b.spots.back());
      const double against = apart(b.spots.back(), b.spots.front());
      if (std::min(along, against) > distance) return;
      if (against < along) std::swap(b_from, b_to);
    }
    if (!index_) index_.emplace(std::array{&a});
    if (!index_->covers(b, distance) || !TraceIndex(std::array{&b}).covers(a, distance)) return;
    if (!is_closed) {
      ends_.unite(a_from, b_from);
      ends_.unite(a_to, b_to);
    }
    const Index copies = graph_->links[walks_[copy].front().link].copies;
    for (const Step step : walks_[kept]) graph_->links[step.link].copies += copies;
    for (const Step step : walks_[copy]) {
      graph_->links[step.link].use = Use::duplicate;
      graph_->links[step.link].original = walks_[kept].front().link;
    }
    has_welded_ = true;
  }

  LineGraph* graph_;
  std::span<const Walk> walks_;
  std::vector<Trace> traces_;
  detail::DisjointSets ends_;
  std::optional<TraceIndex> index_;  // Of the walk that is being kept.
  bool has_welded_ = false;
};

}  // namespace

bool weld_walks(LineGraph& graph, std::span<const Walk> walks) {
  return Welder(graph, walks).run();
}

void split_laps(LineGraph& graph) {
  for (const Index index : graph.with_use(Use::free)) {
    const Link& link = graph.links[index];
    const Spot start = link.trace.spots.front();
    std::vector<Pieces> laps(1);
    bool is_away = false;
    for (const detail::Shape& piece : link.line.pieces) {
      const double distance = length_of(graph.spot(detail::start_of(piece)) - start);
      if (is_away && distance <= graph.weld_distance()) laps.emplace_back();
      is_away = distance > size_of(link.trace.box) / 4 || (is_away && !laps.back().empty());
      laps.back().push_back(piece);
    }
    if (laps.size() > 1) graph.split(index, std::move(laps));
  }
}

void weld_links(LineGraph& graph) {
  // Traces cannot show that curves are exactly the same, as a tolerance of 0 needs.
  Copies copies;
  std::vector<Walk> walks;
  const Links free = graph.with_use(Use::free);
  for (const Index i : free) {
    detail::frequent_checkpoint();
    Link& link = graph.links[i];
    if (const Index first = free[copies.add(link.line.pieces)]; first != i) {
      link.use = Use::duplicate;
      link.original = first;
      ++graph.links[first].copies;
    } else {
      walks.push_back({{i, true}});
    }
  }
  weld_walks(graph, walks);
}

void weld_chains(LineGraph& graph) {
  while (weld_walks(graph, chains(graph, graph.with_use(Use::free)))) {
  }
}

void note_duplicates(const LineGraph& graph, std::vector<std::string>& notes) {
  Links duplicates = graph.with_use(Use::duplicate);
  std::erase_if(duplicates, [&](Index link) {
    const Index original = graph.links[link].original;
    return original != no_index && graph.links[original].use == Use::shared;
  });
  if (duplicates.empty()) return;
  notes.push_back(fmt::format("left out {} of other lines, first {}",
                              counted(duplicates.size(), "duplicate", "duplicates"),
                              graph.place_of(duplicates.front())));
}

}  // namespace truecurve::formats::dxf
