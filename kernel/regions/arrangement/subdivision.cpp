// An edge is a bundle from one event to the next. Half-edge 2e runs rightward along edge e, with
// the face above it on its left, and half-edge 2e + 1 runs back. An edge with the same face on both
// sides is a dangling end or a bridge, and bounds nothing.
#include "kernel/regions/arrangement/subdivision.hpp"

#include <algorithm>
#include <iterator>
#include <ranges>
#include <utility>

#include "kernel/regions/arrangement/boundary_runs.hpp"

namespace truecurve::detail {
namespace {

BoundaryRun twin_of(BoundaryRun run) {
  std::swap(run.from, run.to);
  run.from.forward = !run.from.forward;
  run.to.forward = !run.to.forward;
  run.rightward = !run.rightward;
  run.follows_input = !run.follows_input;
  return run;
}

/// A contour that is a whole subpath of the input is exported with all its vertices, so its
/// neighbours must keep those too.
void share_input_joints(Boundary& boundary) {
  Index begin = 0;
  for (const Index end : boundary.contour_ends) {
    const Span* before = boundary.subcurves[end - 1].span;
    for (; begin < end; ++begin) {
      Subcurve& subcurve = boundary.subcurves[begin];
      const SpanLinks& links = subcurve.span->links;
      if (before->chain == subcurve.span->chain && before->links.piece != links.piece &&
          before->index() == (subcurve.forward ? links.previous : links.next) &&
          subcurve.is_span_end(subcurve.from))
        subcurve.shares_start = true;
      before = subcurve.span;
    }
  }
}

class Subdivision {
 public:
  Subdivision(std::span<const Polycurve> polycurves, const SweepDirection& direction)
      : sweep_(polycurves, direction), arcs_(sweep_.arcs()), context_(direction.context()) {}

  std::vector<BoundedFace> faces() && {
    while (const Event* event = sweep_.next()) take(*event);
    number_faces();
    distribute_half_edges();
    std::size_t begin = 0;
    for (const Junction& junction : junctions_) {
      context_.checkpoint();
      link(junction.point, std::span(rings_).subspan(begin, junction.ring_end - begin));
      begin = junction.ring_end;
    }
    std::vector<BoundedFace> faces(runs_.size());
    for (Index gap = 1; gap < gaps_.size(); ++gap) {
      if (gap_sets_.find(gap) != gap) continue;
      BoundedFace& face = faces[gaps_[gap].face];
      face.boundary = boundary_from(std::move(runs_[gaps_[gap].face]), arcs_, Touching::touch);
      share_input_joints(face.boundary);
      face.parent = face_of_gap(gaps_[gap].below);
      const std::span steps = std::span(steps_).first(gaps_[gap].steps_end);
      std::ranges::copy(steps.subspan(gaps_[gap - 1].steps_end), std::back_inserter(face.steps));
    }
    return faces;
  }

 private:
  /// A part of a face, which opens between two edges that leave an event. Gap 0 is unbounded. A
  /// face is a set of gaps, and what lies below its first is an earlier face.
  struct Gap {
    Index below = 0;
    std::size_t steps_end = 0;  ///< In `steps_`, of those that lead up into it.
    Index face = no_index;      ///< If it is the first of a bounded face.
  };
  struct HalfEdge {
    Index gap;             ///< On its left.
    Index run = no_index;  ///< Among those of its face.
  };
  struct Junction {
    Vertex point;
    std::size_t ring_end;  ///< In `rings_`.
  };

  [[nodiscard]] Index gap_above(Index bundle) const {
    return bundle == no_index ? 0 : half_edges_[2 * std::size_t{edge_of_bundle_[bundle]}].gap;
  }
  Index face_of_gap(Index gap) { return gaps_[gap_sets_.find(gap)].face; }
  Index face_of(Index half_edge) { return face_of_gap(half_edges_[half_edge].gap); }
  bool bounds_nothing(Index half_edge) { return face_of(half_edge) == face_of(half_edge ^ 1U); }
  BoundaryRun& run_of(Index half_edge) {
    return runs_[face_of(half_edge)].runs[half_edges_[half_edge].run];
  }

  void take(const Event& event) {
    Index below = gap_above(event.bundle_below);
    const Index top = event.arriving.empty() ? below : gap_above(event.arriving.back().bundle);
    for (const Incidence& arriving : std::views::reverse(event.arriving)) {
      const Index edge = edge_of_bundle_[arriving.bundle];
      edges_[edge].set_end(false, arriving, arcs_);
      rings_.push_back((2 * edge) + 1);
    }
    if (event.leaving.empty()) gap_sets_.unite(below, top);
    for (const Incidence& leaving : event.leaving) {
      const Index above = &leaving == &event.leaving.back() ? top : open_gap(leaving, below);
      add_edge(leaving, std::exchange(below, above), above);
    }
    junctions_.push_back({*event.point, rings_.size()});
  }

  Index open_gap(const Incidence& floor, Index below) {
    sweep_.for_each_arc_in(floor.bundle, [this](Index arc) {
      if (const int change = arcs_.weight(arc).a; change != 0)
        steps_.push_back({arcs_.polycurve_of(arc).operand, change});
    });
    gaps_.push_back({below, steps_.size()});
    return gap_sets_.add();
  }

  void add_edge(const Incidence& leaving, Index below, Index above) {
    const auto edge = static_cast<Index>(edges_.size());
    BoundaryRun& added = edges_.emplace_back();
    added.follows_input = arcs_.is_rightward(leaving.arc);
    added.operand = arcs_.polycurve_of(leaving.arc).operand;
    added.set_end(true, leaving, arcs_);
    half_edges_.push_back({above});
    half_edges_.push_back({below});
    rings_.push_back(2 * edge);
    if (leaving.bundle >= edge_of_bundle_.size()) edge_of_bundle_.resize(leaving.bundle + 1);
    edge_of_bundle_[leaving.bundle] = edge;
  }

  /// By the first stretch of the input that bounds each. Of two on the same stretch, the one on its
  /// left comes first.
  void number_faces() {
    using Rank = std::pair<InputPosition, bool>;
    std::vector<Rank> ranks(gaps_.size(), {~InputPosition{0}, true});
    for (Index half = 0; half < half_edges_.size(); ++half) {
      const Index gap = gap_sets_.find(half_edges_[half].gap);
      if (gap == gap_sets_.find(half_edges_[half ^ 1U].gap)) continue;
      const BoundaryRun& edge = edges_[half / 2];
      const bool is_on_right = edge.follows_input != (half % 2 == 0);
      ranks[gap] = std::min(ranks[gap], {least_position(edge, half / 2, arcs_), is_on_right});
    }
    std::vector<Index> order;
    for (Index gap = 1; gap < gaps_.size(); ++gap) {
      if (gap_sets_.find(gap) == gap) order.push_back(gap);
    }
    std::ranges::sort(order, {}, [&ranks](Index gap) { return ranks[gap]; });
    for (Index face = 0; face < order.size(); ++face) gaps_[order[face]].face = face;
    runs_.resize(order.size());
  }

  /// Each face gets its runs in the sweep's order.
  void distribute_half_edges() {
    std::vector<Index> counts(runs_.size());
    for (Index half = 0; half < half_edges_.size(); ++half) {
      if (face_of(half) != no_index && !bounds_nothing(half))
        half_edges_[half].run = counts[face_of(half)]++;
    }
    for (Index face = 0; face < runs_.size(); ++face) {
      runs_[face].runs.reserve(counts[face]);
      runs_[face].faces.add();
    }
    for (Index half = 0; half < half_edges_.size(); ++half) {
      context_.checkpoint();
      if (half_edges_[half].run == no_index) continue;
      const BoundaryRun& edge = edges_[half / 2];
      runs_[face_of(half)].runs.push_back(half % 2 == 0 ? edge : twin_of(edge));
    }
    edges_ = std::vector<BoundaryRun>();
    passes_.resize(runs_.size());
  }

  /// The half-edges leave the point in counter-clockwise order, so the face on the left of each
  /// reaches the point along the twin of the next.
  void link(const Vertex& point, std::span<Index> ring) {
    const auto dropped =
        std::ranges::remove_if(ring, [this](Index half) { return bounds_nothing(half); });
    ring = ring.first(ring.size() - dropped.size());
    for (const Index half : ring) {
      if (face_of(half) != no_index) ++passes_[face_of(half)].count;
    }
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Index face = face_of(ring[i]);
      if (face == no_index) continue;
      BoundaryRun& leaving = run_of(ring[i]);
      BoundaryRun& arriving = run_of(ring[(i + 1) % ring.size()] ^ 1U);
      arriving.next = half_edges_[ring[i]].run;
      leaving.shares_start = ring.size() > 2;
      Passes& passes = passes_[face];
      if (passes.count > 1 && passes.touch == no_index) {
        passes.touch = static_cast<Index>(runs_[face].touches.size());
        runs_[face].touches.push_back({point, passes.count});
      }
      arriving.to.touch = leaving.from.touch = passes.touch;
    }
    for (const Index half : ring) {
      if (face_of(half) != no_index) passes_[face_of(half)] = {};
    }
  }

  /// Of one face's boundary through the point that is being linked.
  struct Passes {
    Index count = 0;
    Index touch = no_index;
  };

  Sweep sweep_;
  const MonotoneArcs& arcs_;
  const QueryContext& context_;

  std::vector<BoundaryRun> edges_;  ///< Each runs rightward.
  std::vector<HalfEdge> half_edges_;
  std::vector<Index> edge_of_bundle_;
  std::vector<Junction> junctions_;
  std::vector<Index> rings_;  ///< The half-edges that leave each junction.
  std::vector<Gap> gaps_ = std::vector<Gap>(1);
  DisjointSets gap_sets_{1};
  std::vector<WindingStep> steps_;

  // For each bounded face.
  std::vector<BoundaryRuns> runs_;
  std::vector<Passes> passes_;
};

}  // namespace

std::vector<BoundedFace> bounded_faces(std::span<const Polycurve> polycurves,
                                       const QueryContext& context) {
  return in_generic_direction(context, [&](const SweepDirection& direction) {
    return Subdivision(polycurves, direction).faces();
  });
}

}  // namespace truecurve::detail
