// Two curves, and what can be asked of the solutions found on their spans.
#pragma once

#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "kernel/curves/spans.hpp"
#include "kernel/filter/rounding.hpp"
#include "kernel/intersect/cascade.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::detail {

enum class Side : std::uint8_t { a, b };
inline constexpr std::array<Side, 2> sides{Side::a, Side::b};

inline const Place& place_on(Side side, const Solution& solution) {
  return side == Side::a ? solution.on_a : solution.on_b;
}
inline const RealRoot& root_on(Side side, const ExactSolution& solution) {
  return side == Side::a ? solution.s : solution.t;
}

/// An overlap of two spans. An end that is absent is at infinity.
struct Stretch {
  std::optional<Solution> from;
  std::optional<Solution> to;
  bool same_direction = true;
};

/// In no order. A point may also be an end of an overlap.
struct SpanAnswer {
  Solutions points;
  std::vector<Stretch> overlaps;
};

class CurvePair {
 public:
  CurvePair(const Curve& a, const Curve& b, Stage from_stage = Stage::filter)
      : a_(a), b_(b), stage_(from_stage), from_stage_(from_stage) {}

  [[nodiscard]] const Spans& spans(Side side) const { return side == Side::a ? a_ : b_; }
  [[nodiscard]] bool uses_filter() const { return from_stage_ == Stage::filter; }
  /// The last stage that has been needed so far.
  [[nodiscard]] Stage stage() const { return stage_; }

  /// Takes one pair of spans through the cascade, into an empty `answer`.
  void solve_spans(SpanIndex on_a, SpanIndex on_b, SpanAnswer& answer) {
    VectorSearch search;
    solve_spans(on_a, on_b, search, answer);
  }
  /// The same, with a search that may have been begun on this pair.
  void solve_spans(SpanIndex on_a, SpanIndex on_b, VectorSearch& search, SpanAnswer& answer);
  /// For a curve against itself: the solutions with s < t on one span. Returns whether the span
  /// may have a cusp.
  bool solve_within(SpanIndex span, SpanAnswer& answer);
  [[nodiscard]] Solution solution_from(ExactSolution exact, SpanIndex on_a, SpanIndex on_b) const;
  /// Narrows a solution that the filter found, in double-double arithmetic.
  [[nodiscard]] Refinement refine(const Solution& solution) const;
  /// Gives a solution that the filter found its exact value, if it has none yet.
  const ExactSolution& resolve(Solution& solution);

  /// The sign of the first's position along one curve minus the second's. The end of one span and
  /// the start of the next count as one position, that of the start.
  int compare_along(Side side, Solution& first, Solution& second);
  /// Along `a`, then along `b`.
  int compare(Solution& first, Solution& second);

  /// Whether the solution is at the end of a span that another follows, where it is found again.
  [[nodiscard]] bool is_repeated(const Solution& solution) const;
  [[nodiscard]] bool is_at_end(const Solution& solution) const;
  ContactKind kind_of(Solution& solution);
  std::optional<int> multiplicity_of(Solution solution);

 private:
  /// The cascade without the filter.
  ExactAnswer solve_algebraically(SpanIndex on_a, SpanIndex on_b);
  void add(ExactAnswer exact, SpanIndex on_a, SpanIndex on_b, SpanAnswer& answer) const;
  [[nodiscard]] bool is_at_joint(Side side, const Solution& solution) const;
  void find_multiplicity(Solution& solution);
  std::optional<int> greatest_at_joints(const Solution& solution, bool a_joint, bool b_joint);
  bool crosses_at_joint(Solution& solution);

  Spans a_;
  Spans b_;
  Stage stage_;
  Stage from_stage_;
  /// Pairs of spans with solutions that share a value of s, which their equal bounds then prove.
  std::set<std::pair<SpanIndex, SpanIndex>> with_repeated_s_;
};

}  // namespace truecurve::detail
