// Which links of a graph bound something.
#pragma once

#include <vector>

#include "formats/dxf/line_graph.hpp"

namespace truecurve::formats::dxf {

struct FoundLoops {
  std::vector<Walk> loops;
  /// A link of each loop that closes only at a crossing or a branch.
  Links branching;
  /// A link of each cycle that marks enclose, and that is not taken as a loop.
  Links enclosing_marks;
};

/// Welds duplicates, gathers ends and finds the loops. The links that stay free bound nothing.
FoundLoops find_loops(LineGraph& graph);

/// The loops as something to look up places in.
class LoopIndex {
 public:
  LoopIndex(const LineGraph& graph, const std::vector<Walk>& loops);

  [[nodiscard]] const std::vector<Trace>& traces() const { return traces_; }
  [[nodiscard]] const TraceIndex& lines() const { return lines_; }
  /// Whether the box of some loop surrounds this one.
  [[nodiscard]] bool is_nested(const detail::Box& box) const;
  /// Whether this box surrounds a loop that is not nested.
  [[nodiscard]] bool surrounds_outer_loop(const detail::Box& box) const;

 private:
  std::vector<Trace> traces_;
  TraceIndex lines_;
  detail::BoxTree boxes_;
};

}  // namespace truecurve::formats::dxf
