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
                                               double moved, const Region& exact,
                                               double offset) const;

 private:
  const std::vector<Source>* sources_;
  Source usual_;
  std::optional<SpanIndex> operands_;  // Nothing if all sources are the same.
};

}  // namespace truecurve::formats
