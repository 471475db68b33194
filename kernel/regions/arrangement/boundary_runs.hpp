// The boundary between the windings that are inside and those that are not, as a sweep finds it.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "kernel/regions/arrangement/sweep.hpp"
#include "kernel/regions/boundary.hpp"

namespace truecurve::detail {

/// It must not hold at zero.
using InsideRule = std::function<bool(Winding)>;

/// The arcs of one polycurve from one event to the next on them, with the inside on their left.
struct BoundaryRun {
  /// Contours visit the runs in no order. So a run keeps all that they need of the arcs at its
  /// ends, which the sweep has at hand.
  struct End {
    Vertex place;
    const Span* span = nullptr;
    Index arc : 30 = 0;
    bool forward : 1 = true;          ///< Whether the span's parameter grows along the run.
    bool at_input_start : 1 = false;  ///< Whether a polycurve starts here.
    Index touch = no_index;           ///< If other contours pass here too.
  };

  End from;
  End to;
  Index next = no_index;  ///< Round the same face.
  Index face = 0;         ///< A member of `BoundaryRuns::faces`.
  Index operand = 0;
  bool rightward = true;
  bool follows_input = true;  ///< Whether it goes the way of its polycurve.
  bool shares_start = false;  ///< As in `Subcurve`.

  /// Sets `from` or `to`, once the run's direction is set.
  void set_end(bool is_start, const Incidence& incidence, const MonotoneArcs& arcs) {
    const Node& arc = arcs[incidence.arc];
    const Index node = is_start == follows_input ? incidence.arc : arc.next;
    End& end = is_start ? from : to;
    end.place = incidence.place;
    end.span = arc.subcurve->span;
    end.arc = incidence.arc;
    end.forward = arc.subcurve->forward == follows_input;
    end.at_input_start = incidence.is_node && arcs.is_input_start(node);
  }
};

struct BoundaryRuns {
  /// In the order in which the sweep met their left ends, and at one point from the bottom up. So a
  /// face's first run is on its outer contour.
  std::vector<BoundaryRun> runs;
  std::vector<Touch> touches;
  DisjointSets faces;
};

/// Takes a sweep of closed polycurves to its end.
BoundaryRuns boundary_runs(Sweep& sweep, const InsideRule& is_inside);

/// Orders stretches as the input does: by their arcs, and then by their spans' parameters.
using InputPosition = std::uint64_t;
/// The least along a run. Runs are numbered from left to right along an arc.
InputPosition least_position(const BoundaryRun& run, Index number, const MonotoneArcs& arcs);

/// Joins runs into simple contours, and sorts those into faces.
Boundary boundary_from(BoundaryRuns runs, const MonotoneArcs& arcs, Touching at_touches);

/// The faces that closed polycurves make of the points whose winding is inside. A subcurve goes on
/// through a point where contours touch, unless that is to be a `kept_touch`.
Boundary boundary_where(std::span<const Polycurve> polycurves, const InsideRule& is_inside,
                        const QueryContext& context, Touching at_touches = Touching::touch);

}  // namespace truecurve::detail
