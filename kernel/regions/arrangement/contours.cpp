// From a sweep's runs to the faces of the result. Their order and their starts follow the input,
// and not the direction of the sweep.
#include <algorithm>
#include <cstdint>
#include <utility>

#include "kernel/regions/arrangement/boundary_runs.hpp"
#include "kernel/regions/large_arrays.hpp"

namespace truecurve::detail {
namespace {

InputPosition position_of(Index arc, Index run, bool parameter_grows_rightward) {
  return (InputPosition{arc} << 32U) | (parameter_grows_rightward ? run : no_index - 1 - run);
}

class ContourAssembler {
 public:
  ContourAssembler(const MonotoneArcs& arcs, BoundaryRuns found, Touching at_touches)
      : arcs_(arcs), found_(std::move(found)), runs_(found_.runs), at_touches_(at_touches) {}

  Boundary assemble() {
    trace_loops();
    std::vector<Index> outer_loop(found_.faces.size(), no_index);
    for (Index i = 0; i < loops_.size(); ++i) {
      Index& outer = outer_loop[loops_[i].face];
      if (outer == no_index || loops_[i].first_run < loops_[outer].first_run) outer = i;
    }
    // Faces go by their outer contours. Within a face that comes first, at 0, and then its holes.
    std::vector<PlacedLoop> order;
    order.reserve(loops_.size());
    for (Index i = 0; i < loops_.size(); ++i) {
      const Loop& loop = loops_[i];
      const Index outer = outer_loop[loop.face];
      order.push_back({{loops_[outer].least, i == outer ? 0 : loop.least + 1},
                       std::span(loop_runs_).subspan(loop.begin, loop.size)});
    }
    std::ranges::sort(order, {}, &PlacedLoop::key);

    reserve_large(result_.subcurves, subcurve_count_);
    result_.contour_ends.reserve(loops_.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
      if (i + 8 < order.size()) prefetch(order[i + 4].runs, order[i + 8].runs);
      arcs_.direction().context().checkpoint();
      if (order[i].key.second == 0) result_.face_ends.emplace_back();
      add_contour(order[i].runs);
      result_.face_ends.back() = static_cast<Index>(result_.contour_ends.size());
    }
    result_.touches = std::move(found_.touches);
    result_.own_sources();
    return std::move(result_);
  }

 private:
  /// A simple closed curve, as a range of `loop_runs_`.
  struct Loop {
    Index begin;
    Index size;
    Index face;
    Index first_run;
    InputPosition least;
  };

  struct PlacedLoop {
    std::pair<InputPosition, InputPosition> key;
    std::span<const Index> runs;
  };

  /// How a subcurve ranks as the start of its contour: the least is chosen.
  using StartRank = std::pair<bool, InputPosition>;

  // GCC drops calls that only prefetch, so these two are inlined by force.
  [[gnu::always_inline]] void prefetch(Index run) const {
    __builtin_prefetch(&runs_[run].from);
    __builtin_prefetch(&runs_[run].to);
    __builtin_prefetch(&runs_[run].follows_input);
  }
  /// The runs of small loops are far apart in memory.
  [[gnu::always_inline]] void prefetch(std::span<const Index> soon,
                                       std::span<const Index> later) const {
    for (const Index run : soon.first(std::min<std::size_t>(soon.size(), 8))) prefetch(run);
    __builtin_prefetch(later.data());
  }

  void add_loop(std::span<const Index> runs) {
    Loop loop{static_cast<Index>(loop_runs_.size()), static_cast<Index>(runs.size()),
              found_.faces.find(runs_[runs.front()].face), no_index, ~InputPosition{0}};
    for (const Index index : runs) {
      const BoundaryRun& run = runs_[index];
      const Index first = run.follows_input ? run.from.arc : run.to.arc;
      const Index last = run.follows_input ? run.to.arc : run.from.arc;
      const Index origin = first > last ? arcs_.first_node_with(first) : first;
      subcurve_count_ +=
          (last - origin) + 1 + (first > last ? arcs_[origin].previous + 1 - first : 0);
      loop.least = std::min(loop.least, least_position(run, index, arcs_));
      loop.first_run = std::min(loop.first_run, index);
      loop_runs_.push_back(index);
    }
    loops_.push_back(loop);
  }

  /// Walks round each face, and closes a loop whenever the walk comes back to a point.
  void trace_loops() {
    loop_runs_.reserve(runs_.size());
    std::vector<Index> depths(found_.touches.size(), no_index);
    std::vector<Index> open;
    open.reserve(std::min<std::size_t>(runs_.size(), 64));
    const auto close_from = [&](Index depth) {
      add_loop(std::span(open).subspan(depth));
      for (; open.size() > depth; open.pop_back()) {
        if (const Index touch = runs_[open.back()].from.touch; touch != no_index)
          depths[touch] = no_index;
      }
    };
    for (Index first = 0; first < runs_.size(); ++first) {
      // A small loop's other runs come about one sweep line's worth of runs after its first.
      if (constexpr Index ahead = 4096; first + ahead < runs_.size()) prefetch(first + ahead);
      for (Index index = first; runs_[index].next != no_index;) {
        BoundaryRun& run = runs_[index];
        if (run.from.touch != no_index) depths[run.from.touch] = static_cast<Index>(open.size());
        open.push_back(index);
        if (run.to.touch != no_index && depths[run.to.touch] != no_index)
          close_from(depths[run.to.touch]);
        index = std::exchange(run.next, no_index);
      }
      if (!open.empty()) close_from(0);
    }
  }

  /// Whether the second run merely goes on along the span on which the first ends.
  [[nodiscard]] bool continues(const BoundaryRun& before, const BoundaryRun& after) const {
    if (after.shares_start) return false;
    if (at_touches_ == Touching::kept_touch && after.from.touch != no_index) return false;
    return before.to.span == after.from.span && before.to.forward == after.from.forward &&
           (is_straight(*before.to.span) ||
            compare(before.to.place, after.from.place, arcs_.direction().context()) == 0);
  }

  void add_subcurves(Index index, const BoundaryRun& before) {
    const BoundaryRun& run = runs_[index];
    std::vector<Subcurve>& subcurves = result_.subcurves;
    const auto add = [&](const Span* span, const Vertex& from, bool forward, Index arc,
                         bool at_start) {
      Subcurve& added = subcurves.emplace_back();
      added.span = span;
      added.from = from;
      added.operand = run.operand;
      added.forward = forward;
      ranks_.emplace_back(!at_start, position_of(arc, index, forward == run.rightward));
    };
    if (ranks_.empty() || !continues(before, run)) {
      add(run.from.span, run.from.place, run.from.forward, run.from.arc,
          run.from.at_input_start || before.to.at_input_start);
      if (run.from.touch != no_index) subcurves.back().start = at_touches_;
      subcurves.back().shares_start = run.shares_start;
    }
    // The arcs of a run meet at joints, and so each is of another subcurve.
    const bool follows = run.follows_input;
    for (Index arc = run.from.arc; arc != run.to.arc;) {
      subcurves.back().to = follows ? arcs_[arc].subcurve->to : arcs_[arc].subcurve->from;
      const Index joint = follows ? arcs_[arc].next : arc;
      arc = follows ? joint : arcs_[arc].previous;
      const Subcurve& source = *arcs_[arc].subcurve;
      add(source.span, follows ? source.from : source.to, source.forward == follows, arc,
          arcs_.is_input_start(joint));
    }
    subcurves.back().to = run.to.place;
  }

  /// Starts where one of the input's polycurves did, if it can, and never inside a subcurve.
  void add_contour(std::span<const Index> loop) {
    std::vector<Subcurve>& subcurves = result_.subcurves;
    const std::size_t first = subcurves.size();
    ranks_.clear();
    const BoundaryRun* before = &runs_[loop.back()];
    for (const Index run : loop) add_subcurves(run, *std::exchange(before, &runs_[run]));
    if (continues(*before, runs_[loop.front()])) {
      subcurves.back().to = std::move(subcurves[first].to);
      subcurves[first] = std::move(subcurves.back());
      subcurves.pop_back();
      ranks_.front() = ranks_.back();
      ranks_.pop_back();
    }
    const std::span contour = std::span(subcurves).subspan(first);
    std::ranges::rotate(contour,
                        contour.begin() + (std::ranges::min_element(ranks_) - ranks_.begin()));
    result_.contour_ends.push_back(static_cast<Index>(subcurves.size()));
  }

  const MonotoneArcs& arcs_;
  BoundaryRuns found_;
  std::vector<BoundaryRun>& runs_;
  Touching at_touches_;
  std::vector<Index> loop_runs_;
  std::vector<Loop> loops_;
  std::vector<StartRank> ranks_;  ///< Of the contour that is being added.
  std::size_t subcurve_count_ = 0;
  Boundary result_;
};

}  // namespace

InputPosition least_position(const BoundaryRun& run, Index number, const MonotoneArcs& arcs) {
  const BoundaryRun::End& first = run.follows_input ? run.from : run.to;
  const BoundaryRun::End& last = run.follows_input ? run.to : run.from;
  // A run may wrap round the start of its polycurve.
  const bool wraps = first.arc > last.arc;
  return position_of(wraps ? arcs.first_node_with(first.arc) : first.arc, number,
                     (wraps ? last : first).forward == run.rightward);
}

Boundary boundary_from(BoundaryRuns runs, const MonotoneArcs& arcs, Touching at_touches) {
  return ContourAssembler(arcs, std::move(runs), at_touches).assemble();
}

Boundary boundary_where(std::span<const Polycurve> polycurves, const InsideRule& is_inside,
                        const QueryContext& context, Touching at_touches) {
  return in_generic_direction(context, [&](const SweepDirection& direction) {
    Sweep sweep(polycurves, direction);
    return boundary_from(boundary_runs(sweep, is_inside), sweep.arcs(), at_touches);
  });
}

}  // namespace truecurve::detail
