// Loose ends are spanned in thought, and each cycle that this closes is judged by its shape.
#include "formats/dxf/gaps.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "formats/dxf/walks.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats::dxf {
namespace {

/// Links and gaps in a ring.
struct OpenContour {
  Trace trace;
  Links links;
  std::vector<Gap> gaps;
  bool branches = false;
};

class GapFinder {
 public:
  GapFinder(const LineGraph& graph, const std::vector<Walk>& loops)
      : graph_(&graph), loops_(graph, loops), free_(graph.with_use(Use::free)) {
    drawn_ = graph.with_use(Use::loop);
    for (const Index link : drawn_) cut_purposes_.insert(purpose_of(graph.links[link].line));
    drawn_.insert(drawn_.end(), free_.begin(), free_.end());
    exits_ = graph.exits(drawn_);
    is_loose_.resize(exits_.size());
    for (Index junction = 0; junction < exits_.size(); ++junction) {
      is_loose_[junction] = exits_[junction].size() == 1 &&
                            loops_.lines().near(graph.spot(junction), graph.reach()).empty();
    }
  }

  std::vector<Gap> run() && {
    judge_cycles();
    judge_chains();
    if (gaps_.empty()) judge_surrounding_lines();
    std::ranges::stable_sort(gaps_, std::greater(), &Gap::width);
    return std::move(gaps_);
  }

 private:
  /// An edge of the spanning forest, towards its root: along a link or across a gap.
  struct Parent {
    Index junction = no_index;
    Index depth = no_index;
    Step step{};
    const Gap* gap = nullptr;
  };

  [[nodiscard]] Gap gap_between(Step a, Step b) const {
    if (graph_->start(b) < graph_->start(a)) std::swap(a, b);
    return {a, b, length_of(graph_->spot(graph_->start(a)) - graph_->spot(graph_->start(b)))};
  }

  /// From 2, if the two lines point straight at each other's ends, to -2.
  [[nodiscard]] double convergence(const Gap& gap) const {
    const auto heading = [&](Step step) {
      const Trace& trace = graph_->links[step.link].trace;
      const Spot vector =
          trace.along(0, step.forward) - trace.along(trace.length / 16, step.forward);
      return std::polar(1.0, std::arg(vector));
    };
    const Spot across = graph_->spot(graph_->start(gap.to)) - graph_->spot(graph_->start(gap.from));
    return inner(heading(gap.from) - heading(gap.to), std::polar(1.0, std::arg(across)));
  }

  [[nodiscard]] bool meets_loop(const Links& links) const {
    return std::ranges::any_of(links, [&](Index link) {
      return loops_.lines().meets(graph_->links[link].trace, graph_->reach());
    });
  }

  /// A rectangle that lacks a long side is half open. Lettering is as open, but it is small or has
  /// a layer to itself. Crosses that stand side by side leave several gaps between branches.
  [[nodiscard]] double widest_share(const OpenContour& contour) const {
    if (contour.branches && contour.gaps.size() > 1) return 1.0 / 32;
    const bool is_small = size_of(contour.trace.box) < graph_->size() / 50;
    const bool is_apart =
        !cut_purposes_.empty() && std::ranges::none_of(contour.links, [&](Index link) {
          return cut_purposes_.contains(purpose_of(graph_->links[link].line));
        });
    return is_small || is_apart ? 0.125 : 0.5001;
  }

  [[nodiscard]] bool is_broken(const OpenContour& contour) const {
    double drawn = 0;
    double missing = 0;
    for (const Index link : contour.links) drawn += graph_->links[link].trace.length;
    for (const Gap& gap : contour.gaps) missing += gap.width;
    const double area = std::abs(contour.trace.signed_area());
    if (missing > drawn || area < drawn * drawn / 1000) return false;
    if (loops_.surrounds_outer_loop(contour.trace.box) && !meets_loop(contour.links)) return true;
    if (missing > drawn * widest_share(contour)) return false;
    // The arms of a V or a cross part, and two lines side by side enclose little.
    const double least = contour.gaps.size() == 1 && !contour.branches ? -0.2 : 0.5;
    return area >= missing * drawn || std::ranges::all_of(contour.gaps, [&](const Gap& gap) {
             return convergence(gap) >= least;
           });
  }

  void judge(const OpenContour& contour) {
    detail::frequent_checkpoint();
    if (!is_broken(contour)) return;
    for (const Gap& gap : contour.gaps) {
      const bool is_new = reported_.insert(graph_->start(gap.from)).second;
      if (reported_.insert(graph_->start(gap.to)).second && is_new) gaps_.push_back(gap);
    }
  }

  /// Each chain by itself, in case a mark's end is nearer to its gap than its own other end is.
  void judge_chains() {
    for (const Walk& chain : chains(*graph_, free_)) {
      const Index from = graph_->start(chain.front());
      const Index to = graph_->end(chain.back());
      if (!is_loose_[from] && !is_loose_[to]) continue;
      OpenContour contour{.trace = graph_->trace_of(chain),
                          .links = {},
                          .gaps = {gap_between(chain.front(), chain.back().reversed())},
                          .branches = !is_loose_[from] || !is_loose_[to]};
      for (const Step step : chain) contour.links.push_back(step.link);
      judge(contour);
    }
  }

  /// Pairs all the loose ends, the nearest first.
  [[nodiscard]] std::vector<Gap> spans() const {
    std::vector<Junction> ends;
    Walk steps;
    for (Index junction = 0; junction < exits_.size(); ++junction) {
      if (!is_loose_[junction]) continue;
      const Spot spot = graph_->spot(junction);
      ends.push_back({.point = {spot.real(), spot.imag()}, .is_loose = true});
      steps.push_back(exits_[junction].front());
    }
    const std::vector<std::size_t> targets = gather(ends, 2 * graph_->size(), Leftovers::stay);
    std::vector<Gap> result;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if (targets[i] != i) result.push_back(gap_between(steps[i], steps[targets[i]]));
    }
    std::ranges::stable_sort(result, {}, &Gap::width);
    return result;
  }

  /// Breadth first, so that its paths are short.
  void grow_forest(const std::vector<const Gap*>& gap_at) {
    forest_.resize(exits_.size());
    std::vector<Index> queue;
    const auto reach = [&](Index junction, const Parent& parent) {
      if (forest_[junction].depth != no_index) return;
      forest_[junction] = parent;
      queue.push_back(junction);
    };
    std::size_t next = 0;
    for (Index root = 0; root < exits_.size(); ++root) {
      for (reach(root, {.depth = 0}); next < queue.size(); ++next) {
        const Index at = queue[next];
        const Index depth = forest_[at].depth + 1;
        for (const Step step : exits_[at]) reach(graph_->end(step), {at, depth, step.reversed()});
        if (const Gap* gap = gap_at[at]) {
          for (const Step end : {gap->from, gap->to})
            reach(graph_->start(end), {at, depth, {}, gap});
        }
      }
    }
  }

  [[nodiscard]] OpenContour contour_closed_by(const Gap& gap) const {
    OpenContour contour{.trace = {}, .links = {}, .gaps = {gap}};
    std::array<Index, 2> at{graph_->start(gap.from), graph_->start(gap.to)};
    std::array<Trace, 2> sides;
    while (at[0] != at[1]) {
      const std::size_t side = forest_[at[0]].depth >= forest_[at[1]].depth ? 0 : 1;
      const Parent& parent = forest_[at.at(side)];
      at.at(side) = parent.junction;
      contour.branches = contour.branches || exits_[parent.junction].size() > 2;
      if (parent.gap != nullptr) {
        contour.gaps.push_back(*parent.gap);
        continue;
      }
      const Link& link = graph_->links[parent.step.link];
      sides.at(side).append(link.trace, parent.step.forward);
      if (link.use == Use::free) contour.links.push_back(parent.step.link);
    }
    contour.trace = std::move(sides[0]);
    contour.trace.append(sides[1], false);
    return contour;
  }

  void judge_cycles() {
    const std::vector<Gap> all = spans();
    detail::DisjointSets sets(exits_.size());
    for (const Index link : drawn_) sets.unite(graph_->links[link].from, graph_->links[link].to);
    std::vector<const Gap*> gap_at(exits_.size());
    std::vector<Gap> closing;
    for (const Gap& gap : all) {
      const Index from = graph_->start(gap.from);
      const Index to = graph_->start(gap.to);
      if (sets.find(from) == sets.find(to)) {
        closing.push_back(gap);
      } else {
        sets.unite(from, to);
        gap_at[from] = gap_at[to] = &gap;
      }
    }
    grow_forest(gap_at);
    for (const Gap& gap : closing) judge(contour_closed_by(gap));
  }

  /// However much of an outline is missing, its holes must not become parts.
  void judge_surrounding_lines() {
    for (const Links& component : components(*graph_, free_)) {
      detail::Box box;
      Walk ends;
      for (const Index link : component) {
        box.include(graph_->links[link].trace.box);
        for (const Step step : {Step{link, true}, Step{link, false}}) {
          if (is_loose_[graph_->start(step)]) ends.push_back(step);
        }
      }
      if (component.size() > 1 && ends.size() > 1 && loops_.surrounds_outer_loop(box) &&
          !meets_loop(component))
        gaps_.push_back(gap_between(ends.front(), ends.back()));
    }
  }

  const LineGraph* graph_;
  LoopIndex loops_;
  Links free_;
  Links drawn_;  // The free links and those of loops.
  std::set<std::string> cut_purposes_;
  std::vector<Walk> exits_;
  std::vector<bool> is_loose_;  // One link ends there, and not on a loop.
  std::vector<Parent> forest_;
  std::set<Index> reported_;
  std::vector<Gap> gaps_;
};

}  // namespace

std::vector<Gap> find_gaps(const LineGraph& graph, const std::vector<Walk>& loops) {
  if (graph.with_use(Use::free).empty()) return {};
  return GapFinder(graph, loops).run();
}

}  // namespace truecurve::formats::dxf
