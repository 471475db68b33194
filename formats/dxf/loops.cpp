// Lines that close by their ends are loops as they stand, whatever crosses them. Only the rest are
// cut where they meet, and peeled: the outer boundary of each connected set may be a loop, and then
// so may that of whatever lies inside it.
#include "formats/dxf/loops.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "formats/dxf/duplicates.hpp"
#include "formats/dxf/noding.hpp"
#include "formats/dxf/walks.hpp"

namespace truecurve::formats::dxf {
namespace {

std::vector<Trace> traces_of(const LineGraph& graph, const std::vector<Walk>& walks) {
  std::vector<Trace> traces;
  traces.reserve(walks.size());
  for (const Walk& walk : walks) traces.push_back(graph.trace_of(walk));
  return traces;
}

TraceIndex index_of(const std::vector<Trace>& traces) {
  std::vector<const Trace*> pointers;
  pointers.reserve(traces.size());
  for (const Trace& trace : traces) pointers.push_back(&trace);
  return TraceIndex(pointers);
}

class LoopFinder {
 public:
  explicit LoopFinder(LineGraph& graph) : graph_(&graph) {}

  FoundLoops run() && {
    split_laps(*graph_);
    weld_links(*graph_);
    graph_->gather_ends(Leftovers::stay);
    weld_chains(*graph_);
    take_even_components();
    if (!graph_->with_use(Use::free).empty()) {
      reopen_loops_with_neighbours();
      node_free_links(*graph_);
      weld_chains(*graph_);
      peel();
    }
    weld_walks(*graph_, found_.loops);
    std::erase_if(found_.loops,
                  [&](const Walk& loop) { return link(loop.front().link).use != Use::loop; });
    drop_lines_on_loops();
    std::ranges::sort(found_.loops, {}, [&](const Walk& loop) { return rank_of(loop); });
    return std::move(found_);
  }

 private:
  [[nodiscard]] Link& link(Index index) const { return graph_->links[index]; }

  [[nodiscard]] std::pair<const DrawingShape*, Index> rank_of(const Walk& loop) const {
    return {link(loop.front().link).line.shape, loop.front().link};
  }

  void set_use(const Walk& walk, Use use) {
    for (const Step step : walk) link(step.link).use = use;
  }

  /// Whether it is a cycle only because ends were moved about as far as it is long.
  [[nodiscard]] bool is_speck(const Walk& cycle) const {
    double drawn = 0;
    for (const Step step : cycle) drawn += link(step.link).trace.length;
    Trace closed = graph_->trace_of(cycle);
    closed.add(closed.spots.front());
    return closed.length > 1.5 * drawn;
  }

  void take(Walk cycle) {
    const bool is_loop = !is_speck(cycle);
    set_use(cycle, is_loop ? Use::loop : Use::speck);
    if (is_loop) found_.loops.push_back(std::move(cycle));
  }

  [[nodiscard]] bool is_even(const Links& links) const {
    std::vector<Index> ends;
    for (const Index index : links) ends.insert(ends.end(), {link(index).from, link(index).to});
    std::ranges::sort(ends);
    for (std::size_t i = 0; i < ends.size(); i += 2) {
      if (ends[i] != ends[i + 1]) return false;
    }
    return true;
  }

  /// Tiles that are each drawn in full have their common borders twice as often as the rest, and
  /// the even-odd rule cancels those. Returns whether the component is such tiles.
  bool cancel_shared_borders(Links& component) {
    const auto copies = [&](Index index) { return link(index).copies; };
    const Index fewest = copies(std::ranges::min(component, {}, copies));
    Links border;
    Links shared;
    for (const Index index : component)
      (copies(index) % (2 * fewest) == 0 ? shared : border).push_back(index);
    if (!is_even(border)) return false;
    for (const Index index : shared) link(index).use = Use::shared;
    component = std::move(border);
    return true;
  }

  void take_even_components() {
    Links even;
    const Links on_cycles = links_on_cycles(*graph_, graph_->with_use(Use::free));
    for (Links& component : components(*graph_, on_cycles)) {
      if (is_even(component) || cancel_shared_borders(component))
        even.insert(even.end(), component.begin(), component.end());
    }
    for (Walk& cycle : simple_cycles(*graph_, even)) take(std::move(cycle));
  }

  /// Two parts may share one cut, so that only the first is closed as drawn. An outer loop on which
  /// two lines of its layer end from outside goes back among the free links.
  void reopen_loops_with_neighbours() {
    const LoopIndex index(*graph_, found_.loops);
    std::vector<int> arrivals(found_.loops.size());
    for (const Walk& chain : chains(*graph_, graph_->with_use(Use::free))) {
      const Trace trace = graph_->trace_of(chain);
      const Spot middle = trace.along(trace.length / 2);
      if (!index.lines().near(middle, graph_->reach()).empty()) continue;
      for (const Spot end : {trace.spots.front(), trace.spots.back()}) {
        for (const std::size_t loop : index.lines().near(end, graph_->reach())) {
          const Trace& host = index.traces()[loop];
          if (arrivals[loop] < 2 &&
              purpose_of(link(chain.front().link).line) ==
                  purpose_of(link(found_.loops[loop].front().link).line) &&
              !index.is_nested(host.box) && !host.encloses(middle))
            ++arrivals[loop];
        }
      }
    }
    for (std::size_t loop = 0; loop < arrivals.size(); ++loop) {
      if (arrivals[loop] == 2) set_use(std::exchange(found_.loops[loop], {}), Use::free);
    }
    std::erase_if(found_.loops, [](const Walk& loop) { return loop.empty(); });
  }

  /// The pieces that the cycle uses only in part, and the length of their other parts.
  [[nodiscard]] std::pair<std::set<Index>, double> overrun_of(const Walk& cycle) const {
    std::set<Index> used;
    std::set<Index> pieces;
    for (const Step step : cycle) {
      used.insert(step.link);
      const Index whole = link(step.link).whole;
      if (whole != no_index && link(whole).line.pieces.size() == 1) pieces.insert(whole);
    }
    std::pair<std::set<Index>, double> overrun;
    for (const Index piece : pieces) {
      for (Index i = 0; i < link(piece).parts; ++i) {
        const Index part = link(piece).first_part + i;
        if (link(part).use != Use::free || used.contains(part)) continue;
        overrun.first.insert(piece);
        overrun.second += link(part).trace.length;
      }
    }
    return overrun;
  }

  /// A cell of a grid of lines has other lines at every corner.
  [[nodiscard]] bool is_cell(const Walk& cycle) const {
    return std::ranges::all_of(cycle, [&](Step step) {
      return link(step.link).trace.spots.size() == 2 && exits_[graph_->start(step)].size() > 2;
    });
  }

  /// Whether a cycle inside a part is a hole, and not what bend lines, centre lines or lettering
  /// happen to enclose. A hole's lines run little past its corners, and reach no other loop.
  [[nodiscard]] bool is_hole(const Walk& cycle, const Trace& trace, const LoopIndex& index) const {
    const auto [pieces, overrun] = overrun_of(cycle);
    if (pieces.empty()) return !is_cell(cycle);
    return overrun <= trace.length / 3 && std::ranges::none_of(pieces, [&](Index piece) {
             return index.lines().meets(link(piece).trace, graph_->reach());
           });
  }

  void peel() {
    Links left = graph_->with_use(Use::free);
    exits_ = graph_->exits(left);
    std::vector<bool> is_peeled(graph_->links.size());
    std::optional<LoopIndex> index;
    while (!(left = links_on_cycles(*graph_, left)).empty()) {
      std::vector<Walk> cycles = simple_cycles(*graph_, outer_links(*graph_, left));
      if (cycles.empty()) return;
      const LoopIndex others(*graph_, cycles);
      if (!index || index->traces().size() != found_.loops.size())
        index.emplace(*graph_, found_.loops);
      for (std::size_t i = 0; i < cycles.size(); ++i) {
        for (const Step step : cycles[i]) is_peeled[step.link] = true;
        const Trace& trace = others.traces()[i];
        const bool is_nested = index->is_nested(trace.box) || others.is_nested(trace.box);
        judge(std::move(cycles[i]), trace, is_nested, *index);
      }
      std::erase_if(left, [&](Index free) { return is_peeled[free]; });
    }
  }

  void judge(Walk cycle, const Trace& trace, bool is_nested, const LoopIndex& index) {
    const Index first = cycle.front().link;
    if (is_speck(cycle)) {
      set_use(cycle, Use::speck);
    } else if (std::abs(trace.signed_area()) <= trace.length * graph_->weld_distance() / 2) {
      // Lines that overlap enclose nothing.
    } else if (is_nested && !is_hole(cycle, trace, index)) {
      found_.enclosing_marks.push_back(first);
    } else {
      found_.branching.push_back(first);
      take(std::move(cycle));
    }
  }

  void drop_lines_on_loops() {
    const Links free = graph_->with_use(Use::free);
    if (free.empty()) return;
    const LoopIndex index(*graph_, found_.loops);
    for (const Index line : free) {
      if (index.lines().covers(link(line).trace, graph_->weld_distance()))
        link(line).use = Use::duplicate;
    }
    std::erase_if(found_.enclosing_marks, [&](Index line) { return link(line).use != Use::free; });
  }

  LineGraph* graph_;
  FoundLoops found_;
  std::vector<Walk> exits_;  // Along the links that are peeled, before any is.
};

}  // namespace

FoundLoops find_loops(LineGraph& graph) { return LoopFinder(graph).run(); }

LoopIndex::LoopIndex(const LineGraph& graph, const std::vector<Walk>& loops)
    : traces_(traces_of(graph, loops)), lines_(index_of(traces_)) {
  std::vector<detail::Box> boxes;
  boxes.reserve(traces_.size());
  for (const Trace& trace : traces_) boxes.push_back(trace.box);
  boxes_ = detail::BoxTree(boxes);
}

bool LoopIndex::is_nested(const detail::Box& box) const {
  bool found = false;
  boxes_.for_each_where([&](const detail::Box& other) { return !found && surrounds(other, box); },
                        [&](std::size_t) { found = true; });
  return found;
}

bool LoopIndex::surrounds_outer_loop(const detail::Box& box) const {
  if (is_nested(box)) return false;
  bool found = false;
  boxes_.for_each_where([&](const detail::Box& other) { return !found && other.meets(box); },
                        [&](std::size_t loop) {
                          const detail::Box& inner = traces_[loop].box;
                          found = surrounds(box, inner) && !is_nested(inner);
                        });
  return found;
}

}  // namespace truecurve::formats::dxf
