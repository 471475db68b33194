#include "kernel/regions/arrangement/boundary_runs.hpp"

#include <ranges>
#include <stdexcept>
#include <utility>

#include "kernel/regions/large_arrays.hpp"

namespace truecurve::detail {
namespace {

class RunCollector {
 public:
  RunCollector(const MonotoneArcs& arcs, const InsideRule& is_inside)
      : arcs_(arcs), is_inside_(is_inside) {
    reserve_large(found_.runs, arcs.size());
    states_.reserve(16);
    ring_.reserve(8);
  }

  // A gap between arcs that is inside belongs to a face. Gaps are one face where they join beside
  // an event, or where only an arc that is not on the boundary parts them.
  void take(const Event& event) {
    const Index bottom =
        event.bundle_below == no_index ? no_index : states_[event.bundle_below].face;
    const Index top = event.arriving.empty() ? bottom : states_[event.arriving.back().bundle].face;
    ring_.clear();
    for (const Incidence& arriving : std::views::reverse(event.arriving)) {
      if (const Index run = states_[arriving.bundle].run; run != no_index)
        add(run, arriving, false);
    }
    Index face = bottom;
    Winding winding = event.winding_below;
    for (const Incidence& leaving : event.leaving) {
      winding = winding + leaving.weight;
      Index run = no_index;
      if (const bool is_inside = is_inside_(winding); is_inside != (face != no_index)) {
        run = static_cast<Index>(found_.runs.size());
        if (run == found_.runs.capacity()) reserve_large(found_.runs, 4 * std::size_t{run});
        BoundaryRun& added = found_.runs.emplace_back();
        added.rightward = is_inside;
        added.follows_input = arcs_.is_rightward(leaving.arc) == is_inside;
        added.operand = arcs_.polycurve_of(leaving.arc).operand;
        added.face = is_inside ? found_.faces.add() : face;
        face = is_inside ? added.face : no_index;
        add(run, leaving, true);
      }
      if (leaving.bundle >= states_.size()) states_.resize(leaving.bundle + 1);
      states_[leaving.bundle] = {run, face};
    }
    if ((face == no_index) != (top == no_index))
      throw std::logic_error("truecurve: the windings round a vertex do not add up");
    if (face != top) found_.faces.unite(face, top);
    link_ring(*event.point);
  }

  BoundaryRuns finish() { return std::move(found_); }

 private:
  struct BundleState {
    Index run = no_index;   ///< If it is on the boundary.
    Index face = no_index;  ///< Just above it, if that is inside.
  };
  struct RunEnd {
    Index run;
    bool is_start;
  };

  BoundaryRun::End& end_at(const RunEnd& end) {
    return end.is_start ? found_.runs[end.run].from : found_.runs[end.run].to;
  }

  void add(Index run, const Incidence& incidence, bool is_leaving) {
    const bool is_start = found_.runs[run].rightward == is_leaving;
    ring_.push_back({run, is_start});
    found_.runs[run].set_end(is_start, incidence, arcs_);
  }

  /// The ring is counter-clockwise, so the inside follows each start, up to a run that ends here.
  void link_ring(const Vertex& point) {
    for (std::size_t i = 0; i < ring_.size(); ++i) {
      if (ring_[i].is_start)
        found_.runs[ring_[i + 1 < ring_.size() ? i + 1 : 0].run].next = ring_[i].run;
    }
    if (ring_.size() <= 2) return;
    for (const RunEnd& end : ring_) end_at(end).touch = static_cast<Index>(found_.touches.size());
    found_.touches.push_back({point, static_cast<Index>(ring_.size() / 2)});
  }

  const MonotoneArcs& arcs_;
  const InsideRule& is_inside_;
  BoundaryRuns found_;
  std::vector<BundleState> states_;
  std::vector<RunEnd> ring_;  ///< The runs at the current event.
};

}  // namespace

BoundaryRuns boundary_runs(Sweep& sweep, const InsideRule& is_inside) {
  RunCollector collector(sweep.arcs(), is_inside);
  while (const Event* event = sweep.next()) collector.take(*event);
  return collector.finish();
}

}  // namespace truecurve::detail
