#include "formats/dxf/walks.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "predicates/checkpoint.hpp"

namespace truecurve::formats::dxf {
namespace {

void turn_round(Walk& walk) {
  std::ranges::reverse(walk);
  for (Step& step : walk) step = step.reversed();
}

std::size_t number_of(Step step) { return (2 * std::size_t{step.link}) + (step.forward ? 0 : 1); }

/// Tarjan's search for bridges, without recursion.
class BridgeSearch {
 public:
  BridgeSearch(const LineGraph& graph, const Links& links)
      : graph_(&graph),
        exits_(graph.exits(links)),
        order_(exits_.size(), no_index),
        lowest_(exits_.size()),
        is_bridge_(graph.links.size()) {
    for (const Index link : links) {
      if (order_[graph.links[link].from] == no_index) search_from(graph.links[link].from);
    }
  }

  [[nodiscard]] bool is_bridge(Index link) const { return is_bridge_[link]; }

 private:
  struct Visit {
    Index junction;
    Index link;  ///< By which it was reached.
  };

  void enter(Visit visit) {
    order_[visit.junction] = lowest_[visit.junction] = visits_++;
    stack_.push_back(visit);
  }

  void search_from(Index root) {
    enter({root, no_index});
    while (!stack_.empty()) {
      const auto [at, link] = stack_.back();
      if (exits_[at].empty()) {
        stack_.pop_back();
        if (stack_.empty()) return;
        Index& above = lowest_[stack_.back().junction];
        above = std::min(above, lowest_[at]);
        is_bridge_[link] = lowest_[at] == order_[at];
        continue;
      }
      const Step step = exits_[at].back();
      exits_[at].pop_back();
      if (const Index next = graph_->end(step); order_[next] == no_index) {
        enter({next, step.link});
      } else if (step.link != link) {
        lowest_[at] = std::min(lowest_[at], order_[next]);
      }
    }
  }

  const LineGraph* graph_;
  std::vector<Walk> exits_;
  std::vector<Index> order_;
  std::vector<Index> lowest_;
  std::vector<bool> is_bridge_;
  std::vector<Visit> stack_;
  Index visits_ = 0;
};

/// Counter-clockwise. Links that leave along one tangent are told apart a little way on.
void sort_by_angle(const LineGraph& graph, Walk& exits) {
  if (exits.size() < 3) return;
  const auto length = [&](Step step) { return graph.links[step.link].trace.length; };
  const double way = length(std::ranges::min(exits, {}, length)) / 3;
  std::vector<std::pair<double, Step>> angles;
  for (const Step step : exits) {
    const Trace& trace = graph.links[step.link].trace;
    angles.emplace_back(std::arg(trace.along(way, step.forward) - trace.along(0, step.forward)),
                        step);
  }
  std::ranges::stable_sort(angles, {}, &std::pair<double, Step>::first);
  std::ranges::transform(angles, exits.begin(), &std::pair<double, Step>::second);
}

}  // namespace

std::vector<Walk> chains(const LineGraph& graph, const Links& links) {
  const std::vector<Walk> exits = graph.exits(links);
  std::vector<bool> is_taken(graph.links.size());
  const auto extend = [&](Walk& walk) {
    while (true) {
      const Walk& ways = exits[graph.end(walk.back())];
      if (ways.size() != 2) return;
      const Step next = ways[ways[0].link == walk.back().link ? 1 : 0];
      if (is_taken[next.link]) return;
      is_taken[next.link] = true;
      walk.push_back(next);
    }
  };
  std::vector<Walk> result;
  for (const Index link : links) {
    if (is_taken[link]) continue;
    is_taken[link] = true;
    Walk& walk = result.emplace_back(1, Step{link, true});
    for (int side = 0; side < 2; ++side) {
      extend(walk);
      turn_round(walk);
    }
  }
  return result;
}

Links links_on_cycles(const LineGraph& graph, const Links& links) {
  const BridgeSearch search(graph, links);
  Links result = links;
  std::erase_if(result, [&](Index link) { return search.is_bridge(link); });
  return result;
}

std::vector<Links> components(const LineGraph& graph, const Links& links) {
  detail::DisjointSets sets(graph.junctions.size());
  for (const Index link : links) sets.unite(graph.links[link].from, graph.links[link].to);
  std::vector<Index> numbers(graph.junctions.size(), no_index);
  std::vector<Links> result;
  for (const Index link : links) {
    Index& number = numbers[sets.find(graph.links[link].from)];
    if (number == no_index) {
      number = static_cast<Index>(result.size());
      result.emplace_back();
    }
    result[number].push_back(link);
  }
  return result;
}

std::vector<Walk> simple_cycles(const LineGraph& graph, const Links& links) {
  std::vector<Walk> exits = graph.exits(links);
  std::vector<bool> is_taken(graph.links.size());
  std::vector<Index> position(exits.size(), no_index);  // In `walk`, of the step that leaves it.
  std::vector<Walk> cycles;
  Walk walk;
  for (const Index first : links) {
    if (is_taken[first]) continue;
    for (Step step{first, true};;) {
      is_taken[step.link] = true;
      position[graph.start(step)] = static_cast<Index>(walk.size());
      walk.push_back(step);
      const Index at = graph.end(step);
      if (const Index begin = position[at]; begin != no_index) {
        Walk& cycle = cycles.emplace_back(walk.begin() + begin, walk.end());
        walk.resize(begin);
        for (const Step passed : cycle) position[graph.start(passed)] = no_index;
        start_at_first_link(cycle);
        if (walk.empty()) break;
      }
      while (is_taken[exits[at].back().link]) exits[at].pop_back();
      step = exits[at].back();
    }
  }
  return cycles;
}

Links outer_links(const LineGraph& graph, const Links& links) {
  // Each face is on the left of its steps, so only the unbounded one has a negative area.
  std::vector<Step> next(2 * graph.links.size());
  for (Walk& ring : graph.exits(links)) {
    sort_by_angle(graph, ring);
    for (std::size_t i = 0; i < ring.size(); ++i)
      next[number_of(ring[(i + 1) % ring.size()].reversed())] = ring[i];
  }
  std::vector<bool> is_walked(next.size());
  const auto face_from = [&](Step step) {
    Walk face;
    for (; !is_walked[number_of(step)]; step = next[number_of(step)]) {
      is_walked[number_of(step)] = true;
      face.push_back(step);
    }
    return face;
  };
  std::vector<bool> is_outer(graph.links.size());
  for (const Links& component : components(graph, links)) {
    detail::frequent_checkpoint();
    Walk outer;
    double least = detail::Box::infinity;
    for (std::size_t side = 0; side < 2 * component.size(); ++side) {
      Walk face = face_from({component[side / 2], side % 2 == 0});
      if (face.empty()) continue;
      if (const double area = graph.trace_of(face).signed_area(); area < least) {
        least = area;
        outer = std::move(face);
      }
    }
    for (const Step step : outer) is_outer[step.link] = !is_outer[step.link];
  }
  Links result = links;
  std::erase_if(result, [&](Index link) { return !is_outer[link]; });
  return result;
}

void start_at_first_link(Walk& cycle) {
  if (!std::ranges::min(cycle, {}, &Step::link).forward) turn_round(cycle);
  std::ranges::rotate(cycle, std::ranges::min_element(cycle, {}, &Step::link));
}

}  // namespace truecurve::formats::dxf
