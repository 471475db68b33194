// Ends that two spans have in common, found by exact comparison.
#pragma once

#include <array>
#include <span>

#include "kernel/filter/simd/plain_span.hpp"
#include "kernel/filter/simd/shared_end.hpp"
#include "kernel/filter/solutions.hpp"

namespace truecurve::detail {

inline int index_of(SpanEnd end, int degree) { return end == SpanEnd::start ? 0 : degree; }
/// The direction in which indices lead away from an end.
inline int inwards(SpanEnd end) { return end == SpanEnd::start ? 1 : -1; }

/// How many control points in a row are known to equal the one at this end, itself included.
int repeats_at(const FilterSpan& span, SpanEnd end);

inline constexpr std::array<SharedEnd, 4> pairs_of_ends{{{SpanEnd::finish, SpanEnd::start},
                                                         {SpanEnd::start, SpanEnd::finish},
                                                         {SpanEnd::start, SpanEnd::start},
                                                         {SpanEnd::finish, SpanEnd::finish}}};

class SharedEnds {
 public:
  SharedEnds(const FilterSpan& a, const FilterSpan& b);
  /// A span's start against its own finish.
  explicit SharedEnds(const FilterSpan& span) {
    if (same_point(span, 0, span, span.degree)) ends_[count_++] = {SpanEnd::start, SpanEnd::finish};
  }

  [[nodiscard]] std::span<const SharedEnd> all() const { return {ends_.data(), count_}; }
  [[nodiscard]] bool empty() const { return count_ == 0; }
  /// Adds each as a solution. Neither span may be a point.
  void report(Solutions& found) const;

 private:
  std::array<SharedEnd, 4> ends_{};
  std::size_t count_ = 0;
};

/// The multiplicity at a shared end, if the tangents show it. Neither span may be a point.
int multiplicity_at(const FilterSpan& a, const FilterSpan& b, const SharedEnd& end);

/// Whether the spans lie on opposite sides of a line parallel to an axis, and neither lies in it.
/// Only their ends can then touch that line, and `SharedEnds` misses none that coincide.
bool boxes_allow_only_ends(const FilterSpan& a, const FilterSpan& b);

/// Whether a line through the shared end has all the rest of each span strictly on its own side.
/// That depends on the control points alone, whatever their weights.
bool separated_at(const FilterSpan& a, const FilterSpan& b, const SharedEnd& end);
/// The same for inline curves.
bool separated_at(const PlainSpan& a, const PlainSpan& b, const SharedEnd& end);
/// Likewise for the parts within `joint_reach` of the end, of polynomial spans of degree 2 or 3.
bool separated_near(const PlainSpan& a, const PlainSpan& b, const SharedEnd& end);

}  // namespace truecurve::detail
