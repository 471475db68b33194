// Finding the shape that each written contour came from.
//
// A contour is followed back one step at a time: from what is written to the exact result, from
// that to the operands' regions, and from those to their shapes. So an edge that is hidden within
// an operand claims nothing, and neither does a neighbour that a coarse grid has brought nearer.
#pragma once

#include <optional>
#include <vector>

#include "formats/tracing/provenance.hpp"
#include "formats/tracing/span_index.hpp"

namespace truecurve::formats {

class Tracer {
 public:
  /// The provenance must outlive it.
  explicit Tracer(const Provenance& provenance);

  /// One source for each subpath of `written`, which is `exact` as it was exported in this
  /// direction, `moved` at most. `offset` is the distance by which the operands were offset.
  [[nodiscard]] std::vector<Source> sources_of(const Path& written, Orientation direction,
                                               double moved, const Region& exact, double offset);

 private:
  struct TracedOutline {
    std::vector<DoubleContour> contours;
    std::vector<std::size_t> sources{};
  };

  TracedOutline trace(const Region& exact, double offset);

  const Provenance* provenance_;
  Source usual_;
  bool is_uniform_ = false;            // Whether all sources are that one.
  std::optional<SpanIndex> operands_;  // Made on first use.
};

}  // namespace truecurve::formats
